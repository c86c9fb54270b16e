package org.erlux.diagram.shape;

/**
 * A rectangle with rounded corners.
 *
 * @param fill null for none
 * @param outline null for none
 */
public record Box(Rect bounds, double radius, Colour fill, Pen outline) implements Shape {
    @Override
    public void drawOn(Surface surface) {
        surface.draw(this);
    }
}

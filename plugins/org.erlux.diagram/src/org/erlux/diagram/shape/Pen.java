package org.erlux.diagram.shape;

/** How a line is drawn. */
public record Pen(Colour colour, double width, boolean dashed) {
    /** The length of a dash, and of the gap after it. */
    public static final float DASH = 4;

    public static Pen solid(Colour colour, double width) {
        return new Pen(colour, width, false);
    }
}

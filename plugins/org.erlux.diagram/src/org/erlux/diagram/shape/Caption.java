package org.erlux.diagram.shape;

import org.erlux.model.text.Names;

/**
 * One line of text.
 *
 * @param anchor where the text is aligned to; its y is the middle of the line
 */
public record Caption(Point anchor, Caption.Align align, String text, Typeface font, Colour colour) implements Shape {
    /** Which part of the text lies at the anchor. */
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT;

        /** The left end of a text of some width that is aligned to {@code x}. */
        public double left(double x, double width) {
            return x - ordinal() * width / 2;
        }
    }

    public Caption {
        text = Names.storable(text).replaceAll("\\s", " ");
    }

    /** The y of the baseline. */
    public double baseline() {
        return anchor.y() + font.baselineDrop();
    }

    @Override
    public Rect bounds() {
        double width = font.width(text);
        return new Rect(align.left(anchor.x(), width), anchor.y() - font.height() / 2, width, font.height());
    }

    @Override
    public void drawOn(Surface surface) {
        surface.draw(this);
    }
}

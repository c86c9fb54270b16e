package org.erlux.diagram.shape;

/**
 * The fonts of diagrams. Text is measured by a table, so that a layout needs no display and is the same on every
 * machine. The table is that of DejaVu Sans, which is wider than the fonts that stand in for it elsewhere.
 */
public enum Typeface {
    HEADING(15, true),
    NAME(13, true),
    BODY(12, false),
    SMALL(11, false);

    /** The family that is asked for first. */
    public static final String FAMILY = "DejaVu Sans";

    /** The widths of the characters from the space to the tilde, in hundredths of the size. */
    private static final int[] ASCII_WIDTHS = {
        32, 40, 46, 84, 64, 95, 78, 27, 39, 39, 50, 84, 32, 36, 32, 34, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 34, 34,
        84, 84, 84, 53, 100, 68, 69, 70, 77, 63, 58, 77, 75, 29, 29, 66, 56, 86, 75, 79, 60, 79, 69, 63, 61, 73, 68, 99,
        69, 61, 69, 39, 34, 39, 84, 50, 50, 61, 63, 55, 63, 62, 35, 63, 63, 28, 28, 58, 28, 97, 63, 61, 63, 63, 41, 52,
        39, 63, 59, 82, 59, 59, 52, 64, 34, 64, 84
    };

    private static final int OTHER_WIDTH = 84;
    private static final int WIDE_WIDTH = 110;
    private static final int FIRST_WIDE = 0x2e80;
    private static final double BOLD_FACTOR = 1.16;

    private final int size;
    private final boolean bold;

    Typeface(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    /** The size of the em, in pixels. */
    public int size() {
        return size;
    }

    public boolean isBold() {
        return bold;
    }

    public double height() {
        return size * 1.3;
    }

    /** How far the baseline lies below the middle of the line. */
    public double baselineDrop() {
        return size * 0.36;
    }

    public double width(String text) {
        return regularWidth(text) * (bold ? BOLD_FACTOR : 1);
    }

    /** The width that a text would have at this size if it were not bold. */
    public double regularWidth(String text) {
        int width = 0;
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            width += widthOf(text.codePointAt(index));
        }
        return width * size / 100.0;
    }

    private static int widthOf(int character) {
        if (character >= ' ' && character <= '~') {
            return ASCII_WIDTHS[character - ' '];
        }
        return character >= FIRST_WIDE ? WIDE_WIDTH : character == '·' ? ASCII_WIDTHS[0] : OTHER_WIDTH;
    }
}

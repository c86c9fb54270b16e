package org.erlux.diagram.shape;

import java.util.HexFormat;
import java.util.function.IntBinaryOperator;

/** An opaque colour, as 0xrrggbb. */
public record Colour(int rgb) {
    /** Reads #rrggbb. */
    public static Colour parse(String text) {
        return new Colour(Integer.parseInt(text.substring(1), 16));
    }

    public int red() {
        return rgb >> 16;
    }

    public int green() {
        return rgb >> 8 & 0xff;
    }

    public int blue() {
        return rgb & 0xff;
    }

    /** The colour a fraction of the way to another. */
    public Colour towards(Colour other, double fraction) {
        IntBinaryOperator mix = (from, to) -> (int) Math.round(from + fraction * (to - from));
        return new Colour(mix.applyAsInt(red(), other.red()) << 16
                | mix.applyAsInt(green(), other.green()) << 8
                | mix.applyAsInt(blue(), other.blue()));
    }

    /** Writes #rrggbb. */
    @Override
    public String toString() {
        return "#" + HexFormat.of().toHexDigits(rgb, 6);
    }
}

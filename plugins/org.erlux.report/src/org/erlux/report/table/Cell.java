package org.erlux.report.table;

import java.util.OptionalDouble;
import org.erlux.model.text.Names;
import org.erlux.model.text.Quantities;

/**
 * One entry of a table.
 *
 * @param text what a reader sees
 * @param number what a spreadsheet gets in its place, with every digit
 */
public record Cell(String text, OptionalDouble number, Tone tone) {
    public static final Cell EMPTY = of("");

    /** Enough for any count or typed value, and few enough that a scaled load stays readable. */
    private static final int DIGITS = 9;

    /** Text, or nothing for null. */
    public static Cell of(String text) {
        return new Cell(text == null ? "" : Names.storable(text), OptionalDouble.empty(), Tone.PLAIN);
    }

    /** A plain number, or nothing for null. */
    public static Cell of(Number number) {
        return of(number, "");
    }

    /** A number in a unit, or nothing for null. */
    public static Cell of(Number number, String unit) {
        return number == null
                ? EMPTY
                : shown(number.doubleValue(), Quantities.format(number.doubleValue(), unit, DIGITS));
    }

    /** A number that is shown as the given text. */
    public static Cell shown(double number, String text) {
        return new Cell(text, Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty(), Tone.PLAIN);
    }

    public Cell in(Tone other) {
        return new Cell(text, number, other);
    }
}

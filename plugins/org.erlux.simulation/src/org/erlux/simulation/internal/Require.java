package org.erlux.simulation.internal;

import java.util.List;
import java.util.Locale;

/** Checks of arguments, each failing with an {@link IllegalArgumentException} worded for the user. */
public final class Require {

    private static final int MOST_CONVERTERS = 100_000;

    private Require() {}

    public static void that(boolean holds, String format, Object... arguments) {
        if (!holds) {
            throw new IllegalArgumentException(String.format(Locale.ROOT, format, arguments));
        }
    }

    public static void positive(String what, double value) {
        that(value > 0 && Double.isFinite(value), "%s must be a number above 0, not %s.", what, value);
    }

    public static void notNegative(String what, double value) {
        that(value >= 0 && Double.isFinite(value), "%s must be a number from 0 up, not %s.", what, value);
    }

    public static void atLeast(String what, long value, long least) {
        that(value >= least, "%s must be at least %d, not %d.", what, least, value);
    }

    public static void thresholds(List<Integer> thresholds, int delayLines) {
        int above = delayLines;
        for (int threshold : thresholds) {
            that(threshold >= 0 && threshold <= above, "The threshold %d is not from 0 to %d.", threshold, above);
            above = threshold;
        }
    }

    public static void converters(int count) {
        atLeast("The number of converters", count, 0);
        that(
                count <= MOST_CONVERTERS,
                "%,d converters are past the simulation's limit of %,d.",
                count,
                MOST_CONVERTERS);
    }

    public static void index(String what, int index, int count) {
        // Tested first, as a large network has millions to check and the message's numbers would be boxed for each.
        if (index < 0 || index >= count) {
            that(false, "There is no %s %d: they are numbered from 0 to %d.", what, index, count - 1);
        }
    }
}

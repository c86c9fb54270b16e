package org.erlux.teletraffic;

import java.util.Locale;

/** Argument checks whose messages name the quantity and the value. */
final class Require {

    private Require() {}

    static void that(boolean condition, String format, Object... arguments) {
        if (!condition) {
            throw new IllegalArgumentException(String.format(Locale.ROOT, format, arguments));
        }
    }

    static void atLeast(int least, int value, String name) {
        if (value < least) {
            throw new IllegalArgumentException(name + " must be at least " + least + ", not " + value + ".");
        }
    }

    static void nonNegative(double value, String name) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be finite and 0 or more, not " + value + ".");
        }
    }

    static void positive(double value, String name) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be finite and above 0, not " + value + ".");
        }
    }

    static void onOff(int sources, double offeredLoad) {
        atLeast(1, sources, "The number of sources");
        nonNegative(offeredLoad, "The offered load");
        that(
                offeredLoad < sources,
                "%d on-off sources offer less than %d erlangs, not %s. Lower the load or add sources.",
                sources,
                sources,
                offeredLoad);
    }

    static void channels(int channels) {
        atLeast(1, channels, "The number of channels");
        if (channels > ErlangB.MAX_CHANNELS) {
            throw new UnsolvableException(
                    UnsolvableException.Reason.PAST_LIMIT,
                    "A pool of " + Cost.count(channels) + " channels is past the limit of "
                            + Cost.count(ErlangB.MAX_CHANNELS) + ".");
        }
    }
}

package org.erlux.simulation;

import java.util.Objects;
import java.util.OptionalInt;
import org.erlux.simulation.internal.Require;

/**
 * The channels of an output port, and the rule for sharing them.
 *
 * @param conversion whether a burst may take any channel, or only those of its own wavelength
 * @param converters the size of the port's own pool of converters. If neither the port nor its switch has a pool,
 *     converters never run short. Unused without conversion
 * @param tuningRange how many wavelengths up or down a converter can move a burst; unlimited if empty
 */
public record Channels(
        int fibres,
        int wavelengths,
        boolean conversion,
        Contention contention,
        DelayLines delayLines,
        OptionalInt converters,
        OptionalInt tuningRange) {

    /** The most channels that a simulated port may have. */
    public static final int LIMIT = 1_000_000;

    public Channels {
        Require.atLeast("The number of fibres", fibres, 1);
        Require.atLeast("The number of wavelengths", wavelengths, 1);
        long count = (long) fibres * wavelengths;
        Require.that(count <= LIMIT, "A port of %,d channels is past the simulation's limit of %,d.", count, LIMIT);
        Objects.requireNonNull(delayLines);
        converters.ifPresent(Require::converters);
        tuningRange.ifPresent(range -> Require.atLeast("The tuning range", range, 0));
    }

    /** Channels with no buffer, whose conversion is all or nothing. */
    public Channels(int fibres, int wavelengths, boolean conversion, Contention contention) {
        this(fibres, wavelengths, conversion, contention, DelayLines.NONE, OptionalInt.empty(), OptionalInt.empty());
    }

    /** One fibre with full conversion. */
    public static Channels of(int count, Contention contention) {
        return new Channels(1, count, true, contention);
    }

    public Channels withDelayLines(DelayLines lines) {
        return new Channels(fibres, wavelengths, conversion, contention, lines, converters, tuningRange);
    }

    public Channels withConverters(int count) {
        return new Channels(
                fibres, wavelengths, conversion, contention, delayLines, OptionalInt.of(count), tuningRange);
    }

    public Channels withTuningRange(int range) {
        return new Channels(fibres, wavelengths, conversion, contention, delayLines, converters, OptionalInt.of(range));
    }

    /** The number of separate pools of channels: one, or one for each wavelength. */
    public int pools() {
        return conversion ? 1 : wavelengths;
    }

    /** The number of channels that a burst can choose from. */
    public int poolSize() {
        return conversion ? fibres * wavelengths : fibres;
    }
}

package org.erlux.simulation;

import org.erlux.simulation.internal.Require;

/**
 * The channels of a bufferless output port, and the rule for sharing them.
 *
 * @param conversion whether a burst may take any channel, or only those of its own wavelength
 */
public record Channels(int fibres, int wavelengths, boolean conversion, Contention contention) {

    /** The most channels that a simulated port may have. */
    public static final int LIMIT = 1_000_000;

    public Channels {
        Require.atLeast("The number of fibres", fibres, 1);
        Require.atLeast("The number of wavelengths", wavelengths, 1);
        long count = (long) fibres * wavelengths;
        Require.that(count <= LIMIT, "A port of %,d channels is past the simulation's limit of %,d.", count, LIMIT);
    }

    /** One fibre with full conversion. */
    public static Channels of(int count, Contention contention) {
        return new Channels(1, count, true, contention);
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

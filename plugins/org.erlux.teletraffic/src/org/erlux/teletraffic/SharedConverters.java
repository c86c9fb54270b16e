package org.erlux.teletraffic;

/**
 * One fibre whose W wavelengths share C converters of unlimited range. Poisson bursts of one exponential law arrive on
 * a random wavelength. One that finds its own busy holds a converter and a free wavelength, or is lost.
 *
 * <p>The chain on the busy wavelengths and converters is solved without subtraction, in O(W·C³) time and O(C²) memory.
 * With no converter, or one for each wavelength, a formula gives the figures, and they hold for any lengths.
 *
 * @param wavelengths W, from 1 to {@link ErlangB#MAX_CHANNELS}
 * @param converters C, from 0; more than W are never in use at once
 * @param offeredLoad A, in erlangs
 */
public record SharedConverters(int wavelengths, int converters, double offeredLoad) {

    /** The most {@link Cost#operations()}. */
    public static final double MAX_OPERATIONS = 5e11;

    /** The largest load, in erlangs, for a pool that can run short. The chain holds numbers as large as its square. */
    public static final double MAX_LOAD = 1e100;

    /**
     * What the port does to its traffic.
     *
     * @param loss bursts lost ÷ bursts offered, which is 0 for no load
     * @param busyConverters the mean number of converters in use
     */
    public record Performance(double loss, double busyConverters) {}

    /** Checks the arguments. */
    public SharedConverters {
        Require.channels(wavelengths);
        Require.atLeast(0, converters, "The number of converters");
        Require.nonNegative(offeredLoad, "The offered load");
    }

    /**
     * The exact figures.
     *
     * @throws UnsolvableException past one of this type's limits
     */
    public Performance exact() {
        return exact(Progress.NONE);
    }

    /** As {@link #exact()}, with progress and cancellation. */
    public Performance exact(Progress progress) {
        cost().requireWithinLimit();
        if (needsChain()) {
            return new ConverterChain(this).solve(progress);
        }
        if (converters == 0 || wavelengths == 1) {
            return new Performance(ErlangB.loss(1, offeredLoad / wavelengths), 0);
        }
        // By Little's law, (A/W)·Σ i·πᵢ over i < W converters are busy, and i·πᵢ = A·πᵢ₋₁.
        double busy = carried(wavelengths) * carried(wavelengths - 1) / wavelengths;
        return new Performance(ErlangB.loss(wavelengths, offeredLoad), busy);
    }

    /** What {@link #exact()} would take. */
    public Cost cost() {
        if (!needsChain()) {
            return Cost.accepted(0, Math.sqrt(wavelengths));
        }
        double states = (converters + 1.0) * (wavelengths + 1 - converters / 2.0);
        double operations = ConverterChain.operations(wavelengths, converters, 0);
        if (offeredLoad > MAX_LOAD) {
            return Cost.refused(states, operations, "The load is past the limit of %s erlangs.", Cost.count(MAX_LOAD));
        }
        if (operations <= MAX_OPERATIONS) {
            return Cost.accepted(states, operations);
        }
        return Cost.refused(
                states,
                operations,
                "%s converters on %s wavelengths take %s operations, past the limit of %s. Use simulation.",
                Cost.count(converters),
                Cost.count(wavelengths),
                Cost.count(operations),
                Cost.count(MAX_OPERATIONS));
    }

    private boolean needsChain() {
        return converters > 0 && converters < wavelengths && offeredLoad > 0;
    }

    /** A·(1 − B(k, A)), by Erlang's recursion instead of the subtraction. */
    private double carried(int channels) {
        double overflow = offeredLoad * (channels == 1 ? 1 : ErlangB.loss(channels - 1, offeredLoad));
        return channels * (offeredLoad / (channels + overflow));
    }
}

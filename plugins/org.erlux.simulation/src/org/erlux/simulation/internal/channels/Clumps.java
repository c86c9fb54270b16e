package org.erlux.simulation.internal.channels;

import org.erlux.simulation.Channels;
import org.erlux.simulation.internal.traffic.TrafficMix;

/** Guesses how losses bunch together, for bounding a loss of which little or nothing was seen. */
public final class Clumps {

    private Clumps() {}

    /**
     * The variance ÷ mean of the number lost by a queue that is filled at a rate ρ times that at which it drains:
     * (1 + ρ) ÷ (1 − ρ), since the losses of one spell of congestion are geometric in number.
     *
     * @param most a bound for heavy load, where the size of the system ends a spell
     */
    public static double of(double utilisation, double most) {
        return utilisation < 1 ? Math.min(most, (1 + utilisation) / (1 - utilisation)) : most;
    }

    /** The same for a port, whose spells last longer when some bursts are much longer than the rest. */
    public static double of(Channels channels, double load, TrafficMix mix) {
        double utilisation = load / channels.pools() / channels.poolSize();
        double slowness = Math.max(1, mix.memory() * mix.rate() / mix.load());
        return of(utilisation, 1 + 2 * Math.sqrt(channels.poolSize())) * slowness;
    }
}

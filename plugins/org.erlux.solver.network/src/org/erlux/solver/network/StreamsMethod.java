package org.erlux.solver.network;

import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.solver.network.traffic.NetworkTraffic;

/** Follows the streams from link to link; see {@link Streams}. */
public final class StreamsMethod extends ReducedLoadMethod {
    /** The work grows with the channels of a pool, and under priority with the classes. */
    private static final int QUICK_CHANNELS_IN_ALL = 16_000;

    @Override
    public String name() {
        return "streams";
    }

    @Override
    public String description() {
        return "Solves each link under the streams that the links upstream send it, allowing for the bursts that"
                + " cannot collide because they came over one link; approximate, as it takes the streams to be"
                + " independent.";
    }

    @Override
    boolean isQuick(NetworkSnapshot network) {
        return super.isQuick(network)
                && network.links().stream()
                                .map(NetworkSnapshot.Hop::port)
                                .mapToLong(port -> port.channelsPerPool()
                                        * (Discipline.hasPriority(port)
                                                ? port.classes().size()
                                                : 1))
                                .sum()
                        <= QUICK_CHANNELS_IN_ALL;
    }

    @Override
    public Equilibrium lossless(NetworkTraffic traffic) {
        return new Streams(traffic);
    }
}

package org.erlux.solver.network;

import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Contention;
import org.erlux.teletraffic.ErlangB;
import org.erlux.teletraffic.Segmentation;

/** How a port treats streams of bursts, as far as {@link Streams} can express it. */
enum Discipline {
    /** All classes alike lose the bursts that find the pool full. */
    DROP,

    /** A class is hindered only by itself and the classes above it. */
    PRIORITY,

    /** A burst that finds the pool full loses its head. */
    SEGMENT,

    /** Anything else: the port's method is used as it is, on Poisson traffic. */
    OTHER;

    /** The work on a link grows with its channels, and at this many it is some 50 ms in each pass. */
    static final int MOST_CHANNELS = 10_000;

    /**
     * Tells the discipline from a port's settings, and from its method's agreeing with it on Poisson traffic. So a
     * method that the user names, or a plug-in's, is never replaced by other mathematics.
     *
     * @param port with the demands' loads
     * @param losses by rank, as the port's method has them
     */
    static Discipline of(PortSnapshot port, double[] losses) {
        if (PortChecks.poissonBursts(port).isPresent()
                || !port.laterSettings().isEmpty()
                || port.channelsPerPool() > MOST_CHANNELS) {
            return OTHER;
        }
        int channels = (int) port.channelsPerPool();
        double load = port.offeredLoad() / port.pools();
        int[] ranks = port.loadedRanks();
        if (port.contention() == Contention.SEGMENT) {
            return load <= Segmentation.MAX_LOAD && agree(Segmentation.loss(channels, load), losses, ranks)
                    ? SEGMENT
                    : OTHER;
        }
        if (agree(ErlangB.loss(channels, load), losses, ranks)) {
            return DROP;
        }
        double highest = ErlangB.loss(channels, port.offeredLoad(ranks[0]) / port.pools());
        return hasPriority(port) && agree(highest, losses, ranks[0]) ? PRIORITY : OTHER;
    }

    static boolean hasPriority(PortSnapshot port) {
        return port.contention() == Contention.PREEMPT || port.contention() == Contention.OFFSET;
    }

    private static boolean agree(double expected, double[] losses, int... ranks) {
        return IntStream.of(ranks).allMatch(rank -> Math.abs(losses[rank] - expected) <= 1e-9 * expected + 1e-290);
    }
}

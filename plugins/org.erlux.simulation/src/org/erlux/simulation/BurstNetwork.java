package org.erlux.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.erlux.simulation.internal.Require;

/**
 * Ports joined by links, with one-way reservation: a burst loads every link up to the one that drops it.
 *
 * @param classes the burst lengths of each class, highest priority first
 * @param sharedPools the switches' pools of converters; a link is in one at most
 */
public record BurstNetwork(
        List<LengthLaw> classes, List<Link> links, List<Demand> demands, List<SharedPool> sharedPools) {

    /** Converters that the ports of some links draw on when they have none free of their own. */
    public record SharedPool(int converters, List<Integer> links) {
        public SharedPool {
            Require.converters(converters);
            links = List.copyOf(links);
        }
    }

    /**
     * An output port and the fibre that leaves it.
     *
     * @param processingTime how long the port's switch spends on a control packet
     * @param simulatedDelay stands for the propagation delay in the run. A shorter one cuts the warm-up, and changes
     *     no loss while it stays long beside the bursts. The delays in the result are of the true one
     */
    public record Link(
            Channels channels,
            double processingTime,
            double propagationDelay,
            List<LocalSource> localSources,
            double simulatedDelay) {
        public Link {
            Require.notNegative("The processing time", processingTime);
            Require.notNegative("The propagation delay", propagationDelay);
            Require.notNegative("The simulated delay", simulatedDelay);
            localSources = List.copyOf(localSources);
        }

        /** A link that is simulated with its true delay. */
        public Link(Channels channels, double processingTime, double propagationDelay, List<LocalSource> localSources) {
            this(channels, processingTime, propagationDelay, localSources, propagationDelay);
        }
    }

    /** Traffic for one port alone, with the offset that it has there. */
    public record LocalSource(Source traffic, double offset) {
        public LocalSource {
            Require.notNegative("The offset time", offset);
        }
    }

    /** Poisson bursts along a route. */
    public static final class Demand {
        private final Source.Poisson traffic;
        private final double offset;
        private final int[] route;

        /**
         * Creates a demand.
         *
         * @param offset what is left of the offset time at the last port; at the ports before, it is longer by the
         *     processing still to come
         * @param route indices of links, in order
         */
        public Demand(Source.Poisson traffic, double offset, int... route) {
            Require.notNegative("The offset time", offset);
            Require.atLeast("The number of links in a route", route.length, 1);
            this.traffic = traffic;
            this.offset = offset;
            this.route = route.clone();
        }

        public Source.Poisson traffic() {
            return traffic;
        }

        public double offset() {
            return offset;
        }

        public int[] route() {
            return route.clone();
        }
    }

    public BurstNetwork {
        classes = List.copyOf(classes);
        links = List.copyOf(links);
        demands = List.copyOf(demands);
        sharedPools = List.copyOf(sharedPools);
        BitSet sharing = new BitSet();
        for (SharedPool pool : sharedPools) {
            for (int link : pool.links()) {
                Require.index("link", link, links.size());
                Require.that(!sharing.get(link), "Link %d is given a shared pool twice.", link);
                sharing.set(link);
            }
        }
        List<Source> sources = new ArrayList<>();
        links.forEach(link -> link.localSources().forEach(local -> sources.add(local.traffic())));
        for (Demand demand : demands) {
            sources.add(demand.traffic);
            for (int link : demand.route) {
                Require.index("link", link, links.size());
            }
        }
        for (Source source : sources) {
            Require.index("class", source.trafficClass(), classes.size());
        }
        Require.that(sources.stream().anyMatch(source -> source.load() > 0), "The network is offered no traffic.");
    }

    /** A network in which no converters are shared. */
    public BurstNetwork(List<LengthLaw> classes, List<Link> links, List<Demand> demands) {
        this(classes, links, demands, List.of());
    }
}

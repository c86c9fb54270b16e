package org.erlux.simulation;

import java.util.ArrayList;
import java.util.List;
import org.erlux.simulation.internal.Require;

/**
 * Bufferless ports joined by links, with one-way reservation: a burst loads every link up to the one that drops it.
 *
 * @param classes the burst lengths of each class, highest priority first
 */
public record BurstNetwork(List<LengthLaw> classes, List<Link> links, List<Demand> demands) {

    /**
     * An output port and the fibre that leaves it.
     *
     * @param processingTime how long the port's switch spends on a control packet
     * */
    public record Link(
            Channels channels, double processingTime, double propagationDelay, List<LocalSource> localSources) {
        public Link {
            Require.notNegative("The processing time", processingTime);
            Require.notNegative("The propagation delay", propagationDelay);
            localSources = List.copyOf(localSources);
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
}

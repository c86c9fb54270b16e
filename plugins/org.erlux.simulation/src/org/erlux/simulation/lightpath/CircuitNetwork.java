package org.erlux.simulation.lightpath;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.internal.Require;

/**
 * A network in which a request takes adjacent slots on all the links of a path at once, or is blocked. Switches, links,
 * classes, demands and slots are numbered from 0.
 *
 * @param converting the switches at which a lightpath may move to other slots, whichever link it leaves by
 * @param convertingExits the ways out of the other switches at which it may
 * @param classes the sizes that each class requests
 */
public record CircuitNetwork(
        List<Link> links,
        Set<Integer> converting,
        Set<Exit> convertingExits,
        Sizing sizing,
        List<RequestMix> classes,
        List<Demand> demands) {

    /** The most fibres of a link. */
    public static final int MOST_FIBRES = 64;

    /** The most slots of a fibre. */
    public static final int MOST_SLOTS = 4096;

    /** The most links of a network. */
    public static final int MOST_LINKS = 30_000;

    /** The most candidate paths of a demand. */
    public static final int MOST_PATHS = 100;

    public CircuitNetwork {
        links = List.copyOf(links);
        Require.that(
                links.size() <= MOST_LINKS,
                "%,d links are past the simulation's limit of %,d.",
                links.size(),
                MOST_LINKS);
        converting = Set.copyOf(converting);
        convertingExits = Set.copyOf(convertingExits);
        Objects.requireNonNull(sizing);
        classes = List.copyOf(classes);
        demands = List.copyOf(demands);
        Require.that(demands.stream().anyMatch(demand -> demand.load() > 0), "No demand has any load.");
        for (Demand demand : demands) {
            Require.index("class", demand.trafficClass(), classes.size());
        }
    }

    /** A network in which a switch converts at all of its exits or at none. */
    public CircuitNetwork(
            List<Link> links, Set<Integer> converting, Sizing sizing, List<RequestMix> classes, List<Demand> demands) {
        this(links, converting, Set.of(), sizing, classes, demands);
    }

    /** Whether a lightpath may move to other slots where it leaves a switch by a link. */
    public boolean converts(int node, int link) {
        return converting.contains(node)
                || !convertingExits.isEmpty() && convertingExits.contains(new Exit(node, link));
    }

    /** The way out of a switch by one of its links. */
    public record Exit(int node, int link) {}

    /**
     * One spectrum between two switches. A lightpath lies in one of its fibres, and may change fibre at any switch.
     *
     * @param slots those of each fibre
     * @param length in the unit of the modulations' reaches
     * @param twoWay whether paths in both directions share it; a spectrum for each direction is two one-way links
     */
    public record Link(int from, int to, int fibres, int slots, double length, boolean twoWay) {
        public Link {
            Require.atLeast("The number of fibres", fibres, 1);
            Require.that(
                    fibres <= MOST_FIBRES, "%,d fibres are past the simulation's limit of %,d.", fibres, MOST_FIBRES);
            Require.atLeast("The number of slots", slots, 1);
            Require.that(slots <= MOST_SLOTS, "%,d slots are past the simulation's limit of %,d.", slots, MOST_SLOTS);
            Require.notNegative("The length of a link", length);
        }

        /** A link of one fibre. */
        public Link(int from, int to, int slots, double length, boolean twoWay) {
            this(from, to, 1, slots, length, twoWay);
        }
    }

    /**
     * Poisson requests from one switch to another.
     *
     * @param load in erlangs: the requests that would be in progress if none were blocked, whatever their sizes
     * @param paths the links of each candidate path, in the order of preference; with none, every request is blocked
     */
    public record Demand(
            int from, int to, int trafficClass, double load, LengthLaw holdingTime, List<List<Integer>> paths) {
        public Demand {
            Require.that(from != to, "A demand starts and ends at switch %d.", from);
            Require.notNegative("The load of a demand", load);
            Objects.requireNonNull(holdingTime);
            paths = paths.stream().map(List::copyOf).toList();
            Require.that(
                    paths.size() <= MOST_PATHS,
                    "%,d paths for a demand are past the simulation's limit of %,d.",
                    paths.size(),
                    MOST_PATHS);
        }
    }
}

package org.erlux.simulation.lightpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.internal.Require;
import org.erlux.simulation.internal.random.AliasTable;
import org.erlux.simulation.internal.random.Lengths;
import org.erlux.simulation.lightpath.CircuitNetwork.Demand;
import org.erlux.simulation.lightpath.CircuitNetwork.Link;

/** A network with its paths checked and its tables built. All replications read one, and none changes it. */
final class Layout {

    /** Generous, since fragments outlive the lightpaths that left them. */
    private static final int WARM_UP_MEMORIES = 20;

    private static final double MOST_WARM_UP = 5e7;

    private static final int FLOWS_IN_CACHE = 5000;

    /**
     * A demand, ready to be drawn from.
     *
     * @param law its place in {@link #laws}
     * @param paths those within reach
     */
    record Flow(int index, Demand demand, int law, double[] sizes, AliasTable sizeChoice, List<Path> paths) {}

    final CircuitNetwork network;
    final Flow[] flows;
    final List<LengthLaw> laws;
    final AliasTable byRate;
    final AliasTable byLoad;

    /** Requests in a unit of time. */
    final double rate;

    final double load;

    /** The most slots of any fibre. */
    final int widest;

    /** The requests that arrive in the longest mean holding time, or some of those if its tail is long. */
    final double memory;

    /**
     * The links of each link alone, and then of every path. A word has four, as a loop whose length varies costs more
     * than the spare work. The last link is repeated to fill its word, and a word is negative if another follows.
     */
    final long[] groups;

    private long[] groupsSoFar = new long[64];
    private int groupCount;

    /** Each path, at the place where its groups begin. */
    private final List<Path> pathsById = new ArrayList<>();

    /** Paths share their tables of widths, of which there is one for each class and modulation. */
    private final Map<Format, int[]> widthTables = new HashMap<>();

    /** All that the widths on a path depend on. The modulation is empty if sizes are widths, or out of reach. */
    private record Format(int trafficClass, Optional<Sizing.Modulation> modulation) {}

    Layout(CircuitNetwork network) {
        this.network = network;
        widest = network.links().stream().mapToInt(Link::slots).max().orElse(0);
        List<Demand> demands = network.demands();
        double[] loads = demands.stream().mapToDouble(Demand::load).toArray();
        double[] rates = demands.stream()
                .mapToDouble(demand -> demand.load() / demand.holdingTime().mean())
                .toArray();
        load = Arrays.stream(loads).sum();
        rate = Arrays.stream(rates).sum();
        Require.positive("The rate of requests", rate);
        memory = rate
                * demands.stream()
                        .filter(demand -> demand.load() > 0)
                        .mapToDouble(demand -> Lengths.memory(demand.holdingTime()))
                        .max()
                        .orElseThrow();
        Require.that(
                WARM_UP_MEMORIES * memory <= MOST_WARM_UP,
                "The warm-up would take %,.0f requests, past the simulation's limit of %,.0f."
                        + " Lower the load, or make the holding times more alike.",
                WARM_UP_MEMORIES * memory,
                MOST_WARM_UP);
        byLoad = choice(loads);
        byRate = choice(rates);
        laws = demands.stream().map(Demand::holdingTime).distinct().toList();
        IntStream.range(0, network.links().size()).forEach(link -> group(new int[] {link}));
        flows = flows();
        groups = Arrays.copyOf(groupsSoFar, groupCount);
        groupsSoFar = null;
    }

    long warmUp() {
        return (long) (WARM_UP_MEMORIES * memory) + 100;
    }

    /** Whether its paths outgrow the processor's cache, so that a request takes several times as long. */
    boolean isLarge() {
        return flows.length > FLOWS_IN_CACHE;
    }

    Path path(int id) {
        return pathsById.get(id);
    }

    private Flow[] flows() {
        Map<LengthLaw, Integer> lawPlaces = new HashMap<>();
        laws.forEach(law -> lawPlaces.put(law, lawPlaces.size()));
        List<double[]> sizes =
                network.classes().stream().map(mix -> unboxed(mix.sizes())).toList();
        List<AliasTable> choices = network.classes().stream()
                .map(mix -> choice(unboxed(mix.weights())))
                .toList();
        Flow[] all = new Flow[network.demands().size()];
        for (int index = 0; index < all.length; index++) {
            Demand demand = network.demands().get(index);
            double[] own = sizes.get(demand.trafficClass());
            int law = lawPlaces.get(demand.holdingTime());
            all[index] = new Flow(index, demand, law, own, choices.get(demand.trafficClass()), candidates(index, own));
        }
        return all;
    }

    private List<Path> candidates(int index, double[] sizes) {
        Demand demand = network.demands().get(index);
        List<Path> candidates = new ArrayList<>();
        for (List<Integer> path : demand.paths()) {
            int[] links = new int[path.size()];
            Arrays.setAll(links, path::get);
            List<int[]> stretches = splitAtConverters(index, links);
            int[] widths = widths(demand.trafficClass(), sizes, length(links));
            if (widths.length > 0) {
                List<Path> segments = new ArrayList<>();
                if (stretches.size() > 1) {
                    stretches.forEach(stretch -> segments.add(newPath(index, 0, stretch, widths, List.of())));
                }
                candidates.add(newPath(index, candidates.size(), links, widths, segments));
            }
        }
        return List.copyOf(candidates);
    }

    /** The slots of each size on a path of some length; none if that is out of reach. */
    private int[] widths(int trafficClass, double[] sizes, double length) {
        Sizing sizing = network.sizing();
        return widthTables.computeIfAbsent(
                new Format(
                        trafficClass,
                        sizing instanceof Sizing.BitRates rates ? rates.modulation(length) : Optional.empty()),
                format -> Arrays.stream(sizes)
                        .boxed()
                        .flatMapToInt(size -> sizing.width(size, length).stream())
                        .toArray());
    }

    private Path newPath(int demand, int rank, int[] links, int[] widths, List<Path> segments) {
        int id = group(links);
        Path path = new Path(id, groupsSoFar[id], demand, rank, links, length(links), widths, segments);
        pathsById.set(id, path);
        return path;
    }

    /** Adds links to the groups, and returns where they begin. */
    private int group(int[] links) {
        int start = groupCount;
        for (int hop = 0; hop < links.length; ) {
            long group = 0;
            for (int shift = 0; shift < Long.SIZE; shift += Short.SIZE, hop++) {
                group |= (long) links[Math.min(hop, links.length - 1)] << shift;
            }
            if (groupCount == groupsSoFar.length) {
                groupsSoFar = Arrays.copyOf(groupsSoFar, 2 * groupCount);
            }
            groupsSoFar[groupCount++] = hop < links.length ? group | Long.MIN_VALUE : group;
            pathsById.add(null);
        }
        return start;
    }

    /** One of the four links of a group. */
    static int link(long group, int place) {
        return (int) (group >>> place * Short.SIZE) & Short.MAX_VALUE;
    }

    /** Walks a path, which must lead from the demand's source to its destination and visit no switch twice. */
    private List<int[]> splitAtConverters(int index, int[] links) {
        Demand demand = network.demands().get(index);
        List<int[]> stretches = new ArrayList<>();
        int at = demand.from();
        Set<Integer> visited = new HashSet<>(2 * links.length + 2);
        visited.add(at);
        for (int hop = 0, start = 0; hop < links.length; hop++) {
            Require.index("link", links[hop], network.links().size());
            Link link = network.links().get(links[hop]);
            if (link.from() != at && !(link.twoWay() && link.to() == at)) {
                throw fault(links, index, "breaks at", at);
            }
            at = link.from() == at ? link.to() : link.from();
            if (!visited.add(at)) {
                throw fault(links, index, "comes back to", at);
            }
            if (hop == links.length - 1 || network.converts(at, links[hop + 1])) {
                stretches.add(Arrays.copyOfRange(links, start, hop + 1));
                start = hop + 1;
            }
        }
        if (at != demand.to()) {
            throw fault(links, index, "does not end at", demand.to());
        }
        return stretches;
    }

    private static IllegalArgumentException fault(int[] links, int demand, String how, int node) {
        return new IllegalArgumentException(
                "The path " + Arrays.toString(links) + " of demand " + demand + " " + how + " switch " + node + ".");
    }

    private double length(int[] links) {
        double length = 0;
        for (int link : links) {
            length += network.links().get(link).length();
        }
        return length;
    }

    /** Leaves out what has no weight, so that no rounding can draw it. */
    private static AliasTable choice(double[] weights) {
        int[] possible =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        return new AliasTable(
                possible, Arrays.stream(possible).mapToDouble(i -> weights[i]).toArray());
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}

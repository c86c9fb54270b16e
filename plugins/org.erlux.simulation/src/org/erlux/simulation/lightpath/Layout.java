package org.erlux.simulation.lightpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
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

    private final List<Long> groupsSoFar = new ArrayList<>();
    private final Map<Integer, Path> pathsById = new HashMap<>();

    /** Paths share their tables of widths, of which there is one for each class and modulation. */
    private final Map<List<Integer>, int[]> widthTables = new HashMap<>();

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
        IntStream.range(0, network.links().size()).forEach(link -> group(List.of(link)));
        flows = flows();
        groups = groupsSoFar.stream().mapToLong(Long::longValue).toArray();
        groupsSoFar.clear();
    }

    long warmUp() {
        return (long) (WARM_UP_MEMORIES * memory) + 100;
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

    private List<Path> candidates(int demand, double[] sizes) {
        List<Path> candidates = new ArrayList<>();
        for (List<Integer> links : network.demands().get(demand).paths()) {
            List<List<Integer>> stretches = splitAtConverters(demand, links);
            double length = length(links);
            List<Integer> widths = new ArrayList<>();
            for (double size : sizes) {
                OptionalInt width = network.sizing().width(size, length);
                width.ifPresent(widths::add);
            }
            if (!widths.isEmpty()) {
                int[] table = widthTables.computeIfAbsent(widths, Layout::toArray);
                List<Path> segments = new ArrayList<>();
                if (stretches.size() > 1) {
                    stretches.forEach(stretch -> segments.add(newPath(demand, 0, stretch, table, List.of())));
                }
                candidates.add(newPath(demand, candidates.size(), links, table, segments));
            }
        }
        return List.copyOf(candidates);
    }

    private Path newPath(int demand, int rank, List<Integer> links, int[] widths, List<Path> segments) {
        int id = group(links);
        Path path = new Path(id, groupsSoFar.get(id), demand, rank, toArray(links), length(links), widths, segments);
        pathsById.put(path.id(), path);
        return path;
    }

    /** Adds links to the groups, and returns where they begin. */
    private int group(List<Integer> links) {
        int start = groupsSoFar.size();
        for (int hop = 0; hop < links.size(); ) {
            long group = 0;
            for (int shift = 0; shift < Long.SIZE; shift += Short.SIZE, hop++) {
                group |= (long) links.get(Math.min(hop, links.size() - 1)) << shift;
            }
            groupsSoFar.add(hop < links.size() ? group | Long.MIN_VALUE : group);
        }
        return start;
    }

    /** One of the four links of a group. */
    static int link(long group, int place) {
        return (int) (group >>> place * Short.SIZE) & Short.MAX_VALUE;
    }

    /** Walks a path, which must lead from the demand's source to its destination and visit no switch twice. */
    private List<List<Integer>> splitAtConverters(int index, List<Integer> links) {
        Demand demand = network.demands().get(index);
        List<List<Integer>> stretches = new ArrayList<>();
        int at = demand.from();
        Set<Integer> visited = new HashSet<>(Set.of(at));
        String fault = "The path %s of demand %d %s switch %d.";
        for (int hop = 0, start = 0; hop < links.size(); hop++) {
            Require.index("link", links.get(hop), network.links().size());
            Link link = network.links().get(links.get(hop));
            Require.that(link.from() == at || link.twoWay() && link.to() == at, fault, links, index, "breaks at", at);
            at = link.from() == at ? link.to() : link.from();
            Require.that(visited.add(at), fault, links, index, "comes back to", at);
            if (hop == links.size() - 1 || network.converts(at, links.get(hop + 1))) {
                stretches.add(links.subList(start, hop + 1));
                start = hop + 1;
            }
        }
        Require.that(at == demand.to(), fault, links, index, "does not end at", demand.to());
        return stretches;
    }

    private double length(List<Integer> links) {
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

    private static int[] toArray(List<Integer> values) {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}

package org.erlux.simulation.lightpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.lightpath.CircuitNetwork.Demand;
import org.erlux.simulation.lightpath.CircuitNetwork.Link;

/** Networks for the tests, and the exact answers of small ones. */
final class Circuits {
    static final LengthLaw EXPONENTIAL = new LengthLaw.Exponential(1);
    static final Allocator FIRST_FIT = Allocator.of(Fit.FIRST, Search.PATH);
    static final Sizing WIDTHS = new Sizing.Widths(0);
    static final List<RequestMix> ONE_SLOT = List.of(RequestMix.evenly(1));

    private Circuits() {}

    static RunSettings requests(long count) {
        return RunSettings.seeded(1).withThreads(1).withArrivals(count);
    }

    static LightpathResult run(CircuitNetwork network, Allocator allocator, RunSettings settings) {
        return LightpathSimulation.run(network, () -> allocator, settings, RunMonitor.NONE);
    }

    /** Link i leads from switch i to the next. */
    static List<Link> line(int... slots) {
        return IntStream.range(0, slots.length)
                .mapToObj(link -> new Link(link, link + 1, slots[link], 100, true))
                .toList();
    }

    /** A demand along a {@link #line}, in either direction. */
    static Demand along(int from, int to, int trafficClass, double load, LengthLaw law) {
        List<Integer> path = IntStream.range(0, Math.abs(to - from))
                .mapToObj(hop -> from < to ? from + hop : from - 1 - hop)
                .toList();
        return new Demand(from, to, trafficClass, load, law, List.of(path));
    }

    static CircuitNetwork oneLink(int slots, double load, LengthLaw law) {
        return new CircuitNetwork(line(slots), Set.of(), WIDTHS, ONE_SLOT, List.of(along(0, 1, 0, load, law)));
    }

    static double erlangB(int servers, double load) {
        double blocking = 1;
        for (int count = 1; count <= servers; count++) {
            blocking = load * blocking / (count + load * blocking);
        }
        return blocking;
    }

    /** The shortest simple paths, found by listing all: by length, then hops, then the first link that differs. */
    static List<List<Integer>> shortest(List<Link> links, int from, int to, int count) {
        record Found(double length, int[] links) {}
        List<int[]> all = new ArrayList<>();
        extend(links, new int[0], from, 1L << from, to, all);
        return all.stream()
                .map(path -> new Found(length(links, IntStream.of(path).boxed()), path))
                .sorted(Comparator.comparingDouble(Found::length)
                        .thenComparingInt(found -> found.links().length)
                        .thenComparing(Found::links, Arrays::compare))
                .limit(count)
                .map(found -> IntStream.of(found.links()).boxed().toList())
                .toList();
    }

    static double length(List<Link> links, Stream<Integer> path) {
        return path.mapToDouble(link -> links.get(link).length()).sum();
    }

    private static void extend(List<Link> links, int[] path, int at, long visited, int to, List<int[]> all) {
        if (at == to) {
            all.add(path);
            return;
        }
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            int next = link.from() == at ? link.to() : link.twoWay() && link.to() == at ? link.from() : at;
            if ((visited >> next & 1) == 0) {
                int[] longer = Arrays.copyOf(path, path.length + 1);
                longer[path.length] = index;
                extend(links, longer, next, visited | 1L << next, to, all);
            }
        }
    }
}

package org.erlux.benchmarks.lightpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot.Hop;
import org.erlux.model.Routing;
import org.erlux.routing.SimplePaths;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.lightpath.CircuitNetwork;
import org.erlux.simulation.lightpath.RequestMix;
import org.erlux.simulation.lightpath.Sizing;

/** The flex-grid NSFNET: a spectrum each way, 25 to 100 Gb/s, four modulations, a guard slot and five paths. */
final class Nsfnet {
    static final int PATHS = 5;

    private static final int SWITCHES = 14;

    /** The two switches of each fibre pair, from 1, and its length in km. */
    private static final String FIBRES = "1 2 1050, 1 3 1500, 1 8 2400, 2 3 600, 2 4 750, 3 6 1800, 4 5 600, 4 11 1950,"
            + " 5 6 1200, 5 7 600, 6 10 1050, 6 14 1800, 7 8 750, 7 10 1350, 8 9 750, 9 10 750, 9 12 300, 9 13 300,"
            + " 11 12 600, 11 13 750, 12 14 300, 13 14 150";

    private Nsfnet() {}

    /** The network with a load in erlangs, spread evenly over all ordered pairs. */
    static CircuitNetwork of(int slots, double load) {
        List<Hop> hops = hops();
        List<String> names =
                IntStream.range(0, SWITCHES).mapToObj(String::valueOf).toList();
        SimplePaths search =
                new SimplePaths(new NetworkSnapshot(List.of(), Routing.LENGTH, names, hops, List.of()), Routing.LENGTH);
        List<CircuitNetwork.Demand> demands = new ArrayList<>();
        double share = load / (SWITCHES * (SWITCHES - 1));
        for (int to = 0; to < SWITCHES; to++) {
            SimplePaths.Toward toward = search.toward(to);
            for (int from = 0; from < SWITCHES; from++) {
                List<List<Integer>> paths = toward.from(from, PATHS).stream()
                        .map(links -> IntStream.of(links).boxed().toList())
                        .toList();
                if (from != to) {
                    demands.add(new CircuitNetwork.Demand(from, to, 0, share, new LengthLaw.Exponential(1), paths));
                }
            }
        }
        List<Sizing.Modulation> modulations = List.of(
                new Sizing.Modulation(1, Double.POSITIVE_INFINITY),
                new Sizing.Modulation(2, 2500),
                new Sizing.Modulation(3, 1250),
                new Sizing.Modulation(4, 625));
        return new CircuitNetwork(
                hops.stream()
                        .map(hop -> new CircuitNetwork.Link(hop.from(), hop.to(), slots, hop.length(), false))
                        .toList(),
                Set.of(),
                new Sizing.BitRates(12.5, modulations, 1),
                List.of(RequestMix.evenly(
                        IntStream.rangeClosed(25, 100).asDoubleStream().toArray())),
                demands);
    }

    private static List<Hop> hops() {
        List<Hop> hops = new ArrayList<>();
        for (String fibre : FIBRES.split(", ")) {
            String[] words = fibre.split(" ");
            int one = Integer.parseInt(words[0]) - 1;
            int other = Integer.parseInt(words[1]) - 1;
            double length = Double.parseDouble(words[2]);
            hops.add(new Hop(fibre, one, other, length, null));
            hops.add(new Hop(fibre, other, one, length, null));
        }
        return hops;
    }
}

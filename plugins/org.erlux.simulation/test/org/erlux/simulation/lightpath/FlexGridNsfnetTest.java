package org.erlux.simulation.lightpath;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.erlux.simulation.lightpath.CircuitNetwork.Demand;
import org.erlux.simulation.lightpath.CircuitNetwork.Link;
import org.erlux.simulation.lightpath.Sizing.Modulation;
import org.junit.jupiter.api.Test;

/** First fit on five paths of the flex-grid NSFNET, against an independent simulator's figures, to 3%. */
class FlexGridNsfnetTest {
    private static final int SWITCHES = 14;

    /** For each switch, its neighbours of a higher number, each followed by the distance in km. */
    private static final int[][] ONWARD = {
        {1, 1050, 2, 1500, 7, 2400},
        {2, 600, 3, 750},
        {5, 1800},
        {4, 600, 10, 1950},
        {5, 1200, 6, 600},
        {9, 1050, 13, 1800},
        {7, 750, 9, 1350},
        {8, 750},
        {9, 750, 11, 300, 12, 300},
        {},
        {11, 600, 12, 750},
        {13, 300},
        {13, 150}
    };

    private static final List<Modulation> MODULATIONS = List.of(
            new Modulation(1, 100_000), new Modulation(2, 2500), new Modulation(3, 1250), new Modulation(4, 625));

    private static final Map<List<Object>, List<List<Integer>>> PATHS = new HashMap<>();

    @Test
    void withASpectrumEachWay() {
        Sizing sizing = new Sizing.BitRates(12.5, MODULATIONS, 1);
        assertBlocking(0.05083, nsfnet(100, false, sizing, rates(100), 171.74), Search.PATH, 400_000);
        assertBlocking(0.00679, nsfnet(100, false, sizing, rates(100), 105.79), Search.PATH, 2_000_000);
        assertBlocking(0.04612, nsfnet(100, false, sizing, rates(100), 171.74), Search.SPECTRUM, 400_000);
    }

    @Test
    void withASharedSpectrum() {
        Sizing sizing = new Sizing.BitRates(12.5, MODULATIONS, 0);
        assertBlocking(0.02884, nsfnet(80, true, sizing, rates(50), 130), Search.PATH, 800_000);
        assertBlocking(0.01375, nsfnet(40, true, Circuits.WIDTHS, RequestMix.evenly(1), 200), Search.PATH, 2_000_000);
    }

    private static void assertBlocking(double expected, CircuitNetwork network, Search search, int requests) {
        LightpathResult result = Circuits.run(network, Allocator.of(Fit.FIRST, search), Circuits.requests(requests));
        assertEquals(expected, result.requests().network().orElseThrow().value(), 0.03 * expected);
    }

    private static RequestMix rates(int highest) {
        return RequestMix.evenly(
                IntStream.rangeClosed(25, highest).asDoubleStream().toArray());
    }

    private static CircuitNetwork nsfnet(int slots, boolean shared, Sizing sizing, RequestMix mix, double load) {
        List<Link> links = new ArrayList<>();
        for (int from = 0; from < ONWARD.length; from++) {
            for (int each = 0; each < ONWARD[from].length; each += 2) {
                links.add(new Link(from, ONWARD[from][each], slots, ONWARD[from][each + 1], shared));
            }
        }
        if (!shared) {
            List.copyOf(links)
                    .forEach(link -> links.add(new Link(link.to(), link.from(), slots, link.length(), false)));
        }
        List<Demand> demands = new ArrayList<>();
        double share = load / (SWITCHES * (SWITCHES - 1));
        for (int pair = 0; pair < SWITCHES * SWITCHES; pair++) {
            int from = pair / SWITCHES;
            int to = pair % SWITCHES;
            if (from != to) {
                List<List<Integer>> paths =
                        PATHS.computeIfAbsent(List.of(shared, pair), key -> Circuits.shortest(links, from, to, 5));
                demands.add(new Demand(from, to, 0, share, Circuits.EXPONENTIAL, paths));
            }
        }
        return new CircuitNetwork(links, Set.of(), sizing, List.of(mix), demands);
    }
}

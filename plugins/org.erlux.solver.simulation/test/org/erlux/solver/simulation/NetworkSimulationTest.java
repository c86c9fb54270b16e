package org.erlux.solver.simulation;

import static org.erlux.solver.simulation.PortSimulationTest.assertAgrees;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot.Flow;
import org.erlux.analysis.snapshot.NetworkSnapshot.Hop;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.SharedPool;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Routing;
import org.junit.jupiter.api.Test;

/** The networks are chains: link i leads from switch i to switch i + 1. */
class NetworkSimulationTest {
    private static final ClassSnapshot GOLD = ClassSnapshot.of("gold", new LengthLaw.Exponential(1e-4));
    private static final ClassSnapshot BRONZE = ClassSnapshot.of("bronze", new LengthLaw.Fixed(2e-4));
    private static final List<ClassSnapshot> CLASSES = List.of(GOLD, BRONZE);

    private static final Traffic SLOTTED = new Traffic.Slotted(0.5, 4, new TreeMap<>(Map.of(0, 1.0)));

    /** Erlang B for 2 channels at 1 and at 2 erlangs. */
    private static final double ONE_ERLANG = 0.2;

    private static final double TWO_ERLANGS = 0.4;

    @Test
    void givesTheLossOfLinksDemandsAndTheNetwork() {
        List<PortSnapshot> ports =
                List.of(port(30, Contention.DROP), port(2, Contention.DROP, new Traffic.Poisson(1, 1)));
        NetworkFigures found = simulate(100, ports, flow(0, 2, 0, 1), flow(0, 1, 1, 3), flow(0, 1, 0, 0));
        assertLoss(TWO_ERLANGS, found.demands().get(0), 0);
        assertLoss(TWO_ERLANGS, found.links().get(1), 1);
        assertLoss(TWO_ERLANGS, found.links().get(1), Figure.TOTAL);
        assertLoss(TWO_ERLANGS, found.network(), 0);
        // Gold sends 1 erlang and bronze 3, but in bursts twice as long.
        assertLoss(TWO_ERLANGS / 2.5, found.network(), Figure.TOTAL);
        assertAgrees(
                Figure.exact(Figure.TOTAL, Metrics.THROUGHPUT, 4 - TWO_ERLANGS),
                figure(found.network(), Figure.TOTAL, Metrics.THROUGHPUT));
        assertTrue(found.demands().get(1).get(0).note().startsWith("No loss was seen"));
        assertTrue(found.demands().get(2).get(0).value().isEmpty());
    }

    @Test
    void theTotalLossCountsBurstsAndTheTotalThroughputErlangs() {
        List<PortSnapshot> ports = List.of(port(2, Contention.DROP), port(2, Contention.DROP));
        NetworkFigures found = simulate(100, ports, flow(0, 1, 0, 1), flow(1, 2, 1, 2));
        assertLoss((ONE_ERLANG + TWO_ERLANGS) / 2, found.network(), Figure.TOTAL);
        assertAgrees(
                Figure.exact(Figure.TOTAL, Metrics.THROUGHPUT, 3 - ONE_ERLANG - 2 * TWO_ERLANGS),
                figure(found.network(), Figure.TOTAL, Metrics.THROUGHPUT));
    }

    @Test
    void offsetsThatFollowTheRoutesIsolateTheClasses() {
        PortSnapshot slow = new PortSnapshot(
                1,
                2,
                Conversion.FULL,
                Contention.OFFSET,
                Optional.empty(),
                3e-4,
                CLASSES,
                List.of(new Traffic.Poisson(0, 0.5)));
        PortSnapshot ample = slow.withChannels(1, 30).withTraffic(List.of());
        NetworkFigures found = simulate(100, List.of(slow, ample, ample), flow(0, 1, 0, 0.5), flow(0, 3, 1, 1));
        assertLoss(ONE_ERLANG, found.links().get(0), 0);
    }

    @Test
    void whatCannotBeSimulatedIsNamedAndTheRestIsStillDone() {
        PortSnapshot slotted = port(1, Contention.DROP, SLOTTED);
        List<PortSnapshot> ports =
                List.of(slotted, port(2, Contention.DROP), port(2, Contention.DROP, new Traffic.Poisson(0, 1)));
        NetworkFigures found = simulate(100, ports, flow(0, 2, 0, 1), flow(1, 2, 0, 1), flow(2, 0, 1, 1));
        assertEquals(Set.of(0), found.failedLinks().keySet());
        assertEquals(
                Map.of(
                        0,
                        "Its route leaves by out0, which cannot be simulated.",
                        2,
                        "There is no route from S2 to S0."),
                found.failedDemands());
        assertLoss(TWO_ERLANGS, found.demands().get(1), 0);
        assertLoss(ONE_ERLANG, found.links().get(2), 0);
        assertTrue(figure(found.network(), 1, Metrics.LOSS).value().isEmpty());
        assertEquals(
                "It leaves out 1 demand with no figure. Ports that cannot be simulated are taken to lose nothing.",
                figure(found.network(), Figure.TOTAL, Metrics.LOSS).note());
    }

    @Test
    void aNetworkWithNothingToSendHasNoFigures() {
        NetworkFigures found = simulate(100, List.of(port(2, Contention.DROP)), flow(0, 1, 0, 0));
        assertTrue(found.network().stream().allMatch(figure -> figure.value().isEmpty()));
        assertEquals(Set.of(0), found.demands().keySet());
    }

    @Test
    void delaysThatWouldFillTheMemoryAreShortenedAndItSaysSo() {
        NetworkFigures found = simulate(2e9, List.of(port(2, Contention.DROP)), flow(0, 1, 0, 1));
        assertLoss(ONE_ERLANG, found.network(), 0);
        assertTrue(found.network().get(0).note().startsWith("Propagation delays were divided by 5000,"));
        assertEquals(
                1e4, figure(found.demands().get(0), 0, Metrics.DELAY).value().orElseThrow(), 1e-8);
        assertEquals(1e4, figure(found.network(), 0, Metrics.DELAY).value().orElseThrow(), 1e-6);
    }

    @Test
    void aDelayIsPropagationAndWaitingOverDeliveredBursts() {
        PortSnapshot buffered =
                port(1, Contention.DROP).withBuffer(new BufferSnapshot(2, 2e-4, BufferPolicy.FIFO, List.of(2, 2)));
        List<PortSnapshot> ports = List.of(port(30, Contention.DROP), buffered);
        NetworkFigures found = simulate(40, ports, flow(0, 2, 1, 1), flow(0, 1, 1, 1));
        // Bursts last one step and come at one a step. The next accepted one waits if it comes while the horizon falls
        // through its last step, which every burst leaves it to do whole.
        double waiting = 1 - Math.exp(-1);
        assertAgrees(
                Figure.exact(1, Metrics.DELAY, waiting * 2e-4),
                figure(found.links().get(1), 1, Metrics.DELAY));
        assertAgrees(
                Figure.exact(1, Metrics.DELAY, 4e-4 + waiting * 2e-4),
                figure(found.demands().get(0), 1, Metrics.DELAY));
        assertEquals(
                2e-4, figure(found.demands().get(1), 1, Metrics.DELAY).value().orElseThrow(), 1e-15);
        double delivered =
                1 - figure(found.demands().get(0), 1, Metrics.LOSS).value().orElseThrow();
        assertAgrees(
                Figure.exact(1, Metrics.DELAY, (delivered * (4e-4 + waiting * 2e-4) + 2e-4) / (delivered + 1)),
                figure(found.network(), 1, Metrics.DELAY));
    }

    @Test
    void aSwitchsConvertersCoupleARouteWithAPortThatHasNoLink() {
        PortSnapshot crossed = port(4, Contention.DROP);
        PortSnapshot beside = port(4, Contention.DROP, new Traffic.Poisson(0, 3));
        NetworkFigures found = simulate(sharing(crossed, beside));
        Request request = Request.of("simulation", Settings.parse("arrivals=200000"));
        PortSnapshot alone =
                beside.withSharedPool(new SharedPool(1, List.of(crossed.withTraffic(beside.traffic())), 0));
        List<Figure> expected =
                Solvers.installed().choose(alone, request).method().solve(alone, request.settings(), Progress.NONE);
        for (int link = 0; link < 2; link++) {
            for (Figure known : expected) {
                double value = known.value().orElseThrow();
                assertEquals(
                        value,
                        figure(found.links().get(link), known.rank(), known.metric())
                                .value()
                                .orElseThrow(),
                        0.025 * value);
            }
        }
        assertEquals(
                List.of(Metrics.LOSS, Metrics.SHARED_CONVERTER_USE),
                found.links().get(0).stream().map(Figure::metric).toList());
    }

    @Test
    void convertersThatSlottedSourcesShareAreReported() {
        NetworkFigures found = simulate(sharing(port(4, Contention.DROP), port(4, Contention.DROP, SLOTTED)));
        assertEquals(Set.of(0, 1), found.failedLinks().keySet());
        assertTrue(found.failedLinks().get(0).contains("a pool of its own"));
        assertEquals(Set.of(0), found.failedDemands().keySet());
    }

    /** One switch with one converter, and a demand of 3 erlangs through the first of its two ports. */
    private static NetworkSnapshot sharing(PortSnapshot crossed, PortSnapshot beside) {
        return new NetworkSnapshot(
                CLASSES,
                Routing.HOPS,
                List.of("S0", "S1"),
                List.of(
                        new Hop("out0", 0, 1, 0, crossed.withSharedPool(new SharedPool(1, List.of(beside), 0))),
                        new Hop("out1", 0, 0, 0, beside.withSharedPool(new SharedPool(1, List.of(crossed), 1)))),
                List.of(flow(0, 1, 0, 3)));
    }

    private static NetworkFigures simulate(double kilometres, List<PortSnapshot> ports, Flow... demands) {
        return simulate(new NetworkSnapshot(
                CLASSES,
                Routing.HOPS,
                IntStream.rangeClosed(0, ports.size())
                        .mapToObj(node -> "S" + node)
                        .toList(),
                IntStream.range(0, ports.size())
                        .mapToObj(link -> new Hop("out" + link, link, link + 1, kilometres, ports.get(link)))
                        .toList(),
                List.of(demands)));
    }

    private static NetworkFigures simulate(NetworkSnapshot network) {
        Request request = Request.of("simulation", Settings.parse("arrivals=200000"));
        return Solvers.installed()
                .choose(network, request)
                .method()
                .solve(network, port -> fail("No formula is to be asked"), request.settings(), Progress.NONE);
    }

    private static PortSnapshot port(int wavelengths, Contention contention, Traffic... local) {
        return PortSnapshot.of(wavelengths, contention, CLASSES, List.of(local));
    }

    private static Flow flow(int source, int destination, int rank, double load) {
        return new Flow("demand", source, destination, rank, load, List.of());
    }

    private static Figure figure(List<Figure> figures, int rank, String metric) {
        return new Solution("", "", figures).figure(rank, metric).orElseThrow();
    }

    private static void assertLoss(double expected, List<Figure> figures, int rank) {
        assertAgrees(Figure.exact(rank, Metrics.LOSS, expected), figure(figures, rank, Metrics.LOSS));
    }
}

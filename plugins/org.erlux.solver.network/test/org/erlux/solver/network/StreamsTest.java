package org.erlux.solver.network;

import static org.erlux.solver.network.Sketch.assertClose;
import static org.erlux.solver.network.Sketch.erlangB;
import static org.erlux.solver.network.Sketch.loss;
import static org.erlux.solver.network.Sketch.lossFigure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.solver.Figure;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Demand;
import org.erlux.model.Link;
import org.erlux.model.OutputPort;
import org.erlux.model.Trust;
import org.erlux.routing.Routes;
import org.erlux.teletraffic.OnOffSources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamsTest {
    private static final int[][] NSFNET = {
        {1, 2, 7},
        {0, 2, 3},
        {0, 1, 5},
        {1, 4, 10},
        {3, 5, 6},
        {2, 4, 9, 13},
        {4, 7},
        {0, 6, 8},
        {7, 9, 11, 12},
        {5, 8},
        {3, 11, 12},
        {8, 10, 13},
        {8, 10, 13},
        {5, 11, 12}
    };

    private final Sketch sketch = new Sketch(1e-3);

    /** NSFNET or a ring of 13, with all pairs in classes of these shares, and the busiest link at a channel load. */
    private static Sketch allPairs(String name, int wavelengths, double peak, Contention rule, double... shares) {
        Sketch sketch = new Sketch(new Double[shares.length]);
        int switches = name.equals("ring") ? 13 : NSFNET.length;
        for (int from = 0; from < switches; from++) {
            for (int to : name.equals("ring") ? new int[] {(from + 1) % 13, (from + 12) % 13} : NSFNET[from]) {
                sketch.link(from, to, wavelengths).setContention(rule);
            }
            for (int step = 1; step < switches; step++) {
                for (int rank = 0; rank < shares.length; rank++) {
                    sketch.demand(from, (from + step) % switches, rank, shares[rank]);
                }
            }
        }
        double busiest = Arrays.stream(
                        Routes.of(sketch.inputs().networkSnapshot()).offeredLoads())
                .max()
                .orElseThrow();
        sketch.network.getDemands().forEach(each -> each.setLoad(each.getLoad() * peak * wavelengths / busiest));
        return sketch;
    }

    /**
     * The columns are from independent programs: a simulator, the fixed point, and the product form of the turns. That
     * form forgets that a dropped burst still holds its channel upstream, and so is further above the simulation.
     */
    @ParameterizedTest
    @CsvSource({
        "ring, 32, 0.7, FULL, 0.0263, 0.0342, 0.0284",
        "ring, 16, 0.375, FULL, 9.7e-4, 1.16e-3, 1.00e-3",
        "ring, 4, 0.125, FULL, 4.01e-3, 5.46e-3, 4.08e-3",
        "ring, 8, 0.03, NONE, 0.0489, 0.0931, 0.0491",
        "nsfnet, 32, 0.7, FULL, 3.63e-3, 3.71e-3, 3.66e-3",
        "nsfnet, 32, 0.05, NONE, 0.0579, 0.0690, 0.0580"
    })
    void theReferenceNetworksLoseWithinTwoPercentOfSimulation(
            String name,
            int wavelengths,
            double peak,
            Conversion conversion,
            double simulated,
            double fixedPoint,
            double productForm) {
        Sketch reference = allPairs(name, wavelengths, peak, Contention.DROP, 1);
        reference
                .network
                .getLinks()
                .forEach(link -> link.getFrom().getWavelengths().setConversion(conversion));
        double loss = loss(reference.analyse(), reference.network, 0);
        assertEquals(simulated, loss, 0.02 * simulated);
        assertTrue(loss <= productForm, loss + " is above the product form");
        assertEquals(fixedPoint, loss(reference.analyse("fixed-point"), reference.network, 0), 0.005 * fixedPoint);
    }

    /** The lowest class's loss by Erlux's own simulator, good to 4% or better. */
    @ParameterizedTest
    @CsvSource({
        "ring, 32, 0.7, PREEMPT, 0.5, 0.0601",
        "ring, 32, 0.7, PREEMPT, 0.9, 0.1755",
        "ring, 16, 1.2, PREEMPT, 0.5, 0.701",
        "nsfnet, 16, 0.8, PREEMPT, 0.8, 0.175",
        "ring, 16, 0.6, SEGMENT, 0.5, 9.64e-3",
        "ring, 32, 1.0, DROP, 0.5, 0.196",
        "ring, 128, 0.88, DROP, 0.5, 0.0283"
    })
    void otherRulesAndLoadsComeWithinATenth(
            String name, int wavelengths, double peak, Contention rule, double higher, double simulated) {
        Sketch like = allPairs(name, wavelengths, peak, rule, higher, 1 - higher);
        assertEquals(simulated, loss(like.analyse(), like.network, 1), 0.1 * simulated);
    }

    @Test
    void aMeshAgreesWithTheEquationsSolvedLiterally() {
        Sketch mesh = Sketch.mesh(2, 7, 3, Contention.DROP, 0.35, 1e-3);
        mesh.network.getLinks().get(0).getFrom().getWavelengths().setCount(2);
        mesh.network.getLinks().get(3).getFrom().getWavelengths().setCount(4);
        LiteralStreams literal = new LiteralStreams(mesh.network);
        Outcome outcome = mesh.analyse();
        for (Demand demand : mesh.network.getDemands()) {
            assertClose(literal.loss(demand), loss(outcome, demand, 0));
        }
    }

    @ParameterizedTest
    @CsvSource({"160, 1", "10, 8", "10, 1e5", "4000, 3000"})
    void linksThatOnlyRepeatTheFirstLoseNothing(int channels, double load) {
        OutputPort first = sketch.link(0, 1, channels);
        OutputPort second = sketch.link(1, 2, channels);
        sketch.link(2, 3, channels + 1);
        Demand through = sketch.demand(0, 3, 0, load);
        Outcome outcome = sketch.analyse();
        assertEquals(0, loss(outcome, second, 0));
        assertClose(erlangB(channels, load), loss(outcome, through, 0));
        assertEquals(
                List.of(Trust.EXACT, Trust.APPROXIMATE, Trust.APPROXIMATE),
                Stream.of(first, second, through)
                        .map(subject -> lossFigure(outcome, subject, 0).trust())
                        .toList());
        assertEquals("streams", outcome.solutions().get(second).method());
        assertEquals(
                Optional.of("erlang:exact"), outcome.solutions().get(second).portMethod());
    }

    /** Each channel of a link that does not convert is an on-off sender to the next. */
    @Test
    void wavelengthsThatAreNotConvertedAreOnOffSendersToALinkThatConverts() {
        sketch.link(0, 1, 12).getWavelengths().setConversion(Conversion.NONE);
        OutputPort second = sketch.link(1, 2, 5);
        sketch.demand(0, 2, 0, 4);
        assertClose(new OnOffSources(5, 12, 3).loss(), loss(sketch.analyse(), second, 0));
    }

    @Test
    void withoutConversionEachWavelengthIsANetworkOfTheFibres() {
        Sketch fibres = Sketch.mesh(3, 6, 5, Contention.DROP, 2, 1e-3);
        for (Link link : fibres.network.getLinks()) {
            link.getFrom().setFibres(3);
            link.getFrom().getWavelengths().setConversion(Conversion.NONE);
        }
        Sketch one = Sketch.mesh(3, 6, 3, Contention.DROP, 0.4, 1e-3);
        assertClose(loss(one.analyse(), one.network, 0), loss(fibres.analyse(), fibres.network, 0));
    }

    @Test
    void burstsThatShareAWavelengthUpstreamCannotMeetOnIt() {
        sketch.link(0, 1, 8);
        OutputPort same = sketch.link(1, 2, 8);
        OutputPort other = sketch.link(1, 3, 9);
        Stream.of(same, other).forEach(port -> port.getWavelengths().setConversion(Conversion.NONE));
        sketch.demand(0, 2, 0, 1);
        sketch.demand(0, 3, 0, 1);
        Outcome outcome = sketch.analyse();
        assertEquals(0, loss(outcome, same, 0));
        assertEquals(erlangB(1, 1.0 / 9), loss(outcome, other, 0), 0.005);
    }

    @Test
    void aLocalSourceLosesWhatADemandOfOneHopDoes() {
        Sketch local = new Sketch(1e-3);
        for (Sketch each : List.of(sketch, local)) {
            each.link(0, 1, 10);
            each.link(1, 2, 10);
            each.demand(0, 2, 0, 7);
        }
        Demand near = sketch.demand(1, 2, 0, 1);
        OutputPort port = local.network.getLinks().get(1).getFrom();
        local.poisson(port, 0, 1);
        Outcome outcome = sketch.analyse();
        double ofLink = loss(outcome, sketch.network.getLinks().get(1).getFrom(), 0);
        assertClose(ofLink, loss(local.analyse(), port, 0));
        assertTrue(loss(outcome, near, 0) > ofLink);
    }

    @Test
    void theHighestClassSeesOnlyItselfAndAThinClassKeepsItsDigits() {
        Sketch alone = allPairs("ring", 16, 0.4, Contention.DROP, 1);
        double[] lower = new double[2];
        for (int index = 0; index < 2; index++) {
            Sketch both = allPairs("ring", 16, 0.4, Contention.PREEMPT, 1, index == 0 ? 1e-12 : 1e-100);
            Outcome outcome = both.analyse();
            assertClose(loss(alone.analyse(), alone.network, 0), loss(outcome, both.network, 0));
            lower[index] = loss(outcome, both.network, 1);
        }
        assertClose(lower[0], lower[1]);
    }

    /** What the links of a one-way ring carry cannot exceed their channels, and is the same on each. */
    @ParameterizedTest
    @CsvSource({"40, 32, 2, DROP", "20, 300, 40, DROP", "60, 20, 1e4, DROP", "9, 8, 1e7, SEGMENT", "30, 16, 9, PREEMPT"
    })
    void aOneWayRingSettlesHoweverOverloaded(int switches, int channels, double load, Contention rule) {
        Sketch ring = new Sketch(null, null);
        for (int node = 0; node < switches; node++) {
            ring.link(node, (node + 1) % switches, channels).setContention(rule);
            ring.demand(node, (node + switches - 1) % switches, 0, load / 2);
            ring.demand(node, (node + switches - 1) % switches, 1, load / 2);
        }
        Outcome outcome = ring.analyse();
        assertEquals(List.of(), outcome.failures());
        double[] losses = ring.network.getLinks().stream()
                .mapToDouble(link -> loss(outcome, link.getFrom(), Figure.TOTAL))
                .toArray();
        IntStream.range(1, switches).forEach(link -> assertClose(losses[0], losses[link]));
        double delivered = load * (1 - loss(outcome, ring.network, Figure.TOTAL));
        assertTrue(delivered * (switches - 1) < channels);
    }

    @Test
    void aPortThatItCannotExpressKeepsItsMethod() {
        sketch.link(0, 1, 10);
        OutputPort kept = sketch.link(1, 2, 8);
        sketch.network.getLinks().forEach(link -> link.getFrom().setContention(Contention.SEGMENT));
        sketch.demand(0, 2, 0, 7);
        Outcome streams = sketch.analyse("time-average");
        assertEquals(
                Optional.of("segmentation:time-average"),
                streams.solutions().get(kept).portMethod());
        assertTrue(lossFigure(streams, kept, 0).note().startsWith("Traffic from other links is taken as Poisson."));

        Sketch wide = new Sketch(1e-3);
        wide.link(0, 1, 30_000);
        OutputPort next = wide.link(1, 2, 20_000);
        wide.demand(0, 2, 0, 19_900);
        assertClose(erlangB(20_000, 19_900), loss(wide.analyse(), next, 0));
    }
}

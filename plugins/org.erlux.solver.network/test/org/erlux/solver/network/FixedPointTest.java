package org.erlux.solver.network;

import static org.erlux.solver.network.Sketch.assertClose;
import static org.erlux.solver.network.Sketch.erlangB;
import static org.erlux.solver.network.Sketch.loss;
import static org.erlux.solver.network.Sketch.lossFigure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Contention;
import org.erlux.model.Demand;
import org.erlux.model.Exponential;
import org.erlux.model.Link;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.Trust;
import org.erlux.routing.ModelRoutes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedPointTest {
    private final Sketch sketch = new Sketch(1e-3);

    /** On one channel, Poisson bursts of 1 erlang lose a half beside a sender that is on for half of the time. */
    @Test
    void aDemandIsNotGivenTheLossOfASenderOfItsClass() {
        for (int rank : new int[] {0, 1}) {
            Sketch sketch = new Sketch(null, null);
            OutputPort port = sketch.link(0, 1, 1);
            port.setContention(Contention.SEGMENT);
            sketch.sender(port, rank, 0.5);
            Demand demand = sketch.demand(0, 1, 0, 1);
            Outcome outcome = sketch.analyse("fixed-point");
            if (rank == 0) {
                assertTrue(outcome.failures().stream()
                        .anyMatch(failure -> failure.reason().contains("simulation")));
            } else {
                Sketch.assertClose(0.5, Sketch.loss(outcome, demand, 0));
            }
        }
    }

    @Test
    void aLinkIsThinnedByTheLinksUpstreamOnly() {
        OutputPort first = sketch.link(0, 1, 10);
        OutputPort second = sketch.link(1, 2, 12);
        Demand through = sketch.demand(0, 2, 0, 8);
        Demand near = sketch.demand(0, 1, 0, 1);
        sketch.poisson(second, 0, 3);
        Outcome outcome = sketch.analyse("fixed-point");
        double firstLoss = erlangB(10, 9);
        double secondLoss = erlangB(12, 8 * (1 - firstLoss) + 3);
        double endToEnd = 1 - (1 - firstLoss) * (1 - secondLoss);
        assertClose(firstLoss, loss(outcome, first, 0));
        assertClose(secondLoss, loss(outcome, second, 0));
        assertClose(endToEnd, loss(outcome, through, 0));
        assertClose((8 * endToEnd + firstLoss) / 9, loss(outcome, sketch.network, Figure.TOTAL));
        assertEquals(
                List.of(Trust.EXACT, Trust.EXACT, Trust.APPROXIMATE, Trust.APPROXIMATE, Trust.APPROXIMATE),
                Stream.of(first, near, second, through, sketch.network)
                        .map(subject -> lossFigure(outcome, subject, 0).trust())
                        .toList());
    }

    @Test
    void overClassesANetworkOfOneLinkLosesWhatItsPortDoes() {
        Sketch two = new Sketch(null, null);
        ((Exponential) two.network.getClasses().get(1).getBurstLength()).setMean(1e-6);
        OutputPort port = two.link(0, 1, 8);
        port.setContention(Contention.PREEMPT);
        two.demand(0, 1, 0, 3);
        two.demand(0, 1, 1, 3);
        Outcome outcome = two.analyse("fixed-point");
        assertClose(loss(outcome, port, Figure.TOTAL), loss(outcome, two.network, Figure.TOTAL));
    }

    @Test
    void tinyLossesAddUpAlongARoute() {
        IntStream.range(0, 3).forEach(node -> sketch.link(node, node + 1, 160));
        Demand demand = sketch.demand(0, 3, 0, 1);
        double each = erlangB(160, 1);
        assertTrue(each > 0 && each < 1e-280);
        assertClose(3 * each, loss(sketch.analyse("fixed-point"), demand, 0));
    }

    /** By symmetry every link has one loss B, the root of B = E(k, a·(1 + (1 − B) + … )), found here by bisection. */
    @ParameterizedTest
    @CsvSource({"5, 8, 1.5", "40, 32, 2", "40, 1000, 40", "60, 200, 1e4"})
    void aOneWayRingSettlesHoweverOverloaded(int switches, int channels, double load) {
        for (int node = 0; node < switches; node++) {
            sketch.link(node, (node + 1) % switches, channels);
            sketch.demand(node, (node + switches - 1) % switches, 0, load);
        }
        double low = 0;
        double high = 1;
        for (int halving = 0; halving < 200; halving++) {
            double b = (low + high) / 2;
            double offered = IntStream.range(0, switches - 1)
                    .mapToDouble(hop -> load * Math.pow(1 - b, hop))
                    .sum();
            if (erlangB(channels, offered) > b) {
                low = b;
            } else {
                high = b;
            }
        }
        Outcome outcome = sketch.analyse("fixed-point");
        for (Link link : sketch.network.getLinks()) {
            assertClose(low, loss(outcome, link.getFrom(), 0));
        }
    }

    /** The equations are written out again demand by demand, and each port is solved on its own. */
    @ParameterizedTest
    @CsvSource({"DROP, 0.4", "DROP, 30", "PREEMPT, 0.6", "PREEMPT, 5", "PREEMPT, 1e3", "SEGMENT, 1", "OFFSET, 0.6"})
    void theFiguresOfAMeshSatisfyTheEquations(Contention rule, double load) {
        Sketch mesh = Sketch.mesh(11, 12, 24, rule, load, 1e-6, null);
        Outcome outcome = mesh.analyse("fixed-point");
        assertEquals(List.of(), outcome.failures());
        Map<Link, List<Traffic>> offered = new HashMap<>();
        for (Demand demand : mesh.network.getDemands()) {
            int rank = mesh.network.getClasses().indexOf(demand.getTrafficClass());
            double lost = 0;
            double passing = 1;
            for (Link link : ModelRoutes.of(demand)) {
                offered.computeIfAbsent(link, key -> new ArrayList<>())
                        .add(new Traffic.Poisson(rank, demand.getLoad() * passing));
                lost += passing * loss(outcome, link.getFrom(), rank);
                passing *= 1 - loss(outcome, link.getFrom(), rank);
            }
            assertClose(lost, loss(outcome, demand, rank));
        }
        Inputs inputs = mesh.inputs();
        offered.forEach((link, traffic) -> {
            Solution alone = Solvers.installed()
                    .solve(inputs.snapshot(link.getFrom()).withTraffic(traffic), Request.DEFAULT, Progress.NONE);
            for (int rank = 0; rank < 2; rank++) {
                assertClose(
                        alone.figure(rank, Metrics.LOSS).orElseThrow().value().orElseThrow(),
                        loss(outcome, link.getFrom(), rank));
            }
        });
    }

    @Test
    void aDemandWithNoRouteOrNoLoadDoesNotStopTheRest() {
        sketch.link(0, 1, 4);
        Demand carried = sketch.demand(0, 1, 0, 2);
        Demand idle = sketch.demand(0, 1, 0, 0);
        sketch.demand(1, 0, 0, 5);
        Outcome outcome = sketch.analyse("fixed-point");
        assertEquals(
                List.of("D2: There is no route from S1 to S0."),
                outcome.failures().stream().map(Failure::describe).toList());
        assertClose(erlangB(4, 2), loss(outcome, carried, 0));
        assertTrue(lossFigure(outcome, idle, 0).value().isEmpty());
        assertEquals(
                "It leaves out 1 demand with no figure.",
                lossFigure(outcome, sketch.network, 0).note());
    }

    @Test
    void aDemandIsGivenTheOffsetOfItsOwnRoute() {
        Sketch line = new Sketch(null, null);
        IntStream.range(0, 3).forEach(node -> line.link(node, node + 1, 8).setContention(Contention.OFFSET));
        line.network.getSwitches().forEach(node -> node.setProcessingTime(1e-6));
        line.network.getClasses().get(1).setLongestBurst(1e-4);
        Demand high = line.demand(0, 3, 0, 1);
        Demand low = line.demand(0, 2, 1, 1);
        Map<Subject, Solution> solutions = line.analyse("fixed-point").solutions();
        assertClose(
                3e-6 + 1e-4 + 2e-6,
                solutions
                        .get(high)
                        .figure(0, Metrics.OFFSET)
                        .orElseThrow()
                        .value()
                        .orElseThrow());
        assertClose(
                2e-6,
                solutions
                        .get(low)
                        .figure(1, Metrics.OFFSET)
                        .orElseThrow()
                        .value()
                        .orElseThrow());
    }

    @Test
    void loadsThatNeverSettleAreAnErrorAndNoFigure() {
        sketch.link(0, 1, 1);
        sketch.link(1, 0, 1);
        sketch.link(1, 2, 1);
        sketch.link(2, 0, 1);
        sketch.demand(0, 2, 0, 1);
        sketch.demand(2, 1, 0, 1);
        sketch.demand(1, 0, 0, 1).getRoute().addAll(sketch.network.getLinks().subList(2, 4));
        PortMethod cliff = new PortMethod() {
            @Override
            public String name() {
                return "cliff";
            }

            @Override
            public String description() {
                return "Loses nothing up to 1.5 erlangs, and nearly all beyond.";
            }

            @Override
            public Applicability check(PortSnapshot port) {
                return new Applicability.Applies(Trust.EXACT, true);
            }

            @Override
            public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
                return List.of(Figure.exact(0, Metrics.LOSS, port.offeredLoad() > 1.5 ? 0.9 : 0));
            }
        };
        NetworkSnapshot network = sketch.inputs().networkSnapshot();
        for (NetworkMethod method : new NetworkSolver().networkMethods()) {
            SolverException error = assertThrows(
                    SolverException.class, () -> method.solve(network, port -> cliff, Settings.NONE, Progress.NONE));
            assertTrue(error.getMessage().contains("had not settled"), error.getMessage());
        }
    }
}

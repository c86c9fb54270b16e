package org.erlux.acceptance.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Contention;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.PoissonSource;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.Subject;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.Trust;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.erlux.study.advice.Consultation;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.advice.Topic;
import org.erlux.study.cuts.Cut;
import org.erlux.study.cuts.LinkCuts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small models on which formulas, simulators and recommendations once disagreed. */
class OffsetsAndTotalsTest {
    /** Erlang B for 2, 4 and 8 erlangs on 8 channels, as exact fractions. */
    private static final double B2 = 2.0 / 2327;

    private static final double B4 = 512.0 / 16831;
    private static final double B8 = 131_072.0 / 556_403;
    private static final Request SIMULATION = Request.of("simulation", Settings.NONE.with("arrivals", 300_000));

    static Network load(String name) throws IOException {
        return ModelFiles.load(Path.of(
                System.getProperty("erlux.root"),
                "releng/org.erlux.acceptance/test/org/erlux/acceptance/figures",
                name + ".erlux"));
    }

    private static Solution solve(Subject subject, Request request) {
        Network network = Models.networkOf(subject);
        return new Analysis(Solvers.installed(), new Inputs(network), List.of(network), request)
                .run(Progress.NONE)
                .solutions()
                .get(subject);
    }

    private static Figure figure(Subject subject, int rank, String metric) {
        return solve(subject, Request.DEFAULT).figure(rank, metric).orElseThrow();
    }

    private static void assertExact(double expected, Figure figure) {
        assertEquals(Trust.EXACT, figure.trust(), figure.note());
        assertEquals(expected, figure.value().orElseThrow(), 1e-9 * expected);
    }

    private static void assertApproximate(String cause, Figure figure) {
        assertEquals(Trust.APPROXIMATE, figure.trust());
        assertTrue(figure.note().contains(cause), figure.note());
    }

    /** Within twice the half-width, so that a change of the random streams does not fail it by chance. */
    private static void assertSimulated(double expected, Subject subject, int rank, String metric) {
        Figure figure = solve(subject, SIMULATION).figure(rank, metric).orElseThrow();
        Figure.Interval interval = figure.interval().orElseThrow();
        assertEquals(expected, figure.value().orElseThrow(), interval.high() - interval.low());
        assertTrue(interval.high() < 2 * expected);
    }

    private static Recommendation recommend(Network network, String question) {
        return new Consultation(
                        Solvers.installed(),
                        Recommenders.installed(),
                        new Inputs(network),
                        List.of(network),
                        Topic.of(question))
                .run(Progress.NONE)
                .store()
                .get(0);
    }

    private static OutputPort firstPort(Network network) {
        return Models.portsOf(network).get(0);
    }

    private static void addSource(OutputPort port, int rank, double load) {
        PoissonSource source = ErluxFactory.eINSTANCE.createPoissonSource();
        source.setId("local");
        source.setOutput(port);
        source.setTrafficClass(Models.networkOf(port).getClasses().get(rank));
        source.setLoad(load);
        ((Switch) port.eContainer()).getSources().add(source);
    }

    @ParameterizedTest
    @ValueSource(strings = {"offset-stated", "offset-stated-port"})
    void aClassClearsTheOffsetThatALowerOneStates(String name) throws IOException {
        Network network = load(name);
        Subject gold = network.getDemands().isEmpty()
                ? firstPort(network)
                : network.getDemands().get(0);
        assertExact(110e-6, figure(gold, 0, Metrics.OFFSET));
        assertExact(B2, figure(gold, 0, Metrics.LOSS));
        assertSimulated(B2, gold, 0, Metrics.LOSS);
        Recommendation advice = recommend(network, "offsets");
        assertEquals(List.of(110e-6, 100e-6), advice.getProposed());
        assertEquals(advice.getProposed(), advice.getCurrent());
        assertTrue(advice.getNote().contains("silver is kept"), advice.getNote());
    }

    @Test
    void offsetsThatDifferByRouteAreNotTakenAsEqual() throws IOException {
        Network network = load("offset-hops");
        assertApproximate("differ by route", figure(network.getDemands().get(0), 0, Metrics.LOSS));
        assertApproximate("differ by route", figure(firstPort(network), 0, Metrics.LOSS));

        network.getClasses().get(0).setOffsetTime(2e-5);
        assertExact(B4, figure(network.getDemands().get(0), 0, Metrics.LOSS));
        assertSimulated(B4, network.getDemands().get(0), 0, Metrics.LOSS);
    }

    @Test
    void aLocalSourceHasAShorterRouteThanADemandThatGoesOn() throws IOException {
        Network network = load("offset-hops");
        network.getDemands().remove(0);
        assertExact(729.0 / 89_641, figure(firstPort(network), 0, Metrics.LOSS));
        addSource(firstPort(network), 0, 1);
        assertApproximate("differ by route", figure(firstPort(network), 0, Metrics.LOSS));
    }

    @Test
    void aStatedOffsetMustClearTheLongestRouteBelowIt() throws IOException {
        Network network = load("offset-hops");
        TrafficClass top = EcoreUtil.copy(load("offset-stated").getClasses().get(0));
        top.setId("top");
        top.setOffsetTime(2.15e-4);
        network.getClasses().add(0, top);
        network.getClasses().get(1).setLongestBurst(2e-4);
        addSource(firstPort(network), 0, 2);
        assertApproximate("too short", figure(firstPort(network), 0, Metrics.LOSS));

        top.setOffsetTime(2.2e-4);
        assertExact(B2, figure(firstPort(network), 0, Metrics.LOSS));
    }

    @Test
    void burstsThatOutlastTheirBoundLeaveTheClassAboveApproximate() throws IOException {
        Network network = load("offset-stated-port");
        network.getClasses().get(1).setLongestBurst(5e-6);
        assertApproximate("lasts longer than its longest burst", figure(firstPort(network), 0, Metrics.LOSS));

        Network withUnbounded = EcoreUtil.copy(network);
        TrafficClass bulk = load("total").getClasses().get(1);
        withUnbounded.getClasses().add(bulk);
        withUnbounded.getClasses().get(1).setOffsetTime(null);
        addSource(firstPort(withUnbounded), 2, 1);
        assertApproximate("lasts longer", figure(firstPort(withUnbounded), 0, Metrics.LOSS));

        network.getClasses().get(0).setOffsetTime(110e-6);
        assertExact(B2, figure(firstPort(network), 0, Metrics.LOSS));
    }

    @Test
    void burstsWithNoBoundAreSimulatedAllButWhollyCleared() throws IOException {
        Network network = load("offset-stated-port");
        network.getClasses()
                .get(1)
                .setBurstLength(load("offset-hops").getClasses().get(0).getBurstLength());
        assertSimulated(B2, firstPort(network), 0, Metrics.LOSS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"slotted-on-route", "slotted-no-converters"})
    void whatRandomModelsHaveRefutedNowAgrees(String name) throws IOException {
        Network network = load(name);
        List<CrossCheck.Claim> claims = CrossCheck.claimsOf(network);
        assertFalse(claims.isEmpty());
        CrossCheck check = new CrossCheck();
        check.check(network, claims, 0);
        assertEquals(List.of(), check.refuted());
    }

    @Test
    void theTotalLossCountsBurstsAndTheTotalThroughputErlangs() throws IOException {
        Network network = load("total");
        double loss = (2e6 * B2 + 8e4 * B8) / (2e6 + 8e4);
        double throughput = 2 * (1 - B2) + 8 * (1 - B8);
        assertExact(loss, figure(network, Figure.TOTAL, Metrics.LOSS));
        assertExact(throughput, figure(network, Figure.TOTAL, Metrics.THROUGHPUT));
        assertSimulated(loss, network, Figure.TOTAL, Metrics.LOSS);
        assertSimulated(throughput, network, Figure.TOTAL, Metrics.THROUGHPUT);
        Cut intact = new LinkCuts(Solvers.installed(), new Inputs(network), Request.DEFAULT, false)
                .run(Progress.NONE)
                .intact();
        assertEquals(loss, intact.harm().orElseThrow().loss(), 1e-9 * loss);
    }

    @Test
    void thePortsThroughputAtItsAdmissibleLoadIsTheSumOfItsClasses() throws IOException {
        Network network = load("offset-stated-port");
        firstPort(network).setContention(Contention.PREEMPT);
        for (int rank = 0; rank < 2; rank++) {
            network.getClasses()
                    .get(rank)
                    .setBurstLength(load("total").getClasses().get(rank).getBurstLength());
        }
        double[] throughputs = recommend(network, "load").getAfter().stream()
                .filter(result -> result.getMetric().equals(Metrics.THROUGHPUT))
                .mapToDouble(Result::getValue)
                .toArray();
        assertEquals(throughputs[0] + throughputs[1], throughputs[2], 1e-12);
    }
}

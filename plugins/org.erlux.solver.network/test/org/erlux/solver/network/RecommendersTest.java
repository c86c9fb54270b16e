package org.erlux.solver.network;

import static org.erlux.solver.network.Sketch.erlangB;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Demand;
import org.erlux.model.Link;
import org.erlux.model.Recommendation;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.study.advice.Advice;
import org.erlux.study.advice.Consultation;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.advice.Topic;
import org.erlux.study.cuts.CutRanking;
import org.erlux.study.cuts.LinkCuts;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Targets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecommendersTest {
    private Request request = Request.DEFAULT;

    private Advice ask(Sketch sketch, String question, TrafficClass only) {
        Topic topic = new Topic(question, Optional.ofNullable(only), request);
        return new Consultation(
                        Solvers.installed(), Recommenders.installed(), sketch.inputs(), List.of(sketch.network), topic)
                .run(Progress.NONE);
    }

    private Recommendation apply(Sketch sketch, String question, TrafficClass only) {
        Advice advice = ask(sketch, question, only);
        assertEquals(List.of(), advice.failures());
        Recommendation recommendation = advice.store().get(0);
        assertTrue(recommendation.isFeasible());
        Recommenders.installed().apply(recommendation);
        return recommendation;
    }

    /** The largest loss ÷ target of any demand or port, by a fresh analysis. */
    private double worstRatio(Sketch sketch) {
        Targets targets = new Targets(sketch.inputs().networkSnapshot().classes());
        Outcome outcome = sketch.analyse(request);
        assertEquals(List.of(), outcome.failures());
        return outcome.solutions().values().stream()
                .mapToDouble(each -> targets.worstRatio(each.figures()))
                .max()
                .orElseThrow();
    }

    @Test
    void offsetsCoverEachClassesSlowestRouteAndTheBurstsBelow() {
        Sketch sketch = new Sketch(1e-3, 0.5);
        IntStream.range(0, 3).forEach(node -> sketch.link(node, node + 1, 8).setContention(Contention.OFFSET));
        sketch.network.getSwitches().forEach(node -> node.setProcessingTime(1e-6));
        sketch.demand(0, 3, 0, 1);
        sketch.demand(0, 1, 0, 1);
        sketch.demand(1, 3, 1, 2);
        TrafficClass low = sketch.network.getClasses().get(1);
        assertTrue(ask(sketch, "offsets", null).failures().get(0).reason().contains("give class1 one"));

        low.setLongestBurst(1e-4);
        sketch.network.getClasses().get(0).setOffsetTime(2e-6);
        assertFalse(sketch.analyse().failures().isEmpty());
        // The low class has 2 hops; the high one has 3, and must also clear the low one's offset and longest burst.
        assertEquals(List.of(105e-6, 2e-6), apply(sketch, "offsets", null).getProposed());
        assertTrue(worstRatio(sketch) <= 1);
    }

    static Stream<Sketch> networks() {
        Sketch unconverted = Sketch.mesh(4, 5, 8, Contention.DROP, 1, 1e-2);
        unconverted
                .network
                .getLinks()
                .forEach(link -> link.getFrom().getWavelengths().setConversion(Conversion.NONE));
        Sketch local = Sketch.mesh(5, 6, 400, Contention.SEGMENT, 2, 1e-4, 1e-2);
        local.poisson(local.network.getLinks().get(0).getFrom(), 0, 20);
        local.poisson(local.link(0, 6, 3), 0, 5);
        local.link(6, 0, 9);
        return Stream.of(
                Sketch.mesh(1, 9, 4, Contention.DROP, 1, 1e-4),
                Sketch.mesh(2, 7, 64, Contention.DROP, 3, 0.3),
                Sketch.mesh(3, 7, 16, Contention.PREEMPT, 1, 1e-9, null),
                unconverted,
                local);
    }

    @ParameterizedTest
    @MethodSource("networks")
    void theWavelengthsMeetEveryTargetAndNoLinkCanGiveOneUp(Sketch sketch) {
        Recommendation recommendation = apply(sketch, "wavelengths", null);
        assertTrue(worstRatio(sketch) <= 1);
        Sketch.assertClose(
                Sketch.loss(sketch.analyse(request), sketch.network, 0),
                recommendation.getAfter().get(0).getValue());
        for (Link link : sketch.network.getLinks()) {
            Wavelengths wavelengths = link.getFrom().getWavelengths();
            int count = wavelengths.getCount();
            if (count > 1) {
                wavelengths.setCount(count - 1);
                assertTrue(worstRatio(sketch) > 1, link.getFrom().getName());
                wavelengths.setCount(count);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("networks")
    void soDoThoseOfTheFixedPoint(Sketch sketch) {
        request = Request.of("fixed-point", Settings.NONE);
        theWavelengthsMeetEveryTargetAndNoLinkCanGiveOneUp(sketch);
    }

    /** The demands that miss their targets, in the intact network and after each cut, by fresh analyses. */
    private int missesOverAllCuts(Sketch sketch) {
        CutRanking ranking = new LinkCuts(Solvers.installed(), sketch.inputs(), request, false).run(Progress.NONE);
        return Stream.concat(Stream.of(ranking.intact()), ranking.cuts().stream())
                .map(cut -> cut.harm().orElseThrow())
                .mapToInt(harm -> harm.missed() - harm.cutOff())
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"streams, DROP", "streams, PREEMPT", "fixed-point, DROP"})
    void survivableWavelengthsMeetTheTargetsAfterEveryCutAndNoLinkCanGiveOneUp(String method, Contention rule) {
        request = Request.of(method, Settings.NONE);
        Sketch sketch = Sketch.mesh(8, 5, 4, rule, 0.5, 1e-5, 1e-3);
        apply(sketch, "wavelengths", null);
        assertTrue(missesOverAllCuts(sketch) > 0);
        String note = apply(sketch, "survivable-wavelengths", null).getNote();
        assertTrue(note.contains("After any single cut, every demand meets its target."), note);
        assertEquals(0, missesOverAllCuts(sketch));
        for (Link link : sketch.network.getLinks()) {
            Wavelengths wavelengths = link.getFrom().getWavelengths();
            wavelengths.setCount(wavelengths.getCount() - 1);
            assertTrue(missesOverAllCuts(sketch) > 0, link.getFrom().getName());
            wavelengths.setCount(wavelengths.getCount() + 1);
        }
    }

    @Test
    void aSpareLinkIsSizedAndACutThatDisconnectsIsNamed() {
        Sketch sketch = new Sketch(1e-3);
        sketch.link(0, 1, 1);
        sketch.link(0, 1, 1);
        sketch.link(1, 2, 1);
        sketch.demand(0, 1, 0, 10);
        sketch.demand(1, 2, 0, 1);
        Recommendation found =
                ask(sketch, "survivable-wavelengths", null).store().get(0);
        assertTrue(erlangB(21, 10) <= 1e-3 && erlangB(20, 10) > 1e-3);
        assertEquals(List.of(21.0, 21.0, 6.0), found.getProposed());
        assertFalse(found.isFeasible());
        assertTrue(
                found.getNote()
                        .endsWith("1 cut disconnects demands, and no wavelengths can help those: S1 → S2 (1 demand)."),
                found.getNote());
    }

    @Test
    void aSingleLinkGetsWhatErlangBSays() {
        Sketch sketch = new Sketch(1e-4);
        sketch.link(0, 1, 1);
        sketch.demand(0, 1, 0, 86.2);
        assertTrue(erlangB(120, 86.2) <= 1e-4 && erlangB(119, 86.2) > 1e-4);
        assertEquals(List.of(120.0), apply(sketch, "wavelengths", null).getProposed());
    }

    @ParameterizedTest
    @MethodSource("networks")
    void theLoadBringsTheWorstLossToItsTarget(Sketch sketch) {
        apply(sketch, "load", null);
        double ratio = worstRatio(sketch);
        assertTrue(ratio <= 1 && ratio > 1 - 1e-5, "loss ÷ target is " + ratio);
    }

    @Test
    void oneClassIsScaledWithTheOthersFixed() {
        Sketch sketch = Sketch.mesh(6, 6, 32, Contention.PREEMPT, 0.5, 1e-6, 1e-2);
        List<Demand> demands = sketch.network.getDemands();
        double[] before = {demands.get(0).getLoad(), demands.get(1).getLoad()};
        double factor = apply(sketch, "load", sketch.network.getClasses().get(1))
                .getProposed()
                .get(0);
        assertEquals(before[0], demands.get(0).getLoad());
        Sketch.assertClose(before[1] * factor, demands.get(1).getLoad());
        assertEquals(1, worstRatio(sketch), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wavelengths", "load"})
    void aTargetIsAskedForAndAnUnsolvablePortIsNamed(String question) {
        Sketch sketch = new Sketch((Double) null);
        sketch.slotted(sketch.link(0, 1, 1));
        sketch.demand(0, 1, 0, 1);
        assertInstanceOf(
                Answer.NeedsTarget.class, ask(sketch, question, null).answers().get(sketch.network));
        sketch.network.getClasses().get(0).setLossTarget(1e-3);
        assertTrue(ask(sketch, question, null).failures().get(0).reason().startsWith("S0/out0: No formula solves"));
    }

    @Test
    void aTargetOutOfReachNamesTheLinkAndTheRemedy() {
        Sketch sketch = new Sketch(1e-9);
        sketch.link(0, 1, 8).getWavelengths().setConversion(Conversion.NONE);
        sketch.demand(0, 1, 0, 1);
        String reason = ask(sketch, "wavelengths", null).failures().get(0).reason();
        assertTrue(reason.contains("S0/out0") && reason.endsWith("Add fibres, or conversion."), reason);
    }
}

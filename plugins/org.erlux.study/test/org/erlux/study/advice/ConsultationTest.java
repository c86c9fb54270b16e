package org.erlux.study.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.SlottedSource;
import org.erlux.model.query.Models;
import org.erlux.study.Fixtures;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.Targets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsultationTest {
    private static Advice ask(OutputPort port, Topic topic) {
        Inputs inputs = new Inputs(Models.networkOf(port));
        return new Consultation(Fixtures.SOLVERS, Fixtures.RECOMMENDERS, inputs, List.of(port), topic)
                .run(Progress.NONE);
    }

    private static Recommendation recommend(OutputPort port, String question) {
        return ask(port, Topic.of(question)).store().get(0);
    }

    private static OutputPort targeted(int wavelengths, double target, double... loads) {
        OutputPort port = Fixtures.port(wavelengths, loads);
        Fixtures.classOf(port, 0).setLossTarget(target);
        return port;
    }

    private static Topic loadOf(OutputPort port, int rank) {
        return new Topic("load", Optional.of(Fixtures.classOf(port, rank)), Request.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 400})
    void findsTheFewestWavelengths(int present) {
        OutputPort port = targeted(present, 1e-6, 20);
        Fixtures.RECOMMENDERS.apply(recommend(port, "wavelengths"));
        int count = port.getWavelengths().getCount();
        assertTrue(Fixtures.erlangB(count, 20) <= 1e-6 && Fixtures.erlangB(count - 1, 20) > 1e-6);
        assertEquals(List.of(), port.getRecommendations());
    }

    @Test
    void findsAnAnswerJustWithinTheLimitOfTheMethod() {
        double target = Fixtures.erlangB(Fixtures.MOST_CHANNELS - 1, 400);
        assertEquals(
                List.of(Fixtures.MOST_CHANNELS - 1.0),
                recommend(targeted(10, target, 400), "wavelengths").getProposed());
    }

    @Test
    void saysWhyNoNumberOfWavelengthsWillDo() {
        Recommendation found = recommend(targeted(10, 1e-6, 600), "wavelengths");
        assertFalse(found.isFeasible());
        assertFalse(Changes.exist(found));
        assertTrue(found.getNote().contains("only small ports"), found.getNote());
    }

    /** Neuts, Vu and Zukerman read 0.72 and 0.03 off their figures; to four places they are these. */
    @ParameterizedTest
    @CsvSource({"120, 0.7184", "3, 0.0289"})
    void findsTheAdmissibleLoad(int channels, double channelLoad) {
        OutputPort port = targeted(channels, 1e-4, 1, 3);
        Recommendation found = recommend(port, "load");
        assertTrue(
                found.getAfter().stream().anyMatch(result -> result.getMetric().equals(Metrics.THROUGHPUT)));
        Fixtures.RECOMMENDERS.apply(found);
        double load = Fixtures.snapshot(port).offeredLoad();
        assertEquals(channelLoad, load / channels, 5e-5);
        assertTrue(Fixtures.erlangB(channels, load) <= 1e-4 && Fixtures.erlangB(channels, load * (1 + 1e-7)) > 1e-4);
    }

    @Test
    void scalesOneClassOfASlottedSourceAndLeavesTheOther() {
        OutputPort port = targeted(4, 0.1, 1, 1);
        Fixtures.makeSlotted(port, 16, 1);
        Fixtures.RECOMMENDERS.apply(ask(port, loadOf(port, 1)).store().get(0));
        PortSnapshot applied = Fixtures.snapshot(port);
        assertEquals(0.5, applied.offeredLoad(0), 1e-14);
        assertEquals(0.1, Fixtures.erlangB(4, applied.offeredLoad()), 1e-8);
    }

    @Test
    void stopsAtWhatTheSourcesCanSend() {
        OutputPort port = targeted(100, 0.1, 1);
        SlottedSource source = Fixtures.makeSlotted(port, 3, 0.7);
        Recommendation found = recommend(port, "load");
        assertTrue(found.getNote().contains("can send no more"));
        Fixtures.RECOMMENDERS.apply(found);
        assertTrue(source.getLoad() <= 3 && source.getLoad() > 2.999_999);
    }

    @Test
    void saysSoWhenTheOtherClassesAloneMissTheTarget() {
        OutputPort port = targeted(4, 1e-3, 3, 1);
        Recommendation found = ask(port, loadOf(port, 1)).store().get(0);
        assertFalse(found.isFeasible());
        assertTrue(found.getNote().contains("class 1 loses 0.206"), found.getNote());
    }

    @Test
    void asksForATarget() {
        OutputPort port = Fixtures.port(4, 1);
        Advice advice = ask(port, Topic.of("load"));
        assertInstanceOf(Answer.NeedsTarget.class, advice.answers().get(port));
        assertEquals(List.of(), advice.store());
    }

    @Test
    void keepsOneRecommendationAQuestionAndRefusesAStaleOne() {
        OutputPort port = targeted(4, 1e-3, 3);
        Recommendation first = recommend(port, "wavelengths");
        assertSame(first, recommend(port, "wavelengths"));
        Fixtures.classOf(port, 0).setLossTarget(1e-4);
        assertThrows(SolverException.class, () -> Fixtures.RECOMMENDERS.apply(first));
        assertEquals(4, port.getWavelengths().getCount());
        assertEquals(List.of(recommend(port, "wavelengths")), port.getRecommendations());
    }

    @Test
    void dropsAnAnswerWhoseInputsChangedMeanwhile() {
        OutputPort port = targeted(4, 1e-3, 3);
        Advice advice = ask(port, Topic.of("wavelengths"));
        port.setFibres(2);
        assertEquals(List.of(), advice.store());
    }

    @Test
    void aSimulationThatSawNoLossProvesNoTightTarget() {
        Targets targets = new Targets(Fixtures.snapshot(targeted(4, 1e-9, 1)).classes());
        Figure none = Figure.simulated(0, Metrics.LOSS, 0, new Figure.Interval(0, 1e-6), Settings.NONE);
        assertThrows(SolverException.class, () -> targets.areMet(List.of(none)));
        Figure straddling = Figure.simulated(0, Metrics.LOSS, 9e-10, new Figure.Interval(7e-10, 1.1e-9), Settings.NONE);
        assertFalse(targets.areMet(List.of(straddling)));
    }
}

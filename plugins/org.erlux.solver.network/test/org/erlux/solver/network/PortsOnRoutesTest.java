package org.erlux.solver.network;

import static org.erlux.solver.network.Sketch.assertClose;
import static org.erlux.solver.network.Sketch.erlangB;
import static org.erlux.solver.network.Sketch.loss;
import static org.erlux.solver.network.Sketch.lossFigure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.ConverterPool;
import org.erlux.model.Demand;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Exponential;
import org.erlux.model.FdlBuffer;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.Trust;
import org.erlux.study.cuts.Cut;
import org.erlux.study.cuts.LinkCuts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Demands that cross delay lines, converter pools and other sources, and the time that they take. */
class PortsOnRoutesTest {
    private static final Settings SHORT_RUN = Settings.NONE.with("arrivals", 200_000);

    private final Sketch sketch = new Sketch(1e-3, null);

    private static ConverterPool pool(int converters) {
        ConverterPool pool = ErluxFactory.eINSTANCE.createConverterPool();
        pool.setConverters(converters);
        return pool;
    }

    private static void addDelayLines(OutputPort port) {
        FdlBuffer lines = ErluxFactory.eINSTANCE.createFdlBuffer();
        lines.setDelayLines(4);
        lines.setSlotTime(1e-5);
        port.setBuffer(lines);
    }

    private void addOnOffSource(OutputPort port, int rank) {
        sketch.source(ErluxFactory.eINSTANCE.createOnOffSource(), port, rank, 1).setPopulation(8);
    }

    private static Figure delay(Outcome outcome, Subject subject, int rank) {
        return outcome.solutions().get(subject).figure(rank, Metrics.DELAY).orElseThrow();
    }

    private static double value(Figure figure) {
        return figure.value().orElseThrow();
    }

    private String defaultMethod() {
        return Solvers.installed()
                .choose(sketch.inputs().networkSnapshot(), Request.DEFAULT)
                .method()
                .name();
    }

    @ParameterizedTest
    @CsvSource({"delay-lines:exact, 1, 0.6", "converters:exact, 6, 3", "segmentation:exact, 6, 3"})
    void aPortWithAFormulaIsSolvedByItAndSendsOnNoMoreThanItsChannels(String portMethod, int channels, double load) {
        OutputPort first = sketch.link(0, 1, channels);
        OutputPort second = sketch.link(1, 2, channels);
        switch (portMethod.split(":")[0]) {
            case "delay-lines" -> addDelayLines(first);
            case "converters" -> first.setConverterPool(pool(2));
            default -> {
                first.setContention(Contention.SEGMENT);
                addOnOffSource(first, 1);
            }
        }
        Demand demand = sketch.demand(0, 2, 0, load);
        Outcome outcome = sketch.analyse();
        assertEquals(Optional.of(portMethod), outcome.solutions().get(first).portMethod());
        PortSnapshot loaded = LinkPort.loaded(sketch.inputs().snapshot(first), new double[] {load});
        Solution alone = Solvers.installed().solve(loaded, Request.DEFAULT, Progress.NONE);
        assertClose(value(alone.figure(0, Metrics.LOSS).orElseThrow()), loss(outcome, demand, 0));
        assertEquals(0, loss(outcome, second, 0));
    }

    @Test
    void aPoolThatNeverRunsShortOrIsEmptyChangesNothing() {
        assertSameLoss(port -> {}, port -> port.setConverterPool(pool(6)));
        assertSameLoss(
                port -> port.getWavelengths().setConversion(Conversion.NONE), port -> port.setConverterPool(pool(0)));
    }

    private static void assertSameLoss(Consumer<OutputPort> one, Consumer<OutputPort> other) {
        double[] losses = List.of(one, other).stream()
                .mapToDouble(change -> {
                    Sketch mesh = Sketch.mesh(1, 6, 6, Contention.DROP, 0.5, 1e-3);
                    mesh.network.getLinks().forEach(link -> change.accept(link.getFrom()));
                    return loss(mesh.analyse(), mesh.network, 0);
                })
                .toArray();
        assertClose(losses[0], losses[1]);
    }

    @Test
    void aDelayIsTheLightsTimeAndTheWaitsOverTheDeliveredBursts() {
        Sketch two = new Sketch(null, null);
        ((Exponential) two.network.getClasses().get(1).getBurstLength()).setMean(1e-6);
        two.link(0, 1, 2);
        two.link(0, 2, 1);
        two.network.getLinks().get(0).setLength(100);
        two.network.getLinks().get(1).setLength(300);
        Demand near = two.demand(0, 1, 0, 1);
        two.demand(0, 2, 1, 1);
        Outcome outcome = two.analyse();
        assertEquals(Figure.exact(0, Metrics.DELAY, 100 * 5e-6), delay(outcome, near, 0));
        double nearBursts = 1 - erlangB(2, 1);
        double farBursts = 10 * (1 - erlangB(1, 1));
        assertClose(
                (nearBursts * 5e-4 + farBursts * 15e-4) / (nearBursts + farBursts),
                value(delay(outcome, two.network, Figure.TOTAL)));

        addDelayLines(sketch.link(0, 1, 1));
        sketch.link(1, 2, 8);
        sketch.network.getLinks().get(1).setLength(2);
        Demand waiting = sketch.demand(0, 2, 0, 0.6);
        Figure formula = delay(sketch.analyse(), waiting, 0);
        double simulated = value(delay(sketch.analyse(Request.of("simulation", SHORT_RUN)), waiting, 0));
        assertEquals(Trust.APPROXIMATE, formula.trust());
        assertEquals(simulated, value(formula), 0.01 * simulated);
    }

    @Test
    void aPortWithNoFormulaIsSimulatedUnlessAMethodIsNamed() {
        addOnOffSource(sketch.link(0, 1, 4), 0);
        sketch.link(1, 2, 4);
        Demand after = sketch.demand(1, 2, 0, 1);
        assertEquals("streams", defaultMethod());
        Demand through = sketch.demand(0, 2, 0, 2);
        Outcome whole = sketch.analyse(new Request(Optional.empty(), Optional.empty(), SHORT_RUN));
        assertEquals(List.of(), whole.failures());
        assertEquals(Trust.SIMULATED, lossFigure(whole, through, 0).trust());
        for (String method : List.of("streams", "fixed-point")) {
            Outcome partial = sketch.analyse(method);
            assertEquals(
                    List.of(
                            "S0/out0: No formula solves this port with the demands on it. Only a simulation applies to"
                                    + " it. Analyse by the method “simulation”.",
                            "D1: Its route leaves by S0/out0, which could not be solved."),
                    partial.failures().stream().map(Failure::describe).toList());
            assertClose(erlangB(4, 3), loss(partial, after, 0));
            assertTrue(lossFigure(partial, after, 0).note().contains("taken to lose nothing"));
        }
    }

    @Test
    void aCutIsSimulatedIfItsDetourHasNoFormula() {
        sketch.link(0, 1, 4);
        addOnOffSource(sketch.link(0, 1, 4), 0);
        sketch.demand(0, 1, 0, 2);
        Request request = new Request(Optional.empty(), Optional.empty(), SHORT_RUN);
        Cut worst = new LinkCuts(Solvers.installed(), sketch.inputs(), request, false)
                .run(Progress.NONE)
                .cuts()
                .get(0);
        assertEquals("By the method “simulation”.", worst.note());
        assertEquals(erlangB(4, 3), worst.harm().orElseThrow().loss(), 0.02);
    }

    @Test
    void aPortThatCannotBeSimulatedEitherLeavesTheRestToTheFormulas() {
        sketch.slotted(sketch.link(0, 1, 1));
        sketch.demand(0, 1, 0, 1);
        assertEquals("streams", defaultMethod());
    }

    @Test
    void noPortThatSharesConvertersWithDemandsIsSolvedOnItsOwn() {
        sketch.link(0, 1, 4);
        sketch.poisson(sketch.link(0, 2, 4), 0, 2);
        sketch.demand(0, 1, 0, 2);
        sketch.network.getSwitches().get(0).setConverterPool(pool(2));
        assertEquals("simulation", defaultMethod());
        assertEquals(
                List.of("S0/out0", "S0/out1", "D0"),
                sketch.analyse("streams").failures().stream()
                        .map(failure -> failure.describe().split(":")[0])
                        .toList());
    }
}

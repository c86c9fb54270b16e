package org.erlux.study.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Axis;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Study;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.erlux.study.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
    private final OutputPort port = Fixtures.port(10, 1, 3);
    private final Network network = Models.networkOf(port);
    private final Study study = ErluxFactory.eINSTANCE.createStudy();

    private Axis vary(Parameter parameter, String values) {
        Axis axis = Axes.parse(parameter, values);
        study.getAxes().add(axis);
        return axis;
    }

    private StudyResult run(Progress progress) {
        return new Sweep(Fixtures.SOLVERS, Fixtures.RECOMMENDERS, new Inputs(network), study).run(progress);
    }

    private static double value(Series series, int index) {
        return series.points().get(index).figure().orElseThrow().value().orElseThrow();
    }

    private void assertRefused(String cause) {
        String message =
                assertThrows(SolverException.class, () -> run(Progress.NONE)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void stepsARangeInDecimal() {
        assertEquals(List.of(0.1, 0.2, 0.3), Axes.values(Axes.parse(Parameter.LOAD, "0.1:0.3:0.1")));
        assertEquals(List.of(5.0, 3.0), Axes.values(Axes.parse(Parameter.named("fibres"), "5:2:-2")));
        assertEquals(List.of(1e-6, 2.5e-3), Axes.values(Axes.parse(Parameter.named("slotTime"), "1 µs, 2.5ms")));
    }

    @ParameterizedTest
    @CsvSource({"converters, 0:10:1", "shared-converters, 0:11:1", "tuning-range, 0:9:1"})
    void suggestsAsManyConvertersAsThePortsCanUseThoughTheFirstIsNarrow(String id, String range) {
        OutputPort narrow = EcoreUtil.copy(port);
        narrow.getWavelengths().setCount(1);
        network.getSwitches().get(0).getOutputPorts().add(0, narrow);
        assertEquals(range, new Suggestions(Parameter.named(id), network, null, List.of(narrow, port)).range());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1:2:0", "3:1:1", "1:2:3:4", "1,x", "1.5", "1e12", "1:1e9:1", "NaN", "1:3:0.5"})
    void refusesMalformedValues(String text) {
        assertThrows(SolverException.class, () -> Axes.parse(Parameter.WAVELENGTHS, text));
    }

    @Test
    void givesALineForEachClassMethodAndSecondValueAndLeavesTheModelAlone() throws IOException {
        byte[] before = ModelFiles.toBytes(network);
        vary(Parameter.CHANNEL_LOAD, "0.1:0.4:0.1");
        vary(Parameter.WAVELENGTHS, "8,16");
        study.getMethods().addAll(List.of("default", "doubled"));
        StudyResult result = run(Progress.NONE);
        assertEquals(8, result.series().size());
        for (Series series : result.series()) {
            int channels = (int) series.second().orElseThrow();
            double expected = Fixtures.erlangB(channels, 0.3 * channels)
                    * (series.method().equals("exact") ? 1 : 2);
            assertEquals(1, value(series, 2) / expected, 1e-12);
        }
        assertArrayEquals(before, ModelFiles.toBytes(network));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aShareKeepsTheTotalAndAClassLoadKeepsTheOthers(boolean slotted) {
        if (slotted) {
            Fixtures.makeSlotted(port, 16, 4);
        }
        study.setMetric(Measures.LOAD);
        vary(Parameter.SHARE, "0, 0.75, 1");
        List<Series> shared = run(Progress.NONE).series();
        assertEquals(3, value(shared.get(0), 1), 1e-14);
        assertEquals(4, value(shared.get(1), 0), 1e-14);
        assertTrue(shared.get(1).points().get(2).figure().isEmpty());
        vary(Parameter.LOAD, "7").setElement(Fixtures.classOf(port, 1));
        List<Series> held = run(Progress.NONE).series();
        assertEquals(3, value(held.get(0), 1), 1e-13);
        assertEquals(7, value(held.get(1), 2), 1e-13);
    }

    @Test
    void aPointThatFailsLeavesAGapAndAReason() {
        vary(Parameter.WAVELENGTHS, "0, 5, 501");
        StudyResult result = run(Progress.NONE);
        List<Series.Point> points = result.series().get(0).points();
        assertEquals(
                List.of(false, true, false),
                points.stream().map(point -> point.figure().isPresent()).toList());
        assertTrue(points.get(0).note().contains("1 or more"));
        assertTrue(result.gaps().get(1).startsWith("Gap at wavelengths 501: No method applies"));
    }

    @Test
    void chartsTheAnswerToAQuestion() {
        study.setQuestion("load");
        study.setMetric(Measures.CHANNEL_THROUGHPUT);
        vary(Parameter.WAVELENGTHS, "3, 120");
        vary(Parameter.TARGET, "1e-4");
        assertEquals(0.7184 / 4, value(run(Progress.NONE).series().get(0), 1), 1e-4);
        study.setMetric(Measures.ANSWER);
        assertEquals(0.7184 * 120 / 4, value(run(Progress.NONE).series().get(0), 1), 2e-3);
    }

    @Test
    void cancelKeepsWhatIsKnown() {
        vary(Parameter.LOAD, "1:2000:1");
        StudyResult result = run(new Progress() {
            private volatile double done;

            @Override
            public void report(double fraction) {
                done = fraction;
            }

            @Override
            public boolean isCancelled() {
                return done > 0.1;
            }
        });
        List<Series.Point> points = result.series().get(0).points();
        assertTrue(points.stream().filter(point -> point.figure().isPresent()).count() >= 150);
        assertEquals("Cancelled.", points.get(1999).note());
    }

    @Test
    void refusesWhatCannotBeRun() {
        assertRefused("varies nothing");
        Axis axis = vary(Parameter.DELAY_LINES, "600:800:1");
        assertRefused("no delay-lines to vary here. What there is: lengths, switching, target,");
        axis.setParameter("wavelengths");
        assertRefused("No point of the study could be solved");
        study.setSettings("seed=1");
        assertRefused("takes the setting “seed”");
        study.getMethods().add("guess");
        assertRefused("no method “guess”");
        Axis second = vary(Parameter.LOAD, "1:50:1");
        assertRefused("10050 points, and the limit is 10000");
        second.setParameter("channels");
        assertRefused("what another parameter");
        vary(Parameter.named("fibres"), "1,2");
        assertRefused("one or two parameters");
    }
}

package org.erlux.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.Solver;
import org.erlux.model.Contention;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Result;
import org.erlux.model.Trust;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
    private static final String MODEL = """
            <erlux:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xmlns:erlux="urn:erlux:model" formatVersion="1">
              <classes id="gold" lossTarget="0.2"><burstLength xsi:type="erlux:Exponential" mean="1"/></classes>
              <classes id="silver"><burstLength xsi:type="erlux:Exponential" mean="1"/></classes>
              <switches id="Core">
                <outputPorts id="a"><wavelengths count="10"/></outputPorts>
                <outputPorts id="b"><wavelengths count="4"/></outputPorts>
                <sources xsi:type="erlux:PoissonSource" id="s1" load="0" output="a" trafficClass="silver"/>
                <sources xsi:type="erlux:PoissonSource" id="s2" load="1" output="a" trafficClass="gold"/>
                <sources xsi:type="erlux:PoissonSource" id="s3" load="1" output="b" trafficClass="gold"/>
              </switches>
            </erlux:Network>
            """;

    /** Gives load ÷ channels as the loss, which is enough to tell ports and their inputs apart. */
    private record Ratio(String name, Trust trust) implements PortMethod {
        @Override
        public String description() {
            return "load ÷ channels";
        }

        @Override
        public Applicability check(PortSnapshot port) {
            return trust == Trust.SIMULATED || port.contention() == Contention.DROP
                    ? new Applicability.Applies(trust, true)
                    : new Applicability.Refused("it needs the drop rule");
        }

        @Override
        public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
            return List.of(Figure.exact(0, Metrics.LOSS, port.offeredLoad() / port.channels()));
        }
    }

    private final Solvers solvers = new Solvers(List.of(new InstalledSolver("ratio", "Ratio", new Solver() {
        @Override
        public List<PortMethod> portMethods() {
            return List.of(
                    new Ratio("simulation", Trust.SIMULATED),
                    new Ratio("rough", Trust.APPROXIMATE),
                    new Ratio("exact", Trust.EXACT));
        }
    })));

    private Network network;
    private OutputPort first;
    private OutputPort second;

    @BeforeEach
    void load() throws IOException {
        network = ModelFiles.read(new ByteArrayInputStream(MODEL.getBytes(StandardCharsets.UTF_8)));
        first = Models.portsOf(network).get(0);
        second = Models.portsOf(network).get(1);
    }

    private Outcome run(Progress progress) {
        return new Analysis(solvers, new Inputs(network), List.of(network), Request.DEFAULT).run(progress);
    }

    private List<String> badges() {
        return new Findings(network).all().stream().map(Finding::badge).toList();
    }

    @Test
    void takesTheExactMethodAndMarksEachClassAgainstItsTarget() {
        run(Progress.NONE).store();
        assertEquals(List.of("gold 0.10 ✓", "silver no traffic", "gold 0.25 ✗"), badges());
        assertEquals("exact", first.getResults().get(0).getMethod());
    }

    @Test
    void storingInPlaceKeepsTheObjectsAndNothingOfTheirFigures() throws IOException {
        run(Progress.NONE).store();
        byte[] expected = ModelFiles.toBytes(network);

        Result old = second.getResults().get(0);
        old.setTrafficClass(network.getClasses().get(1));
        old.setValue(0.9);
        old.setHigh(1.0);
        old.setTrust(Trust.SIMULATED);
        old.setNote("of an earlier run");
        second.getResults().addAll(List.copyOf(first.getResults()));
        run(Progress.NONE).storeInPlace();

        assertArrayEquals(expected, ModelFiles.toBytes(network));
        assertEquals(List.of(old), second.getResults());
    }

    @Test
    void onlyAChangeOfInputsTurnsAResultStale() {
        run(Progress.NONE).store();
        first.setName("renamed");
        first.setX(40);
        network.getClasses().get(0).setLossTarget(0.5);
        second.getWavelengths().setCount(5);
        assertEquals(List.of("gold 0.10 ✓", "silver no traffic", "gold 0.25 stale"), badges());
        second.getWavelengths().setCount(4);
        network.getClasses().move(0, 1);
        assertEquals(List.of("gold 0.10 stale", "silver no traffic stale", "gold 0.25 ✓"), badges());
    }

    @Test
    void aResultIsNotAppliedToInputsThatChangedWhileItWasFound() {
        Outcome outcome = run(Progress.NONE);
        first.setFibres(2);
        outcome.store();
        assertEquals(List.of(), first.getResults());
        assertEquals(List.of("gold 0.10 stale", "silver no traffic stale", "gold 0.25 ✗"), badges());
    }

    @Test
    void anInvalidPortDoesNotStopTheOthers() {
        first.setFibres(0);
        Outcome outcome = run(Progress.NONE);
        assertEquals(Set.of(second), outcome.solutions().keySet());
        assertTrue(outcome.failures().get(0).reason().contains("Fibres is 0"));
    }

    @Test
    void anImpossibleFigureIsAFailureAndNotAResult() {
        network.getSwitches().get(0).getSources().get(1).setLoad(20);
        Outcome outcome = run(Progress.NONE);
        assertEquals(Set.of(second), outcome.solutions().keySet());
        assertEquals(List.of(new Failure(first, "The method gave the impossible loss 2.0", false)), outcome.failures());
    }

    @Test
    void simulationIsChosenOnlyWhereNoFormulaAppliesAndSaysSo() {
        first.setContention(Contention.SEGMENT);
        run(Progress.NONE).store();
        assertEquals("simulation", first.getResults().get(0).getMethod());
        assertEquals(
                "No formula applies, so this is simulated.",
                first.getResults().get(0).getNote());
        assertEquals(Trust.EXACT, second.getResults().get(0).getTrust());
    }

    @Test
    void aMethodIsNotOfferedASettingThatItDoesNotHonour() {
        first.getWavelengths().setTuningRange(1);
        run(Progress.NONE).store();
        assertEquals(
                "No method applies.\n- Ratio: it does not allow for the setting “tuning-range”.",
                new Findings(network).failure(first).orElseThrow().reason());
        first.getWavelengths().setTuningRange(null);
        assertEquals(Optional.empty(), new Findings(network).failure(first));
    }

    @Test
    void cancellingKeepsThePortsAlreadySolved() {
        Outcome outcome = run(new Progress() {
            private double done;

            @Override
            public void report(double fraction) {
                done = fraction;
            }

            @Override
            public boolean isCancelled() {
                return done >= 0.5;
            }
        });
        assertEquals(Set.of(first), outcome.solutions().keySet());
    }

    @Test
    void shownResultsLeaveTheModelAloneAndAreInItsCopy() throws IOException {
        byte[] before = ModelFiles.toBytes(network);
        run(Progress.NONE).show();
        assertEquals(3, badges().size());
        assertArrayEquals(before, ModelFiles.toBytes(network));
        byte[] copy = ModelFiles.toBytes(new Findings(network).copy());
        run(Progress.NONE).store();
        assertArrayEquals(ModelFiles.toBytes(network), copy);
    }

    @Test
    void aRunThatAnEditOutdatedIsShownAsStaleAndCountsOnceTheEditIsUndone() {
        Outcome outcome = run(Progress.NONE);
        second.getWavelengths().setCount(5);
        outcome.store();
        assertEquals("gold 0.25 stale", badges().get(2));
        second.getWavelengths().setCount(4);
        assertEquals("gold 0.25 ✗", badges().get(2));
    }

    @ParameterizedTest
    @CsvSource({"false, false, rough", "false, true, rough", "true, false, exact", "true, true, exact"})
    void undoingTheEditBringsAWholeRunBackOverOlderResults(boolean cancelled, boolean analysedLive, String method) {
        run(Progress.NONE).store();
        Outcome outcome = new Analysis(
                        solvers, new Inputs(network), List.of(second), Request.of("rough", Settings.NONE))
                .run(Progress.NONE);
        second.getWavelengths().setCount(5);
        if (analysedLive) {
            run(Progress.NONE).show();
        }
        (cancelled ? outcome.afterCancel() : outcome).store();
        second.getWavelengths().setCount(4);
        assertEquals(method, new Findings(network).of(second).get(0).result().getMethod());
        run(Progress.NONE).store();
        assertEquals("exact", new Findings(network).of(second).get(0).result().getMethod());
    }
}

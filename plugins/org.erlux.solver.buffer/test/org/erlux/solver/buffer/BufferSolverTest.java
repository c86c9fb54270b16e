package org.erlux.solver.buffer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Trust;
import org.junit.jupiter.api.Test;

class BufferSolverTest {

    private static final Solvers SOLVERS =
            new Solvers(List.of(new InstalledSolver("buffer", "FDL buffer", new BufferSolver())));
    private static final Request SORTED = Request.of("sorted", Settings.NONE);
    private static final double SLOT = 2e-6;

    private static PortSnapshot bufferless(int inputs, double load, Map<Integer, Double> shares) {
        List<ClassSnapshot> classes = Collections.nCopies(3, ClassSnapshot.of("packets", new LengthLaw.Fixed(SLOT)));
        return PortSnapshot.of(
                1, Contention.DROP, classes, List.of(new Traffic.Slotted(load, inputs, new TreeMap<>(shares))));
    }

    /** The paper's setting, on the first and last of three classes. */
    private static PortSnapshot port(double load, BufferPolicy policy, int threshold) {
        return bufferless(16, load, Map.of(0, 0.5, 2, 0.5))
                .withBuffer(new BufferSnapshot(15, SLOT, policy, List.of(15, 15, threshold)));
    }

    private static Solution solve(PortSnapshot port, Request request) {
        return SOLVERS.solve(port, request, Progress.NONE);
    }

    private static void assertValue(double expected, Solution solution, int rank, String metric) {
        assertEquals(
                expected, solution.figure(rank, metric).orElseThrow().value().orElseThrow(), 1e-9 * expected);
    }

    private static void assertRefused(String reason, PortSnapshot port, Request request) {
        String message =
                assertThrows(SolverException.class, () -> solve(port, request)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void solvesEachPolicyExactly() {
        assertValue(2.290285444973e-04, solve(port(0.8, BufferPolicy.FIFO, 15), Request.DEFAULT), 2, Metrics.LOSS);
        assertValue(1.505377557860e-03, solve(port(0.8, BufferPolicy.PBS, 12), Request.DEFAULT), 2, Metrics.LOSS);
        Solution pbso = solve(port(0.8, BufferPolicy.PBSO, 11), Request.DEFAULT);
        assertValue(3.991869684542e-06, pbso, 0, Metrics.LOSS);
        assertEquals(9, pbso.figures().size());
        assertTrue(pbso.figures().stream().allMatch(figure -> figure.trust() == Trust.EXACT));
    }

    @Test
    void sortedIsApproximate() {
        Solution sorted = solve(port(0.8, BufferPolicy.PBSO, 11), SORTED);
        assertValue(1.068577745412e-03, sorted, 2, Metrics.LOSS);
        assertTrue(sorted.figures().stream().allMatch(figure -> figure.trust() == Trust.APPROXIMATE));
    }

    @Test
    void delayIsInSecondsAndMissingForAClassThatIsShutOut() {
        Solution solution = solve(port(0.2, BufferPolicy.PBS, 0), Request.DEFAULT);
        assertValue(15.0 / 16 * 0.1 / 1.8 * SLOT, solution, 0, Metrics.DELAY);
        assertValue(1, solution, 2, Metrics.LOSS);
        assertTrue(solution.figure(2, Metrics.DELAY).orElseThrow().value().isEmpty());
    }

    @Test
    void withoutConversionEachWavelengthHasItsOwnBuffer() {
        PortSnapshot port = port(3.2, BufferPolicy.FIFO, 15).withChannels(1, 4).withConversion(Conversion.NONE);
        Solution solution = solve(port, Request.DEFAULT);
        assertValue(2.290285444973e-04, solution, Figure.TOTAL, Metrics.LOSS);
        assertValue(3.2 * (1 - 2.290285444973e-04), solution, Figure.TOTAL, Metrics.THROUGHPUT);
    }

    @Test
    void aPoolOfSeveralChannelsHasAPlaceForEachInEveryLine() {
        PortSnapshot port = bufferless(32, 3.4, Map.of(0, 0.5, 2, 0.5))
                .withBuffer(new BufferSnapshot(4, SLOT, BufferPolicy.PBSO, List.of(4, 4, 2)));
        assertValue(5.447481280356e-07, solve(port.withChannels(2, 2), Request.DEFAULT), 0, Metrics.LOSS);
        PortSnapshot fibres = port.withChannels(4, 1).withConversion(Conversion.NONE);
        assertValue(1.602898515459e-02, solve(fibres, Request.DEFAULT), 2, Metrics.LOSS);
    }

    @Test
    void withNoBufferOnePacketOfASlotGetsThrough() {
        assertValue(0.25, solve(bufferless(2, 1, Map.of(1, 1.0)), Request.DEFAULT), 1, Metrics.LOSS);
    }

    @Test
    void refusesWhatItCannotHonour() {
        PortSnapshot port = port(0.8, BufferPolicy.PBSO, 11);
        Traffic poisson = new Traffic.Poisson(0, 1);
        assertRefused("one channel, not 4", port.withChannels(1, 4), SORTED);
        assertRefused("contention rule preempt", port.withContention(Contention.PREEMPT), Request.DEFAULT);
        assertRefused("for a slotted source", port.withTraffic(List.of(poisson)), Request.DEFAULT);
        assertRefused(
                "only one", port.withTraffic(List.of(poisson, port.traffic().get(0))), Request.DEFAULT);
        assertRefused("policy pbso", port(0.8, BufferPolicy.PBS, 12), SORTED);
        PortSnapshot three = bufferless(8, 0.9, Map.of(0, 0.2, 1, 0.3, 2, 0.5))
                .withBuffer(new BufferSnapshot(500, SLOT, BufferPolicy.PBSO, List.of(500, 0, 0)));
        assertRefused("two classes, not 3", three, SORTED);
        assertRefused("past the limit", three, Request.DEFAULT);
    }
}

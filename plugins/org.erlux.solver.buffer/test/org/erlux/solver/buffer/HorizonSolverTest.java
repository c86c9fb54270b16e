package org.erlux.solver.buffer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Scheduler;
import org.erlux.model.Trust;
import org.junit.jupiter.api.Test;

class HorizonSolverTest {

    private static final Solvers SOLVERS =
            new Solvers(List.of(new InstalledSolver("delay-lines", "Delay lines", new HorizonSolver())));
    private static final double MEAN = 4e-6;
    private static final ClassSnapshot BURSTS = ClassSnapshot.of("bursts", new LengthLaw.Exponential(MEAN));
    private static final ClassSnapshot FRAMES = ClassSnapshot.of("frames", new LengthLaw.Fixed(MEAN));

    private static PortSnapshot twoClasses(int wavelengths, BufferPolicy policy) {
        List<Traffic> traffic =
                List.of(new Traffic.Poisson(0, 0.3 * wavelengths), new Traffic.Poisson(1, 0.4 * wavelengths));
        return PortSnapshot.of(wavelengths, Contention.DROP, List.of(BURSTS, BURSTS), traffic)
                .withBuffer(new BufferSnapshot(10, MEAN / 2, policy, List.of(10, 6)));
    }

    private static void assertExact(double expected, PortSnapshot port, int rank, String metric) {
        Figure figure = SOLVERS.solve(port, Request.DEFAULT, Progress.NONE)
                .figure(rank, metric)
                .orElseThrow();
        assertEquals(expected, figure.value().orElseThrow(), 1e-9 * expected);
        assertEquals(Trust.EXACT, figure.trust());
    }

    private static void assertRefused(String reason, PortSnapshot port) {
        String message = assertThrows(SolverException.class, () -> SOLVERS.choose(port, Request.DEFAULT))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void eachWavelengthThatCannotConvertHasItsOwnHorizon() {
        PortSnapshot four = twoClasses(4, BufferPolicy.PBS);
        for (PortSnapshot port : List.of(
                twoClasses(1, BufferPolicy.PBS),
                four.withConversion(Conversion.NONE),
                four.withConverters(0),
                four.withTuningRange(0))) {
            assertExact(4.664945100992e-02, port, 0, Metrics.LOSS);
            assertExact(0.4 * port.wavelengths() * (1 - 2.293398449918e-01), port, 1, Metrics.THROUGHPUT);
            assertExact(1.109811920027 * MEAN, port, Figure.TOTAL, Metrics.DELAY);
        }
    }

    @Test
    void aLoneClassOfLongBurstsFillsNoVoidAndDisplacesNothing() {
        PortSnapshot port = PortSnapshot.of(
                        1, Contention.PREEMPT, List.of(BURSTS, FRAMES), List.of(new Traffic.Poisson(1, 0.6)))
                .withBuffer(new BufferSnapshot(6, MEAN, BufferPolicy.PBSO, List.of(6, 2)))
                .withScheduler(Scheduler.VOID_FILLING);
        assertExact(5.480744732833e-02, port, 1, Metrics.LOSS);
        assertRefused(
                "void filling", port.withBuffer(new BufferSnapshot(6, 1.01 * MEAN, BufferPolicy.FIFO, List.of(6, 6))));
    }

    @Test
    void refusesWhatItCannotHonour() {
        PortSnapshot port = twoClasses(1, BufferPolicy.PBS);
        assertRefused("one channel", port.withChannels(2, 1));
        assertRefused("one channel", port.withChannels(1, 4).withConverters(4));
        assertRefused("rule preempt", port.withContention(Contention.PREEMPT));
        assertRefused("overwriting", twoClasses(1, BufferPolicy.PBSO));
        assertRefused("void filling", port.withScheduler(Scheduler.VOID_FILLING));
        assertRefused("Poisson", port.withTraffic(List.of(new Traffic.OnOff(0, 0.5, 4, Optional.empty()))));
        assertRefused(
                "past the limit",
                port.withBuffer(new BufferSnapshot(100_001, MEAN, BufferPolicy.PBS, List.of(100_001, 1))));
    }
}

package org.erlux.solver.converters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.SharedPool;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.Trust;
import org.junit.jupiter.api.Test;

class ConverterSolverTest {

    private static final Solvers SOLVERS =
            new Solvers(List.of(new InstalledSolver("converters", "Converter pool", new ConverterSolver())));
    private static final ClassSnapshot BURSTS = ClassSnapshot.of("bursts", new LengthLaw.Exponential(5e-6));
    private static final ClassSnapshot FRAMES = ClassSnapshot.of("frames", new LengthLaw.Fixed(5e-6));
    private static final PortSnapshot PORT = PortSnapshot.of(
                    16,
                    Contention.DROP,
                    List.of(BURSTS, BURSTS),
                    List.of(new Traffic.Poisson(0, 3.6), new Traffic.Poisson(1, 6)))
            .withConverters(4);

    private static void assertExact(double expected, PortSnapshot port, int rank, String metric) {
        Solution solution = SOLVERS.solve(port, Request.DEFAULT, Progress.NONE);
        Figure figure = solution.figure(rank, metric).orElseThrow();
        assertEquals(expected, figure.value().orElseThrow(), 1e-9 * expected);
        assertEquals(Trust.EXACT, figure.trust());
    }

    private static void assertRefused(String reason, PortSnapshot port) {
        String message = assertThrows(SolverException.class, () -> SOLVERS.choose(port, Request.DEFAULT))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void everyClassHasTheLossOfThePort() {
        for (int rank : new int[] {0, 1, Figure.TOTAL}) {
            assertExact(1.945131391514e-01, PORT, rank, Metrics.LOSS);
        }
    }

    @Test
    void limitsThatNeverBindChangeNothing() {
        PortSnapshot port = PORT.withTuningRange(15)
                .withSharedPool(new SharedPool(0, List.of(PORT), 0))
                .withBuffer(new BufferSnapshot(1, 1, BufferPolicy.FIFO, List.of(1, 1)));
        assertExact(1.945131391514e-01, port, 0, Metrics.LOSS);
        assertExact(9.6 * (1 - 1.945131391514e-01), port, Figure.TOTAL, Metrics.THROUGHPUT);
        assertExact(0, port, 1, Metrics.DELAY);
    }

    /** Two wavelengths at 1 erlang have one busy for 0.4 of the time, and half of the bursts then need a converter. */
    @Test
    void aPoolThatNeverRunsShortIsErlangBForAnyLengths() {
        PortSnapshot port = PortSnapshot.of(2, Contention.PREEMPT, List.of(FRAMES), List.of(new Traffic.Poisson(0, 1)))
                .withConverters(5);
        assertExact(0.2, port, 0, Metrics.LOSS);
        assertExact(0.2 / 5, port, Figure.TOTAL, Metrics.CONVERTER_USE);
    }

    @Test
    void refusesWhatItCannotHonour() {
        assertRefused("tuning range", PORT.withTuningRange(14));
        assertRefused("ports of a switch share", PORT.withSharedPool(new SharedPool(1, List.of(), 0)));
        assertRefused("one fibre", PORT.withChannels(2, 16));
        assertRefused("rule preempt", PORT.withContention(Contention.PREEMPT));
        assertRefused("frames does not have", PORT.withClasses(List.of(BURSTS, FRAMES)));
        ClassSnapshot longer = ClassSnapshot.of("longer", new LengthLaw.Exponential(1));
        assertRefused("one mean", PORT.withClasses(List.of(BURSTS, longer)));
        assertRefused("Poisson", PORT.withTraffic(List.of(new Traffic.OnOff(0, 5, 40, Optional.empty()))));
        assertRefused("no FDL buffer", PORT.withBuffer(new BufferSnapshot(2, 1, BufferPolicy.FIFO, List.of(2, 2))));
        assertRefused("past the limit", PORT.withChannels(1, 10_000).withConverters(5_000));
    }
}

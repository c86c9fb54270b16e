package org.erlux.solver.priority;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Trust;
import org.junit.jupiter.api.Test;

class PrioritySolverTest {

    private static final Solvers SOLVERS =
            new Solvers(List.of(new InstalledSolver("priority", "Priority", new PrioritySolver())));
    private static final LengthLaw UNIT = new LengthLaw.Exponential(1);

    /** A preempting port whose classes have these laws and loads. */
    private static PortSnapshot port(int channels, List<LengthLaw> laws, double... loads) {
        return PortSnapshot.of(
                channels,
                Contention.PREEMPT,
                IntStream.range(0, loads.length)
                        .mapToObj(rank -> ClassSnapshot.of("c" + (rank + 1), laws.get(rank)))
                        .toList(),
                IntStream.range(0, loads.length)
                        .<Traffic>mapToObj(rank -> new Traffic.Poisson(rank, loads[rank]))
                        .toList());
    }

    private static List<LengthLaw> exponential(double... means) {
        return Arrays.stream(means)
                .<LengthLaw>mapToObj(LengthLaw.Exponential::new)
                .toList();
    }

    private static PortSnapshot offsetPort(ClassSnapshot... classes) {
        List<Traffic> traffic = List.of(new Traffic.Poisson(0, 4), new Traffic.Poisson(1, 4));
        return new PortSnapshot(
                1, 10, Conversion.FULL, Contention.OFFSET, Optional.empty(), 0.5, List.of(classes), traffic);
    }

    private static ClassSnapshot bounded(String name, double longestBurst, int hopLimit) {
        OptionalDouble unset = OptionalDouble.empty();
        return new ClassSnapshot(
                name, name, UNIT, OptionalDouble.of(longestBurst), OptionalInt.of(hopLimit), unset, unset);
    }

    private static Solution solve(PortSnapshot port) {
        return SOLVERS.solve(port, Request.DEFAULT, Progress.NONE);
    }

    private static Solution solve(PortSnapshot port, String method) {
        return SOLVERS.solve(port, Request.of(method, Settings.NONE), Progress.NONE);
    }

    private static void assertLoss(double expected, Trust trust, Solution solution, int rank) {
        Figure figure = solution.figure(rank, Metrics.LOSS).orElseThrow();
        assertEquals(expected, figure.value().orElseThrow(), 1e-9 * expected);
        assertEquals(trust, figure.trust());
        assertTrue(trust == Trust.EXACT || !figure.note().isEmpty());
    }

    private static void assertRefused(PortSnapshot port, String method, String reason) {
        SolverException refusal = assertThrows(SolverException.class, () -> solve(port, method));
        assertTrue(refusal.isRefusal() && refusal.getMessage().contains(reason), refusal.getMessage());
    }

    @Test
    void eachMethodGivesItsFigureAndTrust() {
        PortSnapshot port = port(32, exponential(3e-6, 0.3e-6), 12, 12);
        assertEquals("exact", solve(port).method());
        assertLoss(2.889751011318e-02, Trust.EXACT, solve(port), 1);
        assertLoss((7.981684130289e-07 + 2.889751011318e-01) / 11, Trust.EXACT, solve(port), Figure.TOTAL);
        assertLoss(2.430427757186e-02, Trust.APPROXIMATE, solve(port, "conservation"), 1);
        assertLoss(2.762690684700e-02, Trust.APPROXIMATE, solve(port, "partition"), 1);
        assertLoss(7.981684130289e-07, Trust.EXACT, solve(port, "partition"), 0);
    }

    @Test
    void conservationIsExactAsFarDownAsLengthsAreExponentialOfOneMean() {
        PortSnapshot port = port(14, List.of(UNIT, UNIT, new LengthLaw.Fixed(1)), 4, 4, 4);
        assertEquals("conservation", solve(port).method());
        assertLoss(3.438538652127e-02, Trust.EXACT, solve(port), 1);
        assertLoss(3.171878455438e-01, Trust.APPROXIMATE, solve(port), 2);
        assertRefused(port, "exact", "exponential burst lengths, which c3");
    }

    @Test
    void aClassWithNoTrafficPassesItsPlaceToTheNext() {
        Solution solution = solve(port(12, List.of(UNIT, new LengthLaw.Fixed(5)), 0, 10));
        assertTrue(solution.figure(0, Metrics.LOSS).orElseThrow().value().isEmpty());
        assertLoss(1.197391884448e-01, Trust.EXACT, solution, 1);
    }

    @Test
    void withoutConversionEachWavelengthIsAPoolOfFibres() {
        PortSnapshot port = port(1, exponential(1, 1), 20, 20).withChannels(10, 5);
        assertLoss(2.380145796320e-01, Trust.EXACT, solve(port.withConversion(Conversion.NONE)), 1);
    }

    @Test
    void refusesALossAboveOneAndAChainPastTheLimit() {
        assertRefused(port(16, exponential(0.01, 10), 10, 10), "conservation", "above 1");
        assertRefused(port(1000, exponential(1, 2, 3, 4), 9, 9, 9, 9), "exact", "apply: conservation, partition");
        assertRefused(port(4, exponential(1), 1).withContention(Contention.DROP), "exact", "preempt or offset");
    }

    @Test
    void anOffsetPortIsExactForTheHighestClassAndGivesTheOffsets() {
        Solution solution = solve(offsetPort(bounded("gold", 9, 2), bounded("silver", 15, 4), bounded("idle", 7, 6)));
        assertLoss(5.307548873895e-03, Trust.EXACT, solution, 0);
        assertLoss(2.380145796320e-01, Trust.APPROXIMATE, solution, 1);
        assertTrue(solution.figures().contains(Figure.exact(0, Metrics.OFFSET, 1 + 17 + 10)));
        assertTrue(solution.figures().contains(Figure.exact(1, Metrics.OFFSET, 2 + 10)));
        assertTrue(solution.figure(0, Metrics.LOSS).orElseThrow().note().contains("longest burst"));
    }

    @Test
    void offsetsMustKeepTheClassesApart() {
        ClassSnapshot gold = ClassSnapshot.of("gold", UNIT);
        ClassSnapshot silver = bounded("silver", 15, 4);
        assertEquals("exact", solve(offsetPort(gold.withOffsetTime(17), silver)).method());
        assertRefused(offsetPort(gold.withOffsetTime(16.9), silver), "exact", "at least 17 s");
        assertRefused(offsetPort(gold.withOffsetTime(17), silver.withOffsetTime(3)), "partition", "at least 18 s");
        assertRefused(
                offsetPort(gold.withOffsetTime(17), ClassSnapshot.of("silver", UNIT)),
                "exact",
                "give silver a longest burst");
    }

    @Test
    void anOffsetOverUnboundedBurstsIsUnknown() {
        Solution solution = solve(offsetPort(ClassSnapshot.of("gold", UNIT), ClassSnapshot.of("silver", UNIT)));
        assertTrue(solution.figure(0, Metrics.OFFSET).orElseThrow().value().isEmpty());
        assertTrue(solution.figures().contains(Figure.exact(1, Metrics.OFFSET, 0.5)));
    }

    @Test
    void aLargeChainIsNotQuickAndCanBeCancelled() {
        PortSnapshot port = port(32, exponential(1, 2, 3, 4), 6, 6, 6, 6);
        assertFalse(SOLVERS.choose(port, Request.DEFAULT).isQuick());
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction) {
                assertEquals(0, fraction);
            }

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(CancellationException.class, () -> SOLVERS.solve(port, Request.DEFAULT, cancelled));
    }
}

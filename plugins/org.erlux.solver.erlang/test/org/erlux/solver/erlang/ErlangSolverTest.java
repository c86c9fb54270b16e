package org.erlux.solver.erlang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Trust;
import org.junit.jupiter.api.Test;

class ErlangSolverTest {

    private static final PortMethod METHOD = new ErlangSolver().portMethods().get(0);
    private static final ClassSnapshot GOLD = ClassSnapshot.of("gold", new LengthLaw.Pareto(1e-3, 1.5));
    private static final ClassSnapshot BRONZE = ClassSnapshot.of("bronze", new LengthLaw.Fixed(2));
    private static final PortSnapshot PORT = PortSnapshot.of(
            12, Contention.DROP, List.of(GOLD, BRONZE), List.of(new Traffic.Poisson(0, 3), new Traffic.Poisson(1, 7)));

    private static List<Figure> solve(PortSnapshot port) {
        assertEquals(new Applicability.Applies(Trust.EXACT, true), METHOD.check(port));
        return METHOD.solve(port, Settings.NONE, Progress.NONE);
    }

    @Test
    void everyClassHasTheLossOfTheWholeLoad() {
        List<Figure> figures = solve(PORT.withChannels(3, 4));
        assertEquals(
                List.of(0, 1, Figure.TOTAL), figures.stream().map(Figure::rank).toList());
        for (Figure figure : figures) {
            assertEquals(1.197391884448e-01, figure.value().orElseThrow(), 1e-10);
            assertEquals(Trust.EXACT, figure.trust());
        }
    }

    @Test
    void withoutConversionEachWavelengthIsAPoolOfFibres() {
        PortSnapshot port = PORT.withChannels(2, 10).withConversion(Conversion.NONE);
        assertEquals(0.2, solve(port).get(0).value().orElseThrow(), 1e-15);
    }

    @Test
    void aSourceWithNoLoadDoesNotCount() {
        List<Traffic> traffic = List.of(new Traffic.OnOff(0, 0, 4, Optional.empty()), new Traffic.Poisson(1, 1));
        assertEquals(
                List.of(Figure.exact(1, Metrics.LOSS, 0.5)),
                solve(PORT.withChannels(1, 1).withTraffic(traffic)));
    }

    @Test
    void equalOffsetsGiveNoPriority() {
        PortSnapshot offset = PORT.withContention(Contention.OFFSET);
        assertInstanceOf(Applicability.Unrelated.class, METHOD.check(offset));
        List<Figure> figures = solve(offset.withClasses(List.of(GOLD.withOffsetTime(1), BRONZE.withOffsetTime(1))));
        assertTrue(figures.containsAll(solve(PORT)));
        assertTrue(figures.contains(Figure.exact(0, Metrics.OFFSET, 1 + 2)));
    }

    @Test
    void refusesWhatItCannotHonour() {
        Map<String, PortSnapshot> ports = Map.of(
                "all classes alike", PORT.withContention(Contention.PREEMPT),
                "FDL buffer", PORT.withBuffer(new BufferSnapshot(4, 1, BufferPolicy.FIFO, List.of(4, 4))),
                "10,000,000,000 channels", PORT.withChannels(100_000, 100_000),
                "every source",
                        PORT.withTraffic(
                                List.of(new Traffic.Poisson(0, 1), new Traffic.OnOff(1, 1, 4, Optional.empty()))));
        ports.forEach((reason, port) ->
                assertTrue(METHOD.check(port).objection().orElseThrow().contains(reason), reason));
    }
}

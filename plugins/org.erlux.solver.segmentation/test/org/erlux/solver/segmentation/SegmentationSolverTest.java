package org.erlux.solver.segmentation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Trust;
import org.erlux.model.text.Numbers;
import org.junit.jupiter.api.Test;

class SegmentationSolverTest {

    private static final Solvers SOLVERS =
            new Solvers(List.of(new InstalledSolver("segmentation", "Segmentation", new SegmentationSolver())));
    private static final ClassSnapshot SHORT = ClassSnapshot.of("short", new LengthLaw.Fixed(1));
    private static final ClassSnapshot LONG = ClassSnapshot.of("long", new LengthLaw.Fixed(9));
    private static final PortSnapshot PORT = PortSnapshot.of(
            3,
            Contention.SEGMENT,
            List.of(SHORT, SHORT),
            List.of(new Traffic.Poisson(0, 0.3), new Traffic.Poisson(1, 0.06)));

    private static List<Figure> solve(PortSnapshot port, Request request) {
        return SOLVERS.solve(port, request, Progress.NONE).figures();
    }

    private static List<Trust> trust(List<Figure> figures) {
        return figures.stream().map(Figure::trust).toList();
    }

    @Test
    void theDefaultIsTheExactShareOfPackets() {
        List<Figure> figures = solve(PORT, Request.DEFAULT);
        assertEquals(List.of(Trust.EXACT, Trust.EXACT, Trust.EXACT), trust(figures));
        figures.forEach(
                figure -> assertEquals(1.570441426773e-03, figure.value().orElseThrow(), 1e-12));
    }

    @Test
    void theTimeAverageSaysThatItIsTooLow() {
        Figure figure = solve(PORT, Request.of("time-average", Settings.NONE)).get(0);
        assertEquals(1.372472088705e-04, figure.value().orElseThrow(), 1e-13);
        assertEquals(Trust.APPROXIMATE, figure.trust());
        assertTrue(figure.note().contains("understates"));
    }

    @Test
    void unlikeLengthsLeaveOnlyTheTotalExact() {
        assertEquals(
                List.of(Trust.APPROXIMATE, Trust.APPROXIMATE, Trust.EXACT),
                trust(solve(PORT.withClasses(List.of(SHORT, LONG)), Request.DEFAULT)));
    }

    @Test
    void withoutConversionEachWavelengthIsAPoolOfFibres() {
        PortSnapshot port = PORT.withChannels(1, 40)
                .withConversion(Conversion.NONE)
                .withTraffic(List.of(new Traffic.Poisson(0, 40)));
        assertEquals(Math.exp(-1), solve(port, Request.DEFAULT).get(0).value().orElseThrow(), 1e-14);
    }

    /** Of two senders on one channel, each loses half of the time for which the other is on too. */
    @Test
    void aSenderMeetsEveryoneButItself() {
        PortSnapshot port = PORT.withChannels(1, 1).withTraffic(List.of(senders(0, 0.2, 1), senders(1, 0.6, 1)));
        List<Figure> figures = solve(port, Request.DEFAULT);
        assertValues(figures, 0.3, 0.1, 0.12 / 0.8);
        assertEquals(List.of(Trust.EXACT, Trust.EXACT, Trust.EXACT), trust(figures));
        List<Figure> unlike = solve(port.withClasses(List.of(SHORT, LONG)), Request.DEFAULT);
        assertEquals(List.of(Trust.APPROXIMATE, Trust.APPROXIMATE, Trust.EXACT), trust(unlike));
    }

    /** Of three wavelengths, the first has two senders of class 1, and the second one of each class. */
    @Test
    void withoutConversionSendersAreDealtToTheWavelengthsInTurn() {
        PortSnapshot port =
                PORT.withConversion(Conversion.NONE).withTraffic(List.of(senders(0, 0.8, 4), senders(1, 0.6, 1)));
        assertValues(solve(port, Request.DEFAULT), (0.1 + 0.1 + 0.3) / 4, 0.1, (0.04 + 0.12) / 1.4);
    }

    /** A lone sender loses E[N ÷ (N + 1)] to N Poisson bursts. */
    @Test
    void sendersAndPoissonBurstsShareAPort() {
        PortSnapshot port = PORT.withChannels(1, 2)
                .withConversion(Conversion.NONE)
                .withTraffic(List.of(senders(0, 1, 2), new Traffic.Poisson(1, 2)));
        double idle = Math.exp(-1);
        assertValues(solve(port, Request.DEFAULT), idle, 0.5, (idle + 1) / 3);
    }

    private static Traffic senders(int rank, double load, int population) {
        return new Traffic.OnOff(rank, load, population, Optional.empty());
    }

    private static void assertValues(List<Figure> figures, double... expected) {
        assertArrayEquals(
                expected,
                figures.stream()
                        .mapToDouble(figure -> figure.value().orElseThrow())
                        .toArray(),
                1e-14);
    }

    @Test
    void refusesOtherRulesAndLoadsPastTheLimit() {
        PortMethod method = new ExactMethod();
        assertInstanceOf(Applicability.Unrelated.class, method.check(PORT.withContention(Contention.DROP)));
        assertEquals(
                Optional.of("the load of a pool is past the limit of " + Numbers.exact(1e9) + " erlangs"),
                method.check(PORT.withTraffic(List.of(new Traffic.Poisson(0, 1e10))))
                        .objection());
    }
}

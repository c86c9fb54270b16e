package org.erlux.solver.onoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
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
import org.junit.jupiter.api.Test;

class OnOffSolverTest {

    private static final PortMethod METHOD = new OnOffSolver().portMethods().get(0);
    private static final LengthLaw EXPONENTIAL = new LengthLaw.Exponential(1);
    private static final ClassSnapshot DATA = ClassSnapshot.of("data", EXPONENTIAL);
    private static final ClassSnapshot CELLS = ClassSnapshot.of("cells", new LengthLaw.Erlang(1, 4));
    private static final ClassSnapshot BULK = ClassSnapshot.of("bulk", EXPONENTIAL.scaled(9));

    /** The loss of 32 senders that offer 6.4 erlangs to 8 channels. */
    private static final double LOSS = 1.261232392907e-01;

    private static Traffic senders(int rank, double load, int population) {
        return new Traffic.OnOff(rank, load, population, Optional.of(EXPONENTIAL));
    }

    private static PortSnapshot port(Traffic... traffic) {
        return PortSnapshot.of(8, Contention.DROP, List.of(DATA, DATA, CELLS, BULK), List.of(traffic));
    }

    private static void assertLosses(double expected, int count, PortSnapshot port) {
        assertEquals(new Applicability.Applies(Trust.EXACT, true), METHOD.check(port));
        List<Figure> figures = METHOD.solve(port, Settings.NONE, Progress.NONE);
        assertEquals(count, figures.size());
        figures.forEach(figure -> assertEquals(expected, figure.value().orElseThrow(), 1e-9 * expected));
    }

    private static void assertRefused(String reason, PortSnapshot port) {
        String given = assertInstanceOf(Applicability.Refused.class, METHOD.check(port))
                .reason();
        assertTrue(given.contains(reason), given);
    }

    @Test
    void oneClassHasNobodyToPreempt() {
        assertLosses(LOSS, 1, port(senders(0, 6.4, 32)));
        assertLosses(LOSS, 1, port(senders(0, 6.4, 32)).withContention(Contention.PREEMPT));
    }

    @Test
    void likeSendersFormOnePopulation() {
        assertLosses(LOSS, 3, port(senders(0, 1.4, 7), senders(1, 5, 25)));
    }

    @Test
    void withoutConversionTheSendersAreSharedAmongTheWavelengths() {
        assertLosses(LOSS, 1, port(senders(0, 19.2, 96)).withChannels(8, 3).withConversion(Conversion.NONE));
        assertRefused("not a multiple of 8", port(senders(0, 2, 12)).withConversion(Conversion.NONE));
    }

    @Test
    void aChannelForEverySenderLosesNothingWhateverTheLengths() {
        assertLosses(0, 1, port(senders(2, 7, 8)));
    }

    @Test
    void refusesWhatItCannotHonour() {
        assertInstanceOf(Applicability.Unrelated.class, METHOD.check(port(new Traffic.Poisson(0, 1))));
        assertRefused("every source", port(senders(0, 2, 20), new Traffic.Poisson(0, 1)));
        assertRefused("which cells does not have", port(senders(2, 2, 20)));
        assertRefused("off times", port(new Traffic.OnOff(0, 2, 20, Optional.empty())));
        assertRefused("off times", port(new Traffic.OnOff(0, 2, 20, Optional.of(new LengthLaw.Fixed(1)))));
        assertRefused("load ÷ population", port(senders(0, 2, 20), senders(0, 2, 10)));
        assertRefused("mean burst length", port(senders(0, 2, 20), senders(3, 2, 20)));
        assertRefused("priority", port(senders(0, 2, 20), senders(1, 2, 20)).withContention(Contention.PREEMPT));
        assertInstanceOf(
                Applicability.Unrelated.class,
                METHOD.check(port(senders(0, 2, 20)).withContention(Contention.SEGMENT)));
        assertRefused("past the limit", port(senders(0, 5e7, 100_000_000)).withChannels(1000, 1000));
    }
}

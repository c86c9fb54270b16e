package org.erlux.simulation.lightpath;

import static org.erlux.simulation.lightpath.Circuits.EXPONENTIAL;
import static org.erlux.simulation.lightpath.Circuits.FIRST_FIT;
import static org.erlux.simulation.lightpath.Circuits.ONE_SLOT;
import static org.erlux.simulation.lightpath.Circuits.WIDTHS;
import static org.erlux.simulation.lightpath.Circuits.along;
import static org.erlux.simulation.lightpath.Circuits.line;
import static org.erlux.simulation.lightpath.Circuits.oneLink;
import static org.erlux.simulation.lightpath.Circuits.requests;
import static org.erlux.simulation.lightpath.Circuits.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.lightpath.CircuitNetwork.Demand;
import org.erlux.simulation.lightpath.CircuitNetwork.Link;
import org.erlux.simulation.lightpath.LightpathResult.Cause;
import org.erlux.simulation.lightpath.Sizing.Modulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Inputs at and past the edges. */
class CircuitNetworkTest {

    @Test
    void roundingCostsNoSlotAndNoModulation() {
        Sizing sizing = new Sizing.BitRates(0.7, List.of(new Modulation(1, 5), new Modulation(3, 0.3)), 1);
        assertEquals(OptionalInt.of(2), sizing.width(2.1, 0.1 + 0.2));
        assertEquals(OptionalInt.of(3), sizing.width(2.11, 0.3));
        assertEquals(OptionalInt.of(4), sizing.width(2.1, 0.31));
        assertEquals(OptionalInt.empty(), sizing.width(2.1, 5.01));
    }

    @Test
    void demandsThatCannotBeCarriedAreBlockedAndIdleOnesHaveNoFigure() {
        CircuitNetwork network = new CircuitNetwork(
                line(CircuitNetwork.MOST_SLOTS, 10),
                Set.of(1),
                new Sizing.BitRates(12.5, List.of(new Modulation(1, 150)), 0),
                List.of(RequestMix.evenly(10), RequestMix.evenly(1e300)),
                List.of(
                        along(0, 2, 0, 1, EXPONENTIAL),
                        new Demand(0, 9, 0, 1, EXPONENTIAL, List.of()),
                        along(0, 1, 1, 1, EXPONENTIAL),
                        along(0, 1, 0, 1, EXPONENTIAL),
                        along(1, 2, 0, 0, EXPONENTIAL)));
        LightpathResult result = run(network, FIRST_FIT, requests(10_000));
        assertEquals(0.5, result.causes().get(Cause.NO_REACH).value(), 0.02);
        assertEquals(0.25, result.causes().get(Cause.NO_CAPACITY).value(), 0.02);
        assertEquals(0, result.requests().demands().get(3).orElseThrow().value());
        assertTrue(result.requests().demands().get(3).orElseThrow().high() > 0);
        assertEquals(Optional.empty(), result.requests().demands().get(4));
    }

    @Test
    void aRunStopsAtItsPrecisionOrWhenCancelled() {
        RunSettings settings =
                RunSettings.seeded(1).withThreads(1).withPrecision(0.05).withArrivals(100_000);
        assertEquals(
                RunSummary.Stop.PRECISION,
                run(oneLink(4, 3, EXPONENTIAL), FIRST_FIT, settings).run().stop());
        LightpathResult cancelled = LightpathSimulation.run(
                oneLink(400, 3, EXPONENTIAL), () -> FIRST_FIT, requests(Long.MAX_VALUE), done -> false);
        assertEquals(RunSummary.Stop.CANCELLED, cancelled.run().stop());
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        assertRefused("4,097 slots are past", () -> line(4097));
        assertRefused("101 paths", () -> new Demand(0, 1, 0, 1, EXPONENTIAL, Collections.nCopies(101, List.of(0))));
        assertRefused("No demand has any load", () -> oneLink(4, 0, EXPONENTIAL));
        assertRefused("warm-up", () -> run(oneLink(4, 1e7, EXPONENTIAL), FIRST_FIT, requests(1)));
        assertRefused("one weight for each", () -> new RequestMix(List.of(1.0, 2.0), List.of(1.0)));
        assertRefused("whole number", () -> WIDTHS.width(1.5, 0));
        assertRefused("no link 3", () -> runOver(0, 3));
        assertRefused("breaks at switch 0", () -> runOver(1));
        assertRefused("breaks at switch 1", () -> runOver(0, 2));
        assertRefused("comes back to switch 0", () -> runOver(0, 0));
        assertRefused("does not end at switch 2", () -> runOver(0));
        assertRefused("does not end at switch 2", () -> runOver());
    }

    private static void runOver(Integer... path) {
        List<Link> links =
                List.of(new Link(0, 1, 4, 1, true), new Link(1, 2, 4, 1, false), new Link(2, 1, 4, 1, false));
        Demand demand = new Demand(0, 2, 0, 1, EXPONENTIAL, List.of(List.of(path)));
        run(new CircuitNetwork(links, Set.of(), WIDTHS, ONE_SLOT, List.of(demand)), FIRST_FIT, requests(1));
    }

    private static void assertRefused(String words, Executable attempt) {
        String message = assertThrows(IllegalArgumentException.class, attempt).getMessage();
        assertTrue(message.contains(words), message);
    }
}

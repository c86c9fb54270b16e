package org.erlux.simulation.lightpath;

import static org.erlux.simulation.lightpath.Circuits.EXPONENTIAL;
import static org.erlux.simulation.lightpath.Circuits.FIRST_FIT;
import static org.erlux.simulation.lightpath.Circuits.WIDTHS;
import static org.erlux.simulation.lightpath.Circuits.along;
import static org.erlux.simulation.lightpath.Circuits.line;
import static org.erlux.simulation.lightpath.Circuits.oneLink;
import static org.erlux.simulation.lightpath.Circuits.requests;
import static org.erlux.simulation.lightpath.Circuits.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.lightpath.LightpathResult.Cause;
import org.junit.jupiter.api.Test;

/** What the writer of an allocator can count on. */
class AllocatorTest {
    private static final Allocator RANDOM_FIT = Allocator.of(Fit.RANDOM, Search.PATH);
    private static final CircuitNetwork NETWORK = new CircuitNetwork(
            line(20, 16, 20),
            Set.of(2),
            WIDTHS,
            List.of(RequestMix.evenly(2, 3)),
            List.of(along(0, 3, 0, 2, EXPONENTIAL), along(1, 2, 0, 2, EXPONENTIAL)));

    private static final class AlwaysLowest implements Allocator {
        @Override
        public Allocation allocate(Request request, List<Path> paths, Spectrum spectrum) {
            return Allocation.of(paths.get(0), 0);
        }
    }

    @Test
    void anIllegalAllocationIsNamed() {
        assertEquals(
                "The allocator AlwaysLowest chose slot 0 on the path over links [0], but link 0 has slot 0 in use."
                        + " The request was of size 1 from switch 0 to switch 1.",
                fault(oneLink(8, 5, EXPONENTIAL), new AlwaysLowest()));
        for (int slot : new int[] {-1, 15, 63, 64, Integer.MAX_VALUE}) {
            assertFault("has only slots 0 to", (request, paths, spectrum) -> Allocation.of(paths.get(0), slot));
        }
        assertFault("returned null", (request, paths, spectrum) -> null);
        assertFault(
                "not one of the request's paths",
                (request, paths, spectrum) -> request.demand() == 1
                        ? Allocation.REFUSED
                        : Allocation.of(paths.get(0).segments().get(0), 0));
        assertFault("one for each segment", (request, paths, spectrum) -> Allocation.bySegment(paths.get(0), 1, 2, 3));
        assertFault("threw java.lang.", (request, paths, spectrum) -> Allocation.of(paths.get(7), 0));
        assertFault("threw java.lang.AssertionError: no (at AllocatorTest.java:", (request, paths, spectrum) -> {
            throw new AssertionError("no");
        });
    }

    @Test
    void aClashOnSeveralFibresIsToldByName() {
        CircuitNetwork network = new CircuitNetwork(
                List.of(new CircuitNetwork.Link(0, 1, 2, 8, 100, false)),
                Set.of(),
                WIDTHS,
                List.of(RequestMix.evenly(3)),
                List.of(along(0, 1, 0, 5, EXPONENTIAL)));
        assertEquals(
                "The allocator AlwaysLowest chose slots 0 to 2 on the path over links [A to B], but link A to B has no"
                        + " fibre with that room. The request was of size 3 from A to B.",
                assertThrows(AllocatorException.class, () -> run(network, new AlwaysLowest(), requests(1000)))
                        .describe(List.of("A", "B")::get, link -> "A to B"));
    }

    @Test
    void anAllocatorThatNeverReturnsIsGivenUpOrCancelled() {
        Semaphore never = new Semaphore(0);
        Allocator stuck = (request, paths, spectrum) -> {
            never.acquireUninterruptibly();
            return Allocation.REFUSED;
        };
        try {
            String message = assertThrows(
                            AllocatorException.class,
                            () -> LightpathSimulation.replicate(
                                    NETWORK,
                                    List.of(() -> stuck),
                                    requests(1000),
                                    fraction -> true,
                                    Duration.ofMillis(300)))
                    .getMessage();
            assertTrue(message.matches("The allocator gave no answer in 0 s .at AllocatorTest.java:\\d+.*"), message);
            assertEquals(
                    RunSummary.Stop.CANCELLED,
                    LightpathSimulation.run(NETWORK, () -> stuck, requests(1000), fraction -> false)
                            .run()
                            .stop());
        } finally {
            never.release(Integer.MAX_VALUE);
        }
    }

    @Test
    void aRefusalWithRoomIsACauseOfItsOwn() {
        LightpathResult result = run(NETWORK, (request, paths, spectrum) -> Allocation.REFUSED, requests(1000));
        assertEquals(1, result.causes().get(Cause.REFUSED).value(), 1e-12);
        assertEquals(List.of(), result.snapshot());
    }

    @Test
    void theRandomFitTakesEveryPlaceAlike() {
        int[] chosen = new int[5];
        Allocator counting = (request, paths, spectrum) -> {
            chosen[RANDOM_FIT.allocate(request, paths, spectrum).slot(0)]++;
            return Allocation.REFUSED;
        };
        run(oneLink(5, 1, EXPONENTIAL), counting, requests(10_000));
        for (int count : chosen) {
            assertEquals(1, (double) count / chosen[0], 0.1);
        }
    }

    @Test
    void resultsDependOnTheSeedAlone() {
        Comparison onThree = LightpathSimulation.compare(
                NETWORK, () -> RANDOM_FIT, () -> FIRST_FIT, requests(20_000).withThreads(3), RunMonitor.NONE);
        assertEquals(figures(run(NETWORK, RANDOM_FIT, requests(20_000))), figures(onThree.first()));
        assertEquals(figures(run(NETWORK, FIRST_FIT, requests(20_000))), figures(onThree.second()));
        assertTrue(onThree.requestDifference().network().orElseThrow().low() > 0);
        assertTrue(onThree.bitRateDifference().network().orElseThrow().low() > 0);
    }

    /** On one link with widths of 1 all fits block the same requests, if they are offered the same. */
    @Test
    void twoAllocatorsGetTheSameRequests() {
        Comparison both = LightpathSimulation.compare(
                oneLink(8, 7, EXPONENTIAL), () -> RANDOM_FIT, () -> FIRST_FIT, requests(50_000), RunMonitor.NONE);
        Estimate difference = both.requestDifference().network().orElseThrow();
        Estimate own = both.first().requests().network().orElseThrow();
        assertEquals(0, difference.value());
        assertTrue(difference.high() > 0 && difference.high() < (own.high() - own.value()) / 3, difference::toString);
    }

    private static List<Object> figures(LightpathResult result) {
        return List.of(result.requests(), result.bitRate(), result.causes(), result.linkUse(), result.snapshot());
    }

    private static void assertFault(String words, Allocator allocator) {
        String message = fault(NETWORK, allocator);
        assertTrue(message.contains(words), message);
    }

    private static String fault(CircuitNetwork network, Allocator allocator) {
        return assertThrows(AllocatorException.class, () -> run(network, allocator, requests(1000)))
                .getMessage();
    }
}

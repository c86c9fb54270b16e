package org.erlux.simulation;

import static org.erlux.simulation.Systems.EXPONENTIAL;
import static org.erlux.simulation.Systems.SEEDED;
import static org.erlux.simulation.Systems.assertAgrees;
import static org.erlux.simulation.Systems.buffer;
import static org.erlux.simulation.Systems.erlangB;
import static org.erlux.simulation.Systems.exponential;
import static org.erlux.simulation.Systems.loss;
import static org.erlux.simulation.Systems.poisson;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.erlux.simulation.RunSummary.Stop;
import org.erlux.simulation.SlottedBuffer.Policy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
    private static final BurstPort PORT = poisson(12, Contention.DROP, EXPONENTIAL, 10);

    @Test
    void aSeedGivesTheSameResultOnAnyNumberOfThreads() {
        RunSettings settings = SEEDED.withPrecision(0.005);
        PortResult alone = Simulation.run(PORT, settings, RunMonitor.NONE);
        assertEquals(Stop.PRECISION, alone.run().stop());
        assertFalse(alone.run().shortOfPrecision());
        assertAgrees(erlangB(12, 10), alone.loss().total(), 0.005);
        assertEquals(alone, Simulation.run(PORT, settings.withThreads(5), RunMonitor.NONE));
        PortResult otherSeed = Simulation.run(PORT, RunSettings.seeded(2).withPrecision(0.005), RunMonitor.NONE);
        assertNotEquals(alone.loss(), otherSeed.loss());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 19, 1001})
    void countsExactlyTheArrivalsAskedFor(long arrivals) {
        RunSummary run = Simulation.run(PORT, SEEDED.withArrivals(arrivals), RunMonitor.NONE)
                .run();
        assertEquals(Stop.ARRIVALS, run.stop());
        assertEquals(arrivals, run.arrivals());
        assertFalse(run.shortOfPrecision());
    }

    @Test
    void saysWhenItStopsShortOfItsPrecision() {
        RunSummary run = Simulation.run(PORT, SEEDED.withPrecision(1e-4).withArrivals(10_000), RunMonitor.NONE)
                .run();
        assertEquals(Stop.ARRIVALS, run.stop());
        assertTrue(run.shortOfPrecision());
    }

    @Test
    void noLossSeenGivesABoundThatAllowsForClumps() {
        Estimate estimate = loss(poisson(64, Contention.DROP, EXPONENTIAL, 24), 100_000)
                .total()
                .orElseThrow();
        assertEquals(0, estimate.value());
        assertTrue(estimate.high() > 2 * 3.0 / 100_000 && estimate.high() < 1e-3, estimate::toString);
    }

    @Test
    void cancellingKeepsWhatIsKnownAndTheArrivalsRepeatIt() {
        List<Double> progress = new ArrayList<>();
        PortResult cancelled = Simulation.run(PORT, SEEDED.withThreads(2).withArrivals(100_000_000), fraction -> {
            progress.add(fraction);
            return fraction < 0.02;
        });
        assertEquals(Stop.CANCELLED, cancelled.run().stop());
        assertEquals(progress.stream().sorted().toList(), progress);
        assertEquals(cancelled.loss(), loss(PORT, cancelled.run().arrivals()));
    }

    @Test
    void theTimeLimitEndsEvenAWarmUp() {
        BurstPort slow = poisson(Channels.of(4, Contention.DROP), exponential(1e-8, 1), 1, 1);
        PortResult result = Simulation.run(slow, SEEDED.withTimeLimit(Duration.ofMillis(1)), RunMonitor.NONE);
        assertEquals(Stop.TIME_LIMIT, result.run().stop());
        assertEquals(Optional.empty(), result.loss().total());
    }

    @Test
    void anInterruptCancelsAndIsKept() {
        Thread.currentThread().interrupt();
        RunSummary run = Simulation.run(PORT, SEEDED.withArrivals(Long.MAX_VALUE), RunMonitor.NONE)
                .run();
        assertTrue(Thread.interrupted());
        assertEquals(Stop.CANCELLED, run.stop());
    }

    static Stream<Arguments> badInput() {
        BurstPort onOff =
                new BurstPort(Channels.of(1, Contention.DROP), exponential(1), List.of(new Source.OnOff(0, 2, 1)));
        return Stream.of(
                refused("mean length", () -> new LengthLaw.Exponential(Double.NaN)),
                refused("Pareto shape", () -> new LengthLaw.Pareto(1, 1)),
                refused("weights", () -> new LengthLaw.Mixture(List.of())),
                refused("limit of 1,000,000", () -> new Channels(100_000, 100_000, true, Contention.DROP)),
                refused("cannot offer", () -> new Source.OnOff(0, 2, 2.5)),
                refused("no traffic", () -> poisson(1, Contention.DROP, EXPONENTIAL, 0)),
                refused("no class 1", () -> poisson(Channels.of(1, Contention.DROP), exponential(1), 1, 1)),
                refused("threshold 5", () -> buffer(2, 4, 1, Policy.PBS, List.of(5), 1.0, 1.0)),
                refused("precision", () -> SEEDED.withPrecision(0)),
                refused("threads", () -> SEEDED.withThreads(0)),
                refused(
                        "warm-up",
                        () -> loss(poisson(Channels.of(1, Contention.DROP), exponential(1e-12, 1), 1, 1), 1)),
                refused("Poisson sources only", () -> Simulation.runRareEvent(onOff, SEEDED, RunMonitor.NONE)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void badInput(String cause, Executable attempt) {
        String message = assertThrows(IllegalArgumentException.class, attempt).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static Arguments refused(String cause, Executable attempt) {
        return Arguments.of(cause, attempt);
    }
}

package org.erlux.simulation.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;
import org.junit.jupiter.api.Test;

class PlanTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final RunSettings REPEATABLE =
            new RunSettings(1, 1, OptionalDouble.empty(), OptionalLong.empty(), Optional.empty(), true);

    private record Sized(long replicationLength, long defaultArrivals) implements Experiment<RunSummary> {
        @Override
        public List<Figure> figures() {
            return List.of();
        }

        @Override
        public Tally replicate(UniformRandomProvider random, long arrivals, StopSignal signal) {
            return new Tally(0);
        }

        @Override
        public RunSummary result(Estimates estimates, RunSummary run) {
            return run;
        }
    }

    @Test
    void aRepeatableRunHasTheSameReplicationsAndEndsByArrivalsInPlaceOfTheClock() {
        Sized usual = new Sized(10, 1000);
        OptionalDouble aim = OptionalDouble.of(RunSettings.DEFAULT_PRECISION);
        assertEquals(new Plan(1000, 10, aim, 60), Plan.of(usual, RunSettings.seeded(1)));
        assertEquals(new Plan(1000, 10, aim, NEVER), Plan.of(usual, REPEATABLE));
        RunSettings precise = REPEATABLE.withPrecision(0.01).withThreads(2);
        assertEquals(new Plan(4000, 10, precise.precision(), NEVER), Plan.of(usual, precise));
        assertEquals(new Plan(10_000, 500, precise.precision(), NEVER), Plan.of(new Sized(500, 1000), precise));
        assertEquals(
                5, Plan.of(usual, precise.withTimeLimit(Duration.ofSeconds(5))).seconds());
    }
}

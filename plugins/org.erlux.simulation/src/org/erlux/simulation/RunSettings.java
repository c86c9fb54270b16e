package org.erlux.simulation;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.erlux.simulation.internal.Require;

/**
 * How to run a simulation. It stops at the first of the precision, the arrivals and the time limit that are given.
 * With none, it aims at {@link #DEFAULT_PRECISION} within a number of arrivals that takes some seconds. With neither
 * arrivals nor a time limit, {@link #DEFAULT_TIME_LIMIT} applies.
 *
 * @param seed decides the result, whatever the number of threads
 * @param precision the half-width of the 95% interval ÷ the loss, for every class with traffic
 * @param arrivals the bursts or packets to count, after warm-up
 * @param repeatable whether a number of arrivals takes the place of {@link #DEFAULT_TIME_LIMIT}, so that the result
 *     never depends on the machine's speed unless a time limit is given
 */
public record RunSettings(
        long seed,
        int threads,
        OptionalDouble precision,
        OptionalLong arrivals,
        Optional<Duration> timeLimit,
        boolean repeatable) {

    /** The precision aimed at when nothing says when to stop. */
    public static final double DEFAULT_PRECISION = 0.02;

    /** The time after which a run gives up on its precision, unless told otherwise. */
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

    public RunSettings {
        Require.atLeast("The number of threads", threads, 1);
        precision.ifPresent(
                value -> Require.that(value > 0 && value < 1, "The precision must be between 0 and 1, not %s.", value));
        arrivals.ifPresent(value -> Require.atLeast("The number of arrivals", value, 1));
        timeLimit.ifPresent(
                value -> Require.that(value.compareTo(Duration.ZERO) > 0, "The time limit must be above 0."));
    }

    public RunSettings(
            long seed, int threads, OptionalDouble precision, OptionalLong arrivals, Optional<Duration> timeLimit) {
        this(seed, threads, precision, arrivals, timeLimit, false);
    }

    /** A run on every processor, with the default stopping rule. */
    public static RunSettings seeded(long seed) {
        int processors = Runtime.getRuntime().availableProcessors();
        return new RunSettings(seed, processors, OptionalDouble.empty(), OptionalLong.empty(), Optional.empty());
    }

    public RunSettings withThreads(int count) {
        return new RunSettings(seed, count, precision, arrivals, timeLimit, repeatable);
    }

    public RunSettings withPrecision(double relativeHalfWidth) {
        return new RunSettings(seed, threads, OptionalDouble.of(relativeHalfWidth), arrivals, timeLimit, repeatable);
    }

    public RunSettings withArrivals(long count) {
        return new RunSettings(seed, threads, precision, OptionalLong.of(count), timeLimit, repeatable);
    }

    public RunSettings withTimeLimit(Duration limit) {
        return new RunSettings(seed, threads, precision, arrivals, Optional.of(limit), repeatable);
    }
}

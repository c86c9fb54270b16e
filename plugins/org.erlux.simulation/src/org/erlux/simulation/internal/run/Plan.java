package org.erlux.simulation.internal.run;

import java.time.Duration;
import java.util.OptionalDouble;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.RunSummary;

/**
 * How a run is cut into replications, and when it ends. Nothing here depends on the number of threads.
 *
 * @param length the arrivals of every replication but perhaps the last
 * @param seconds the time limit, which may be infinite
 */
record Plan(long arrivals, long length, OptionalDouble precision, double seconds) {

    static Plan of(Experiment<?> experiment, RunSettings settings) {
        boolean bounded =
                settings.arrivals().isPresent() || settings.timeLimit().isPresent();
        boolean told = bounded || settings.precision().isPresent();
        long arrivals = told ? settings.arrivals().orElse(Long.MAX_VALUE) : experiment.defaultArrivals();
        return new Plan(
                arrivals,
                Math.min(experiment.replicationLength(), divideUp(arrivals, RunSummary.LEAST_REPLICATIONS)),
                told ? settings.precision() : OptionalDouble.of(RunSettings.DEFAULT_PRECISION),
                bounded
                        ? settings.timeLimit().map(Plan::seconds).orElse(Double.POSITIVE_INFINITY)
                        : seconds(RunSettings.DEFAULT_TIME_LIMIT));
    }

    long replications() {
        return divideUp(arrivals, length);
    }

    /** The arrivals of the first so many replications. */
    long arrivalsOf(long replications) {
        return replications == replications() ? arrivals : replications * length;
    }

    private static long divideUp(long dividend, long divisor) {
        return (dividend - 1) / divisor + 1;
    }

    private static double seconds(Duration duration) {
        return duration.getSeconds() + duration.getNano() / 1e9;
    }
}

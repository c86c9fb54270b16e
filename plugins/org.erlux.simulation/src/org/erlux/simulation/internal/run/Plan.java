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

    /** A run of so many times the default arrivals takes about as long as the default time limit allows. */
    private static final int PATIENCE = 4;

    static Plan of(Experiment<?> experiment, RunSettings settings) {
        boolean bounded =
                settings.arrivals().isPresent() || settings.timeLimit().isPresent();
        boolean told = bounded || settings.precision().isPresent();
        long arrivals = told ? settings.arrivals().orElse(Long.MAX_VALUE) : experiment.defaultArrivals();
        long length = Math.min(experiment.replicationLength(), divideUp(arrivals, RunSummary.LEAST_REPLICATIONS));
        OptionalDouble precision = told ? settings.precision() : OptionalDouble.of(RunSettings.DEFAULT_PRECISION);
        if (bounded) {
            double seconds = settings.timeLimit().map(Plan::seconds).orElse(Double.POSITIVE_INFINITY);
            return new Plan(arrivals, length, precision, seconds);
        }
        if (!settings.repeatable()) {
            return new Plan(arrivals, length, precision, seconds(RunSettings.DEFAULT_TIME_LIMIT));
        }
        long most = Math.max(PATIENCE * experiment.defaultArrivals(), RunSummary.LEAST_REPLICATIONS * length);
        return new Plan(Math.min(arrivals, most), length, precision, Double.POSITIVE_INFINITY);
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

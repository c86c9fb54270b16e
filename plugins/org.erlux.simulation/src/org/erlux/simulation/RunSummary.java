package org.erlux.simulation;

import java.util.OptionalDouble;

/**
 * How a run went.
 *
 * @param arrivals the bursts or packets counted, after warm-up
 * @param precision the widest half-width ÷ loss among the classes with traffic; infinite if one of them saw no loss
 * @param precisionSought the precision that the run aimed at, if any
 */
public record RunSummary(
        Stop stop, long arrivals, long replications, double precision, OptionalDouble precisionSought) {

    /** A run to a precision takes at least so many replications, and so does one to enough arrivals. */
    public static final int LEAST_REPLICATIONS = 20;

    /** Why a run stopped. */
    public enum Stop {
        PRECISION,
        ARRIVALS,
        TIME_LIMIT,
        CANCELLED
    }

    /** Whether a run with the same seed to this number of arrivals gives the same figures, however this one stopped. */
    public boolean isRepeatedByArrivals() {
        return replications >= LEAST_REPLICATIONS;
    }

    /** Whether the run aimed at a precision and stopped before it got there. */
    public boolean shortOfPrecision() {
        return precisionSought.isPresent() && precision > precisionSought.getAsDouble();
    }
}

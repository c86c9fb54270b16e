package org.erlux.simulation;

import java.util.List;
import org.erlux.simulation.internal.Require;

/**
 * Fibre delay lines in front of a port's channels. They delay a burst by 0, D, …, (count − 1)·D.
 *
 * @param granularity the step D, in the unit of the burst lengths
 * @param thresholds in delay lines, one for each class below the first and none above the one before it; FIFO ignores
 *     them, and a class without one has that of the class before it
 */
public record DelayLines(
        int count, double granularity, Scheduler scheduler, SlottedBuffer.Policy policy, List<Integer> thresholds) {

    /** The most delay lines that a simulated port may have. */
    public static final int LIMIT = 100_000;

    /** No buffer: only the delay of 0. */
    public static final DelayLines NONE = new DelayLines(1, 0, Scheduler.HORIZON);

    /** Where on a channel a burst fits. */
    public enum Scheduler {
        /** Only after the last booking. */
        HORIZON,
        /** Also between bookings. */
        VOID_FILLING
    }

    public DelayLines {
        thresholds = List.copyOf(thresholds);
        Require.atLeast("The number of delay lines", count, 1);
        Require.that(count <= LIMIT, "%,d delay lines are past the simulation's limit of %,d.", count, LIMIT);
        if (count > 1) {
            Require.positive("The granularity", granularity);
        }
        Require.notNegative("The longest delay", (count - 1) * granularity);
        Require.thresholds(thresholds, count);
    }

    /** Delay lines that all classes share alike. */
    public DelayLines(int count, double granularity, Scheduler scheduler) {
        this(count, granularity, scheduler, SlottedBuffer.Policy.FIFO, List.of());
    }

    /** The number of lines in which a class is safe from the policy. */
    public int threshold(int trafficClass) {
        int stated = Math.min(trafficClass, thresholds.size());
        return stated == 0 || policy == SlottedBuffer.Policy.FIFO ? count : thresholds.get(stated - 1);
    }

    public double longestDelay() {
        return (count - 1) * granularity;
    }
}

package org.erlux.simulation.internal.channels;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * The bookings of numbered channels, or of converters. A search covers the numbers from {@code from} up to but not
 * including {@code to}.
 *
 * <p>Most searches end at the horizons, so these lie side by side. Times are not negative and their bits order as
 * integers do, which lets the passes over them run without a branch to mispredict.
 */
public final class Timetables {

    /** Stands for no channel. */
    public static final int NONE = -1;

    private final Timetable[] timetables;
    private final long[] horizons;
    private final double[] lastStarts;

    public Timetables(int count) {
        timetables = new Timetable[count];
        Arrays.setAll(timetables, channel -> new Timetable());
        horizons = new long[count];
        lastStarts = new double[count];
    }

    public int count() {
        return timetables.length;
    }

    /** Frees every channel, and goes back to time 0. */
    public void clear() {
        for (Timetable timetable : timetables) {
            timetable.clear();
        }
        Arrays.fill(horizons, 0);
        Arrays.fill(lastStarts, 0);
    }

    /** Takes on the bookings of as many other channels. */
    public void copy(Timetables other) {
        for (int channel = 0; channel < timetables.length; channel++) {
            timetables[channel].copy(other.timetables[channel]);
        }
        System.arraycopy(other.horizons, 0, horizons, 0, horizons.length);
        System.arraycopy(other.lastStarts, 0, lastStarts, 0, lastStarts.length);
    }

    /** The first line at which a burst fits on some channel. */
    public int firstLine(int from, int to, double arrival, double length, Delays delays) {
        long earliest = horizons[from];
        for (int channel = from + 1; channel < to; channel++) {
            long excess = horizons[channel] - earliest;
            earliest += excess & excess >> 63;
        }
        double horizon = Double.longBitsToDouble(earliest);
        if (horizon <= arrival) {
            return 0;
        }
        int line = delays.firstUntil(arrival, horizon);
        if (delays.fillsVoids()) {
            for (int channel = from; channel < to && line > 0; channel++) {
                if (lastStarts[channel] >= arrival + length) {
                    line = timetables[channel].firstLineIntoVoid(arrival, length, delays, line);
                }
            }
        }
        return line;
    }

    /** Of the channels on which a burst fits, the one that leaves the smallest gap before it, or {@link #NONE}. */
    public int tightest(int from, int to, double start, double end, boolean fillsVoids) {
        long startBits = Double.doubleToRawLongBits(start);
        long latest = -1;
        int best = NONE;
        for (int channel = from; channel < to; channel++) {
            long horizon = horizons[channel];
            long free = horizon | startBits - horizon >> 63;
            long later = latest - free >> 63;
            latest += free - latest & later;
            best += channel - best & (int) later;
        }
        if (fillsVoids) {
            double since = best == NONE ? Timetable.TAKEN : Double.longBitsToDouble(latest);
            for (int channel = from; channel < to; channel++) {
                if (lastStarts[channel] >= end) {
                    double freeSince = timetables[channel].freeSince(start, end);
                    if (freeSince > since) {
                        since = freeSince;
                        best = channel;
                    }
                }
            }
        }
        return best;
    }

    /** The channel that is free for longest before some time, without a break. */
    public int firstFreed(int from, int to, double end, boolean fillsVoids) {
        int best = from;
        double earliest = Double.POSITIVE_INFINITY;
        for (int channel = from; channel < to; channel++) {
            double free = freeUpTo(channel, end, fillsVoids);
            if (free < earliest) {
                earliest = free;
                best = channel;
            }
        }
        return best;
    }

    /** From when a channel is free without a break up to some time; later than that if it is busy then. */
    public double freeUpTo(int channel, double end, boolean fillsVoids) {
        return fillsVoids && lastStarts[channel] >= end ? timetables[channel].freeUpTo(end) : horizon(channel);
    }

    /** When the last booking of a channel ends. */
    public double horizon(int channel) {
        return Double.longBitsToDouble(horizons[channel]);
    }

    /** The first line at which a burst would fit on a channel if some bookings were not there. */
    public int firstLineWithout(Predicate<Booking> yields, int channel, double arrival, double length, Delays delays) {
        return timetables[channel].firstLineWithout(yields, arrival, length, delays);
    }

    /** Adds to a list the bookings of a channel that overlap a burst. */
    public void collectInTheWay(int channel, double start, double end, List<Booking> found) {
        timetables[channel].collectInTheWay(start, end, found);
    }

    /**
     * Enters a burst that fits.
     *
     * @param holder null if the booking is never cancelled
     */
    public void reserve(int channel, double now, double start, double end, Booking holder) {
        timetables[channel].reserve(now, start, end, holder);
        refresh(channel);
    }

    /** Takes out a booking unless it is over, and returns the time that this frees. */
    public double cancel(int channel, double now, Booking holder) {
        double freed = timetables[channel].cancel(now, holder);
        refresh(channel);
        return freed;
    }

    private void refresh(int channel) {
        horizons[channel] = Double.doubleToRawLongBits(timetables[channel].horizon());
        lastStarts[channel] = timetables[channel].lastStart();
    }
}

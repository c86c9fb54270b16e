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

    /** No void still to come on a channel is wider. */
    private final double[] widestVoids;

    // The channel that the last burst fits on, and since when it is free there.
    private int fitted;
    private double fittedSince;

    public Timetables(int count) {
        timetables = new Timetable[count];
        Arrays.setAll(timetables, channel -> new Timetable());
        horizons = new long[count];
        lastStarts = new double[count];
        widestVoids = new double[count];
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
        Arrays.fill(widestVoids, 0);
    }

    /** Takes on the bookings of as many other channels. */
    public void copy(Timetables other) {
        for (int channel = 0; channel < timetables.length; channel++) {
            timetables[channel].copy(other.timetables[channel]);
        }
        System.arraycopy(other.horizons, 0, horizons, 0, horizons.length);
        System.arraycopy(other.lastStarts, 0, lastStarts, 0, lastStarts.length);
        System.arraycopy(other.widestVoids, 0, widestVoids, 0, widestVoids.length);
    }

    /** The first line at which a burst fits on some channel. {@link #fitted()} then tells on which. */
    public int fit(int from, int to, double arrival, double length, Delays delays) {
        double end = arrival + length;
        long earliest = Long.MAX_VALUE;
        // A bit for each channel that may have a void for the burst. Channels 64 apart share one.
        long voids = 0;
        for (int channel = from; channel < to; channel++) {
            earliest = Math.min(earliest, horizons[channel]);
            voids |= ~roomInVoids(channel, length, end) >>> 63 << channel - from;
        }
        int line = delays.firstUntil(arrival, Double.longBitsToDouble(earliest));
        fitted = latestHorizon(from, to, delays.exit(arrival, line));
        if (delays.fillsVoids() && voids != 0) {
            fittedSince = fitted == NONE ? Timetable.TAKEN : horizon(fitted);
            for (; voids != 0; voids &= voids - 1) {
                for (int channel = from + Long.numberOfTrailingZeros(voids); channel < to; channel += Long.SIZE) {
                    line = fitIntoVoid(channel, arrival, length, delays, line);
                }
            }
        }
        return line;
    }

    /** Tries to improve on the best place so far, and returns the line of the better one. */
    private int fitIntoVoid(int channel, double arrival, double length, Delays delays, int best) {
        int line = timetables[channel].firstLineIntoVoid(arrival, length, delays);
        if (line > best || line == delays.lines()) {
            return best;
        }
        double start = delays.exit(arrival, line);
        double since = timetables[channel].freeSince(start, start + length);
        if (line < best || since > fittedSince) {
            fitted = channel;
            fittedSince = since;
        }
        return line;
    }

    /** Of the channels that the last burst fits on at its first line, the one that leaves the smallest gap. */
    public int fitted() {
        return fitted;
    }

    /** Of the channels that are free throughout a burst, the one that leaves the smallest gap, or {@link #NONE}. */
    public int tightest(int from, int to, double start, double end) {
        int best = latestHorizon(from, to, start);
        double since = best == NONE ? Timetable.TAKEN : horizon(best);
        for (int channel = from; channel < to; channel++) {
            if (roomInVoids(channel, end - start, end) >= 0) {
                double freeSince = timetables[channel].freeSince(start, end);
                if (freeSince > since) {
                    since = freeSince;
                    best = channel;
                }
            }
        }
        return best;
    }

    /** The channel whose last booking ends last, but by some time, or {@link #NONE}. */
    private int latestHorizon(int from, int to, double time) {
        long timeBits = Double.doubleToRawLongBits(time);
        long latest = -1;
        int best = NONE;
        for (int channel = from; channel < to; channel++) {
            long free = horizons[channel] | timeBits - horizons[channel] >> 63;
            best = free > latest ? channel : best;
            latest = Math.max(latest, free);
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

    /** The first line, from some on, at which a burst would fit on a channel if some bookings were not there. */
    public int firstLineWithout(
            Predicate<Booking> yields, int channel, double arrival, double length, Delays delays, int fromLine) {
        return timetables[channel].firstLineWithout(yields, arrival, length, delays, fromLine);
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
        // The older voids count only while the last of them is still to end. The gap may be below 0, as its bits are.
        long older = Double.doubleToRawLongBits(widestVoids[channel])
                & Double.doubleToRawLongBits(now - lastStarts[channel]) >> 63;
        long gap = Double.doubleToRawLongBits(start - horizon(channel));
        widestVoids[channel] = Double.longBitsToDouble(older + (gap - older & ~(gap | gap - older) >> 63));
        timetables[channel].reserve(now, start, end, holder);
        refresh(channel);
    }

    /** Takes out a booking unless it is over, and returns the time that this frees. */
    public double cancel(int channel, double now, Booking holder) {
        double freed = timetables[channel].cancel(now, holder);
        widestVoids[channel] = Double.POSITIVE_INFINITY;
        refresh(channel);
        return freed;
    }

    /** Below 0 if no void of a channel can hold a burst: two tests with no branch, by the signs of differences. */
    private long roomInVoids(int channel, double length, double end) {
        return Double.doubleToRawLongBits(widestVoids[channel] - length)
                | Double.doubleToRawLongBits(lastStarts[channel] - end);
    }

    private void refresh(int channel) {
        horizons[channel] = Double.doubleToRawLongBits(timetables[channel].horizon());
        lastStarts[channel] = timetables[channel].lastStart();
    }
}

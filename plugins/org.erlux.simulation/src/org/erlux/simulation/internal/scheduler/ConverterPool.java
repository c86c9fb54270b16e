package org.erlux.simulation.internal.scheduler;

import org.erlux.simulation.internal.channels.Booking;
import org.erlux.simulation.internal.channels.Delays;
import org.erlux.simulation.internal.channels.Timetables;

/**
 * Wavelength converters that a port, or all the ports of a switch, draw on in one replication. They come before the
 * delay lines, so a burst holds one from its arrival. Each has a timetable, since a port with offsets books ahead.
 */
public final class ConverterPool {
    private final Timetables timetables;

    /** The converters above this number have never been needed, and are not searched. */
    private int searched;

    private double busyTime;

    public ConverterPool(int size) {
        timetables = new Timetables(size);
        searched = Math.min(1, size);
    }

    public int size() {
        return timetables.count();
    }

    /** The time for which converters have been booked so far, added over all of them. */
    public double busyTime() {
        return busyTime;
    }

    /** Starts to count the busy time anew. */
    public void forgetBusyTime() {
        busyTime = 0;
    }

    /** Takes on the bookings of another pool of the same size. */
    public void copy(ConverterPool other) {
        timetables.copy(other.timetables);
        searched = other.searched;
    }

    /** A converter that is free throughout, or {@link Timetables#NONE}. */
    int find(double start, double end) {
        return timetables.tightest(0, searched, start, end);
    }

    /** From when at the earliest a converter is free without a break up to some time. */
    double freeUpTo(double end) {
        return searched == 0
                ? Double.POSITIVE_INFINITY
                : timetables.freeUpTo(timetables.firstFreed(0, searched, end, true), end, true);
    }

    /** Whether the converter of a burst would be free for another if the first were lost. */
    boolean isFreeWithout(Booking holder, double start, double length) {
        return timetables.firstLineWithout(other -> other == holder, holder.converter(), start, length, Delays.NONE, 0)
                == 0;
    }

    void reserve(int converter, double now, double start, double end, Booking holder) {
        timetables.reserve(converter, now, start, end, holder);
        searched = Math.max(searched, Math.min(size(), converter + 2));
        busyTime += end - start;
    }

    void cancel(double now, Booking holder) {
        busyTime -= timetables.cancel(holder.converter(), now, holder);
    }
}

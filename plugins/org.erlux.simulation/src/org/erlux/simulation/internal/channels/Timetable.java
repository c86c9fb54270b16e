package org.erlux.simulation.internal.channels;

/** The reservations of one channel, in order. The first is always past, and tells since when the channel is free. */
final class Timetable {

    /** Earlier than any time. */
    static final double TAKEN = -1;

    private double[] starts = new double[4];
    private double[] ends = new double[4];
    private int first;
    private int last;

    void clear() {
        first = 0;
        last = 0;
        ends[0] = 0;
    }

    /** When the void began that holds the whole of a burst, or {@link #TAKEN} if none does. */
    double freeSince(double start, double end) {
        int before = lastEndedBy(start);
        return before == last || starts[before + 1] >= end ? ends[before] : TAKEN;
    }

    /** Enters a burst that fits, and forgets what is over by now. */
    void reserve(double now, double start, double end) {
        while (first < last && ends[first + 1] <= now) {
            first++;
        }
        if (last + 1 == ends.length) {
            int room = 2 * (last - first + 1);
            starts = moveToFront(starts, room);
            ends = moveToFront(ends, room);
            last -= first;
            first = 0;
        }
        int place = lastEndedBy(start) + 1;
        last++;
        System.arraycopy(starts, place, starts, place + 1, last - place);
        System.arraycopy(ends, place, ends, place + 1, last - place);
        starts[place] = start;
        ends[place] = end;
    }

    private int lastEndedBy(double time) {
        if (ends[last] <= time) {
            return last;
        }
        int found = first;
        for (int span = last - first; span > 1; span -= span >> 1) {
            int middle = found + (span >> 1);
            found = ends[middle] <= time ? middle : found;
        }
        return found;
    }

    private double[] moveToFront(double[] times, int room) {
        double[] moved = room > times.length ? new double[2 * room] : times;
        System.arraycopy(times, first, moved, 0, last - first + 1);
        return moved;
    }
}

package org.erlux.simulation.internal.channels;

import java.util.List;
import java.util.function.Predicate;

/** The bookings of one channel, in order. The first is always past, and tells since when the channel is free. */
final class Timetable {

    /** Earlier than any time. */
    static final double TAKEN = -1;

    private static final int ROOM = 32;

    private double[] starts = new double[ROOM];
    private double[] ends = new double[ROOM];

    /** Null until a booking is made that can be cancelled. */
    private Booking[] holders;

    private int last;

    void clear() {
        last = 0;
        ends[0] = 0;
    }

    void copy(Timetable other) {
        if (ends.length < other.ends.length) {
            starts = new double[other.ends.length];
            ends = new double[other.ends.length];
            holders = null;
        }
        last = other.last;
        System.arraycopy(other.starts, 0, starts, 0, last + 1);
        System.arraycopy(other.ends, 0, ends, 0, last + 1);
        if (other.holders == null) {
            holders = null;
        } else {
            holders = holders == null ? new Booking[ends.length] : holders;
            System.arraycopy(other.holders, 0, holders, 0, last + 1);
        }
    }

    /** When the last booking ends. */
    double horizon() {
        return ends[last];
    }

    /** When the last booking starts, and so the last void ends. */
    double lastStart() {
        return last == 0 ? 0 : starts[last];
    }

    /** When the void began that holds the whole of a burst, or {@link #TAKEN} if none does. */
    double freeSince(double start, double end) {
        int before = lastEndedBy(start);
        return before == last || starts[before + 1] >= end ? ends[before] : TAKEN;
    }

    /** From when the channel is free without a break up to some time; later than that if it is busy then. */
    double freeUpTo(double end) {
        int before = lastEndedBy(end);
        return before == last || starts[before + 1] >= end ? ends[before] : ends[before + 1];
    }

    /** The first line that puts a burst between two bookings. */
    int firstLineIntoVoid(double arrival, double length, Delays delays) {
        int found = delays.lines();
        for (int next = last; next > 0 && starts[next] >= arrival + length; next--) {
            if (starts[next] - ends[next - 1] >= length) {
                int line = delays.firstUntil(arrival, ends[next - 1]);
                found = delays.exit(arrival, line) + length <= starts[next] ? line : found;
            }
        }
        return found;
    }

    /** The first line, from some on, at which a burst would fit if some bookings were not there. */
    int firstLineWithout(Predicate<Booking> yields, double arrival, double length, Delays delays, int fromLine) {
        int line = fromLine;
        for (int next = lastEndedBy(delays.exit(arrival, line)) + 1; next <= last && line < delays.lines(); next++) {
            if (delays.fillsVoids() && delays.exit(arrival, line) + length <= starts[next]) {
                break;
            }
            if (holders == null || holders[next] == null || !yields.test(holders[next])) {
                line = delays.firstUntil(arrival, ends[next]);
            }
        }
        return line;
    }

    void collectInTheWay(double start, double end, List<Booking> found) {
        for (int next = lastEndedBy(start) + 1; next <= last && starts[next] < end; next++) {
            found.add(holders[next]);
        }
    }

    /** Enters a burst that fits. What is over by now is forgotten when the room runs out. */
    void reserve(double now, double start, double end, Booking holder) {
        if (last + 1 == ends.length) {
            makeRoom(now);
        }
        if (holder != null && holders == null) {
            holders = new Booking[ends.length];
        }
        int place = ++last;
        for (; ends[place - 1] > start; place--) {
            move(place - 1, place);
        }
        starts[place] = start;
        ends[place] = end;
        if (holders != null) {
            holders[place] = holder;
        }
    }

    /** Takes out a booking unless it is over, and returns the time that this frees. */
    double cancel(double now, Booking holder) {
        for (int place = last; place > 0 && ends[place] > now; place--) {
            if (holders[place] == holder) {
                double freed = ends[place] - Math.max(now, starts[place]);
                for (last--; place <= last; place++) {
                    move(place + 1, place);
                }
                return freed;
            }
        }
        return 0;
    }

    private int lastEndedBy(double time) {
        if (ends[last] <= time) {
            return last;
        }
        int found = 0;
        for (int span = last; span > 1; span -= span >> 1) {
            int middle = found + (span >> 1);
            found = ends[middle] <= time ? middle : found;
        }
        return found;
    }

    private void move(int from, int to) {
        starts[to] = starts[from];
        ends[to] = ends[from];
        if (holders != null) {
            holders[to] = holders[from];
        }
    }

    private void makeRoom(double now) {
        int first = lastEndedBy(now);
        last -= first;
        int room = Math.max(ends.length, 2 * (last + 2));
        starts = keep(starts, first, room > starts.length ? new double[2 * room] : starts);
        ends = keep(ends, first, room > ends.length ? new double[2 * room] : ends);
        if (holders != null) {
            holders = keep(holders, first, room > holders.length ? new Booking[2 * room] : holders);
        }
    }

    private <A> A keep(A array, int first, A target) {
        System.arraycopy(array, first, target, 0, last + 1);
        return target;
    }
}

package org.erlux.simulation.lightpath;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * When lightpaths end, in a timing wheel. Those that end between two requests may be released in any order, so nothing
 * is sorted: each waits in the list of its tick, which is the mean time between requests. One that is a lap or more
 * ahead is passed over until it is due.
 */
final class Departures {
    private static final int END = 0;
    private static final int MOST_TICKS = 1 << 20;

    private final double ticksInUnitTime;
    private final int lastList;
    private long tick;

    // The first places of next are the heads of the lists, so that unlinking has no special case. Entries follow them.
    private int[] next;
    private double[] times;
    private long[] tags;
    private int unused = END;
    private int size;

    /**
     * Creates an empty wheel at time 0.
     *
     * @param rate the requests in a unit of time
     * @param memory about how many requests arrive while a lightpath lasts
     */
    Departures(double rate, double memory) {
        ticksInUnitTime = rate;
        lastList = 2 * Integer.highestOneBit((int) Math.min(MOST_TICKS - 1, 4 * memory + 16)) - 1;
        times = new double[64];
        tags = new long[times.length];
        next = new int[lastList + 1 + times.length];
    }

    /** Adds a departure, which must not be before the last time that was released up to. */
    void add(double time, long tag) {
        int place = unused;
        if (place == END) {
            place = newPlace();
        } else {
            unused = next[place];
        }
        times[entry(place)] = time;
        tags[entry(place)] = tag;
        int list = (int) (long) (time * ticksInUnitTime) & lastList;
        next[place] = next[list];
        next[list] = place;
    }

    /** Removes all that are due by a time, and hands over their tags. */
    void releaseUpTo(double time, LongConsumer release) {
        long last = (long) (time * ticksInUnitTime);
        for (long each = tick; each <= last; each++) {
            int before = (int) each & lastList;
            for (int place = next[before]; place != END; place = next[before]) {
                if (times[entry(place)] <= time) {
                    next[before] = next[place];
                    next[place] = unused;
                    unused = place;
                    release.accept(tags[entry(place)]);
                } else {
                    before = place;
                }
            }
        }
        tick = last;
    }

    void forEachPending(LongConsumer action) {
        for (int list = 0; list <= lastList; list++) {
            for (int place = next[list]; place != END; place = next[place]) {
                action.accept(tags[entry(place)]);
            }
        }
    }

    private int entry(int place) {
        return place - lastList - 1;
    }

    private int newPlace() {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            tags = Arrays.copyOf(tags, 2 * size);
            next = Arrays.copyOf(next, lastList + 1 + 2 * size);
        }
        return lastList + 1 + size++;
    }
}

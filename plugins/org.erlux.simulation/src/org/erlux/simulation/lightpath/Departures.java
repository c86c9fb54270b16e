package org.erlux.simulation.lightpath;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * When lightpaths end. Those that end between two requests may be released in any order, and the times of a batch of
 * requests are known ahead. So nothing is sorted: each waits in the list of the first request that it ends before. One
 * more list holds those that outlast the batch.
 */
final class Departures {
    private static final int END = -1;

    /** The batch's times of arrival, and then infinity. As bits they compare alike, and without a branch. */
    private final long[] arrivals;

    /** The batch's time is cut into a tick for each request. This has the requests that arrive before each tick. */
    private final int[] before;

    private final int[] lists;
    private int count;
    private int nextRequest;
    private double start;
    private double ticksInUnitTime;

    private int[] next = new int[64];
    private double[] times = new double[next.length];
    private long[] tags = new long[next.length];
    private int unused = END;
    private int size;

    /** Starts at time 0, with an empty batch. */
    Departures(int longestBatch) {
        arrivals = new long[longestBatch + 1];
        before = new int[longestBatch + 2];
        lists = new int[longestBatch + 1];
        arrivals[0] = Long.MAX_VALUE;
        lists[0] = END;
    }

    /** Moves on to the next batch, once every request of the last one has arrived. */
    void expect(double[] arrivalTimes, int requests) {
        int left = lists[count];
        count = requests;
        nextRequest = 0;
        start = arrivalTimes[0];
        ticksInUnitTime = requests / (arrivalTimes[requests - 1] - start);
        Arrays.fill(lists, END);
        Arrays.fill(before, 0);
        for (int request = 0; request < requests; request++) {
            arrivals[request] = Double.doubleToRawLongBits(arrivalTimes[request]);
            before[tick(arrivalTimes[request]) + 1] = request + 1;
        }
        arrivals[requests] = Long.MAX_VALUE;
        for (int tick = 1, most = 0; tick <= requests; tick++) {
            most = Math.max(most, before[tick]);
            before[tick] = most;
        }
        while (left != END) {
            int entry = left;
            left = next[entry];
            enlist(entry, times[entry]);
        }
    }

    void add(double time, long tag) {
        int entry = unused;
        if (entry == END) {
            entry = newEntry();
        } else {
            unused = next[entry];
        }
        times[entry] = time;
        tags[entry] = tag;
        enlist(entry, time);
    }

    /** Removes all that end before the batch's next request, and hands over their tags. */
    void releaseBeforeNext(LongConsumer release) {
        for (int entry = lists[nextRequest++]; entry != END; ) {
            int following = next[entry];
            next[entry] = unused;
            unused = entry;
            release.accept(tags[entry]);
            entry = following;
        }
    }

    void forEachPending(LongConsumer action) {
        for (int list = nextRequest; list <= count; list++) {
            for (int entry = lists[list]; entry != END; entry = next[entry]) {
                action.accept(tags[entry]);
            }
        }
    }

    private void enlist(int entry, double time) {
        long bits = Double.doubleToRawLongBits(time);
        int request = before[tick(time)];
        // A tick seldom has more than two requests, so the loop is seldom entered.
        request += (int) (arrivals[request] - bits >>> Long.SIZE - 1);
        request += (int) (arrivals[request] - bits >>> Long.SIZE - 1);
        while (arrivals[request] < bits) {
            request++;
        }
        // A holding time may be too short to change the clock.
        int list = Math.max(request, nextRequest);
        next[entry] = lists[list];
        lists[list] = entry;
    }

    private int tick(double time) {
        return Math.max(0, Math.min(count, (int) ((time - start) * ticksInUnitTime)));
    }

    private int newEntry() {
        if (size == next.length) {
            next = Arrays.copyOf(next, 2 * size);
            times = Arrays.copyOf(times, 2 * size);
            tags = Arrays.copyOf(tags, 2 * size);
        }
        return size++;
    }
}

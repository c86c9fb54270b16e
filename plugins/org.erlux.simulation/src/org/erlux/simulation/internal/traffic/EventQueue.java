package org.erlux.simulation.internal.traffic;

import java.util.Arrays;

/** Numbered events by time, in a 4-ary heap of primitives. It allocates only to grow. */
public final class EventQueue {
    private static final int ARITY = 4;

    private double[] times = new double[16];
    private int[] events = new int[16];
    private int size;

    public EventQueue() {
        clear();
    }

    public void clear() {
        size = 0;
        times[0] = Double.POSITIVE_INFINITY;
    }

    /** The time of the first event; infinite if there is none. */
    public double firstTime() {
        return times[0];
    }

    public int first() {
        return events[0];
    }

    public void add(double time, int event) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            events = Arrays.copyOf(events, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && time < times[(hole - 1) / ARITY]) {
            hole = fill(hole, (hole - 1) / ARITY);
        }
        times[hole] = time;
        events[hole] = event;
    }

    public void removeFirst() {
        if (--size == 0) {
            clear();
        } else {
            events[0] = events[size];
            postponeFirst(times[size]);
        }
    }

    /** Moves the first event to a later time. */
    public void postponeFirst(double time) {
        int event = events[0];
        int hole = 0;
        for (int child = 1; child < size; child = ARITY * hole + 1) {
            int earliest = child;
            for (int sibling = child + 1; sibling < Math.min(child + ARITY, size); sibling++) {
                earliest = times[sibling] < times[earliest] ? sibling : earliest;
            }
            if (times[earliest] >= time) {
                break;
            }
            hole = fill(hole, earliest);
        }
        times[hole] = time;
        events[hole] = event;
    }

    private int fill(int hole, int from) {
        times[hole] = times[from];
        events[hole] = events[from];
        return from;
    }
}

package org.erlux.teletraffic.internal.slotted;

import java.util.Arrays;

/**
 * Every set of pointers that {@link QueueRules} allow, numbered, with the rules as tables. The order is by X_p, then
 * X_p₋₁ and so on, so the states of one level form a block, and no packet leads to an earlier
 * state.
 */
public final class QueueStates {

    private final QueueRules rules;
    private final int[][] pointers;
    private final int[] levelStarts;
    private final int[][] afterPacket;
    private final int[] afterDeparture;

    public QueueStates(QueueRules rules) {
        this.rules = rules;
        double[] widths = rules.statesByLevel();
        levelStarts = new int[widths.length + 1];
        for (int level = 0; level < widths.length; level++) {
            levelStarts[level + 1] = levelStarts[level] + (int) widths[level];
        }
        pointers = new int[levelStarts[widths.length]][];
        pointers[0] = new int[rules.classes()];
        for (int state = 1; state < pointers.length; state++) {
            pointers[state] = successor(pointers[state - 1]);
        }
        afterPacket = new int[rules.classes()][pointers.length];
        afterDeparture = new int[pointers.length];
        for (int state = 0; state < pointers.length; state++) {
            for (int c = 0; c < rules.classes(); c++) {
                int[] moved = pointers[state].clone();
                if (rules.admits(moved, c)) {
                    rules.write(moved, c);
                }
                afterPacket[c][state] = indexOf(moved);
            }
            int[] moved = pointers[state].clone();
            rules.depart(moved);
            afterDeparture[state] = indexOf(moved);
        }
    }

    private int[] successor(int[] previous) {
        int[] next = previous.clone();
        int c = 0;
        while (c + 1 < next.length && next[c] == next[c + 1]) {
            c++;
        }
        next[c]++;
        for (; c > 0; c--) {
            next[c - 1] = rules.leastAbove(c, next[c]);
        }
        return next;
    }

    private int indexOf(int[] wanted) {
        int level = rules.level(wanted[wanted.length - 1]);
        return Arrays.binarySearch(pointers, start(level), start(level + 1), wanted, QueueStates::compare);
    }

    private static int compare(int[] left, int[] right) {
        int c = left.length - 1;
        while (c > 0 && left[c] == right[c]) {
            c--;
        }
        return left[c] - right[c];
    }

    int size() {
        return pointers.length;
    }

    int classes() {
        return rules.classes();
    }

    /** B, the highest level, which is reached only within a slot. */
    int lines() {
        return rules.lines();
    }

    /** The first state of a level from 0 to B + 1, where levels below 0 are empty. */
    int start(int level) {
        return levelStarts[Math.max(0, level)];
    }

    int width(int level) {
        return start(level + 1) - start(level);
    }

    /** The most levels by which this many packets raise a queue. */
    int rise(int packets) {
        return rules.level(packets);
    }

    /** The place to which class c writes. */
    int place(int state, int c) {
        return pointers[state][c];
    }

    /** The slots that a packet of class c waits if it is written now. */
    int delay(int state, int c) {
        return rules.delay(place(state, c));
    }

    /** The state after a packet of class c, which is the same state if the packet is refused. */
    int afterPacket(int state, int c) {
        return afterPacket[c][state];
    }

    int afterDeparture(int state) {
        return afterDeparture[state];
    }

    /** The class that loses a packet when one of class c arrives: c itself, one that is overwritten, or -1. */
    int loser(int state, int c) {
        if (afterPacket[c][state] == state) {
            return c;
        }
        for (int lower = c + 1; lower < classes(); lower++) {
            if (pointers[state][lower] > pointers[state][c]) {
                return lower;
            }
        }
        return -1;
    }

    /** Whether the packet just ahead of class c's pointer is of class c and could still be overwritten. */
    boolean isExposed(int state, int c) {
        return c > 0 && pointers[state][c - 1] < pointers[state][c];
    }
}

package org.erlux.teletraffic.internal.priority;

import java.util.Arrays;

/**
 * The rates of a chain whose states lie in lines. Each rate has a slot: two a state for the steps up and down its line,
 * and one for each crossing between lines, grouped by the state that it leads to.
 */
public final class Transitions {

    private final int states;
    private final int[] firstCrossing;
    private int[] sources;
    private double[] rates;
    private int slots;
    private int target;

    public Transitions(int states) {
        this.states = states;
        slots = 2 * states;
        firstCrossing = new int[states + 1];
        firstCrossing[0] = slots;
        sources = new int[2 * slots];
        rates = new double[2 * slots];
        for (int slot = 0; slot < slots; slot++) {
            sources[slot] = slot / 2;
        }
    }

    public static int up(int state) {
        return 2 * state;
    }

    public static int down(int state) {
        return 2 * state + 1;
    }

    /** Adds a crossing into the current target, which is at first state 0, and returns its slot. */
    public int addCrossing(int source, double rate) {
        if (slots == sources.length) {
            resize(slots + slots / 4);
        }
        sources[slots] = source;
        rates[slots] = rate;
        return slots++;
    }

    /** Makes the next state the current target. */
    public void finishTarget() {
        firstCrossing[++target] = slots;
        if (target == states) {
            resize(slots);
        }
    }

    private void resize(int length) {
        sources = Arrays.copyOf(sources, length);
        rates = Arrays.copyOf(rates, length);
    }

    /** By state, the slot of the first crossing into it; and then the number of slots. */
    int[] firstCrossing() {
        return firstCrossing;
    }

    /** By slot, the state that the transition leaves. */
    int[] sources() {
        return sources;
    }

    /** By slot; the array itself, which the owner may write to. */
    public double[] rates() {
        return rates;
    }
}

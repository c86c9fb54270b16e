package org.erlux.teletraffic.internal.slotted;

/**
 * The layout of a vector of expected counts: slots, and for each class the packets lost, the packets delivered and the
 * sum of their delays. A packet counts as delivered when it is placed, by its chance of not being overwritten.
 */
public final class Tally {

    static final int SLOTS = 0;

    private Tally() {}

    public static int size(int classes) {
        return lost(classes);
    }

    public static int lost(int c) {
        return 1 + 3 * c;
    }

    public static int delivered(int c) {
        return 2 + 3 * c;
    }

    public static int delay(int c) {
        return 3 + 3 * c;
    }

    /**
     * Counts a packet of class c that arrives in a state with some probability.
     *
     * @param survival by state, the chance that the newest packet of class c is delivered
     */
    static void count(double[] tally, double probability, QueueStates states, int state, int c, double[] survival) {
        int loser = states.loser(state, c);
        if (loser >= 0) {
            tally[lost(loser)] += probability;
        }
        if (loser != c) {
            double delivered = probability * survival[states.afterPacket(state, c)];
            tally[delivered(c)] += delivered;
            tally[delay(c)] += delivered * states.delay(state, c);
        }
    }
}

package org.erlux.teletraffic.internal.slotted;

import org.erlux.teletraffic.Progress;
import org.erlux.teletraffic.internal.Vectors;

/**
 * A slot of two-class PBSO as Harai and Murata analyse it: packets are placed as they come until the queue reaches the
 * threshold, and of the rest those of class 1 go first.
 */
public final class SortedSlot implements Slot {

    private static final int HIGH = 0;
    private static final int LOW = 1;

    private final QueueStates states;
    private final double[] arrivals;
    private final double[] shares;
    private final int threshold;

    /** By h and l, the probability that h of h + l packets are of class 1. */
    private final double[][] mixes;

    public SortedSlot(QueueStates states, double[] arrivals, double[] shares, int threshold) {
        this.states = states;
        this.arrivals = arrivals;
        this.shares = shares;
        this.threshold = threshold;
        mixes = new double[arrivals.length][];
        for (int high = 0; high < mixes.length; high++) {
            mixes[high] = new double[mixes.length - high];
            for (int low = 0; low < mixes[high].length; low++) {
                mixes[high][low] = high + low == 0
                        ? 1
                        : (high > 0 ? shares[HIGH] * mixes[high - 1][low] : 0)
                                + (low > 0 ? shares[LOW] * mixes[high][low - 1] : 0);
            }
        }
    }

    @Override
    public double[][] tallies(double[] weights, Progress progress) {
        // No packet of class 1 follows one of class 2 within a slot, once that one could be overwritten.
        double[][] survival = {
            new Survival(states, arrivals, shares, HIGH).chances(),
            new Survival(states, arrivals, shares, LOW).chances()
        };
        double[][] tallies = new double[states.size()][Tally.size(shares.length)];
        for (int start = 0; start < tallies.length; start++) {
            progress.report((double) start / tallies.length);
            int unsorted = unsorted(start);
            double atLeast = 0;
            for (int packets = arrivals.length - 1; packets > 0; packets--) {
                atLeast += weights[packets];
                for (int c = HIGH; c <= LOW && packets <= unsorted; c++) {
                    Tally.count(tallies[start], atLeast * shares[c], states, start + packets - 1, c, survival[c]);
                }
            }
            countSorted(tallies[start], start + unsorted, unsorted, weights, survival);
        }
        return tallies;
    }

    private void countSorted(double[] tally, int start, int unsorted, double[] weights, double[][] survival) {
        double[] ofHigh = new double[tally.length];
        int afterHigh = start;
        for (int high = 0; unsorted + high < arrivals.length; high++) {
            double[] ofBoth = ofHigh.clone();
            int state = afterHigh;
            for (int low = 0; unsorted + high + low < arrivals.length; low++) {
                Vectors.addScaled(tally, weights[unsorted + high + low] * mixes[high][low], ofBoth, tally.length);
                Tally.count(ofBoth, 1, states, state, LOW, survival[LOW]);
                state = states.afterPacket(state, LOW);
            }
            Tally.count(ofHigh, 1, states, afterHigh, HIGH, survival[HIGH]);
            afterHigh = states.afterPacket(afterHigh, HIGH);
        }
    }

    @Override
    public void transitionsInto(int level, int firstState, double[][] rows, Progress progress) {
        int end = states.start(level + 2);
        for (int start = firstState; start < end; start++) {
            progress.report((double) (start - firstState) / (end - firstState));
            int unsorted = unsorted(start);
            for (int packets = 0; packets < Math.min(unsorted, arrivals.length); packets++) {
                depart(start + packets, arrivals[packets], level, rows[start]);
            }
            int afterHigh = start + unsorted;
            for (int high = 0; unsorted + high < arrivals.length && afterHigh < end; high++) {
                int state = afterHigh;
                for (int low = 0; unsorted + high + low < arrivals.length && state < end; low++) {
                    depart(state, arrivals[unsorted + high + low] * mixes[high][low], level, rows[start]);
                    state = states.afterPacket(state, LOW);
                }
                afterHigh = states.afterPacket(afterHigh, HIGH);
            }
        }
    }

    /** The packets that it takes to reach the threshold. Up to there a state's number is its queue length. */
    private int unsorted(int state) {
        return Math.max(0, threshold - state);
    }

    private void depart(int state, double probability, int level, double[] row) {
        int column = states.afterDeparture(state) - states.start(level);
        if (column >= 0 && column < states.width(level)) {
            row[column] += probability;
        }
    }
}

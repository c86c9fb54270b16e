package org.erlux.simulation.internal.statistics;

import java.util.Arrays;

/** What one replication measured: for each figure an amount (bursts lost, say) and its base (those offered). */
public final class Tally {
    private final double[] amounts;
    private final double[] bases;

    public Tally(int figures) {
        amounts = new double[figures];
        bases = new double[figures];
    }

    public void addAmount(int figure, double amount) {
        amounts[figure] += amount;
    }

    public void addBase(int figure, double base) {
        bases[figure] += base;
    }

    /** Adds a multiple of one figure's sums to a total's. */
    public void addToTotal(int total, int figure, double weight) {
        amounts[total] += weight * amounts[figure];
        bases[total] += weight * bases[figure];
    }

    /** Forgets the warm-up. */
    public void clear() {
        Arrays.fill(amounts, 0);
        Arrays.fill(bases, 0);
    }

    public double amount(int figure) {
        return amounts[figure];
    }

    public double base(int figure) {
        return bases[figure];
    }
}

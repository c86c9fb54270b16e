package org.erlux.teletraffic.baseline;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Akar and Gunalay's own O(K·W³) solution of the on-off model: a block tridiagonal LU factorisation, with the states
 * (i channels busy, j sources on) in levels by j. It is the tests' cross-check and the benchmark's baseline.
 *
 * <p>The paper fixes the weight of the empty state and eliminates from there, which subtracts nearly equal numbers when
 * that state is rare. The same recurrence is run here from level K down, where it is stable.
 */
public final class BlockLu {

    private final int channels;
    private final int sources;
    private final double offeredLoad;
    private final double onRate;

    /** The model with W channels, K sources and channel load ρ. */
    public BlockLu(int channels, int sources, double channelLoad) {
        this.channels = channels;
        this.sources = sources;
        offeredLoad = channelLoad * channels;
        onRate = offeredLoad / (sources - offeredLoad);
    }

    /** The paper's equation 3. */
    public double loss() {
        RealMatrix[] multipliers = new RealMatrix[sources + 1];
        RealMatrix pivot = diagonal(sources);
        for (int level = sources; level > 0; level--) {
            multipliers[level] = up(level - 1)
                    .multiply(new LUDecomposition(pivot).getSolver().getInverse());
            pivot = diagonal(level - 1).subtract(multipliers[level].multiply(down(level)));
            conserve(pivot, level - 1);
        }
        RealVector weights = new ArrayRealVector(1, 1.0);
        double mass = 1;
        double blocked = 0;
        for (int level = 1; level <= sources; level++) {
            weights = multipliers[level].preMultiply(weights).mapMultiply(-1 / mass);
            blocked = blocked / mass + (level >= channels ? weights.getEntry(channels) * (sources - level) : 0);
            mass = 1 + weights.getL1Norm();
        }
        return blocked / mass / (sources - offeredLoad);
    }

    /** Resets the diagonal so that a row sums to minus the rate of going down a level, as it does without rounding. */
    private static void conserve(RealMatrix pivot, int level) {
        for (int i = 0; i < pivot.getRowDimension(); i++) {
            pivot.setEntry(i, i, 0);
            pivot.setEntry(i, i, -level - pivot.getRowVector(i).getL1Norm());
        }
    }

    private int size(int level) {
        return Math.min(level, channels) + 1;
    }

    private RealMatrix diagonal(int level) {
        RealMatrix block = new Array2DRowRealMatrix(size(level), size(level));
        for (int busy = 0; busy < size(level); busy++) {
            block.setEntry(busy, busy, -level - onRate * (sources - level));
        }
        return block;
    }

    private RealMatrix up(int level) {
        RealMatrix block = new Array2DRowRealMatrix(size(level), size(level + 1));
        for (int busy = 0; busy < size(level); busy++) {
            block.setEntry(busy, Math.min(busy + 1, channels), onRate * (sources - level));
        }
        return block;
    }

    private RealMatrix down(int level) {
        RealMatrix block = new Array2DRowRealMatrix(size(level), size(level - 1));
        for (int busy = 0; busy < size(level); busy++) {
            if (busy > 0) {
                block.setEntry(busy, busy - 1, busy);
            }
            if (busy < level) {
                block.setEntry(busy, busy, level - busy);
            }
        }
        return block;
    }
}

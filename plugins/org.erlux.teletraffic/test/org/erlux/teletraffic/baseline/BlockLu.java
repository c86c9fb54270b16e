package org.erlux.teletraffic.baseline;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Akar and Gunalay's own O(K·W³) solution of the on-off model: a block tridiagonal LU factorisation, with the states
 * (i channels busy, j sources on) in levels by j. It is the tests' cross-check and the benchmark's baseline.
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

    /** Solves z·P = b, where P is the generator with its first column replaced, and applies the paper's equation 3. */
    public double loss() {
        RealMatrix[] multipliers = new RealMatrix[sources];
        RealVector[] forward = new RealVector[sources + 1];
        RealMatrix inversePivot = MatrixUtils.createRealIdentityMatrix(1);
        forward[0] = new ArrayRealVector(1, 1.0);
        for (int level = 1; level <= sources; level++) {
            RealMatrix up = up(level - 1);
            RealMatrix down = level == 1 ? MatrixUtils.createColumnRealMatrix(new double[] {1, 1}) : down(level);
            multipliers[level - 1] = down.multiply(inversePivot);
            RealMatrix pivot = diagonal(level).subtract(multipliers[level - 1].multiply(up));
            inversePivot = new LUDecomposition(pivot, 0).getSolver().getInverse();
            forward[level] =
                    inversePivot.preMultiply(up.preMultiply(forward[level - 1])).mapMultiply(-1);
        }
        RealVector weights = forward[sources];
        double mass = weights.getL1Norm();
        double blocked = 0;
        for (int level = sources - 1; level >= 0; level--) {
            weights = forward[level].subtract(multipliers[level].preMultiply(weights));
            mass += weights.getL1Norm();
            blocked += level >= channels ? Math.abs(weights.getEntry(channels)) * (sources - level) : 0;
        }
        return blocked / mass / (sources - offeredLoad);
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

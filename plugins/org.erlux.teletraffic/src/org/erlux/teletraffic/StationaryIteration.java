package org.erlux.teletraffic;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.erlux.teletraffic.internal.Vectors;
import org.erlux.teletraffic.internal.priority.MultilevelChain;

/**
 * Cycles a {@link MultilevelChain} until every state that a {@code double} can show has settled.
 *
 * <p>Cycles go in rounds. Near the solution a round ends with reduced-rank extrapolation, to the combination of its
 * iterates that would change least. Steps that turn back on one another show that the coarse corrections overshoot, as
 * they can when a quick class preempts a slow one, and are then shortened.
 */
final class StationaryIteration {

    /** The relative change in a cycle at which the remaining error is well below 1e-9. */
    private static final double TOLERANCE = 1e-12;

    /** Lighter states, below 1e-320 of the mass, need not settle. */
    private static final double SIGNIFICANT = 1e-170;

    /** The relative change in a cycle below which the iteration is close enough to linear to extrapolate. */
    private static final double NEARLY_LINEAR = 0.05;

    /** Keeps the extrapolation defined when a round's changes are all but parallel. */
    private static final double REGULARISATION = 1e-13;

    /** A round is stalled if its largest change is above this share of the last round's. */
    private static final double STALLED = 0.9;

    /** Undoing this share of an earlier step is overshooting even in a round that is not stalled. */
    private static final double REVERSAL = 0.7;

    private static final double SHORTEST_STEP = 1.0 / 16;
    private static final int CYCLES_A_ROUND = 8;
    private static final int MAX_ROUNDS = 1000;

    private final MultilevelChain chain;
    private final double[] weights;

    /** By cycle of the round and state, the relative change. */
    private final double[][] changes;

    private double step = 1;

    StationaryIteration(MultilevelChain chain) {
        this.chain = chain;
        weights = chain.weights();
        changes = new double[CYCLES_A_ROUND][weights.length];
    }

    void converge(Progress progress) {
        double least = 1;
        double previous = Double.POSITIVE_INFINITY;
        boolean extrapolated = false;
        for (int round = 0; round < MAX_ROUNDS && !Double.isNaN(previous); round++) {
            double largest = 0;
            for (double[] ofCycle : changes) {
                double change = cycle(ofCycle);
                if (change <= TOLERANCE) {
                    return;
                }
                largest = Math.max(largest, change);
                least = Math.min(least, change);
                progress.report(Math.abs(Math.log(least) / Math.log(TOLERANCE)));
            }
            boolean stalled = largest > STALLED * previous;
            if (turnsBack(stalled ? 0 : REVERSAL)) {
                step = Math.max(SHORTEST_STEP, step / 2);
            }
            // Extrapolation undoes a round in which the error only travels, so it must not get to undo them all.
            extrapolated = largest * step < NEARLY_LINEAR && !(stalled && extrapolated);
            if (extrapolated) {
                extrapolate();
            }
            previous = largest;
        }
        throw new UnsolvableException(
                UnsolvableException.Reason.NOT_CONVERGED,
                "The exact priority chain did not converge. Bring the classes' rates and mean lengths closer together,"
                        + " or use partition or simulation.");
    }

    /** Takes a step, records its relative changes, and returns the largest that a whole step makes. */
    private double cycle(double[] change) {
        System.arraycopy(weights, 0, change, 0, weights.length);
        chain.cycle();
        double largest = 0;
        for (int state = 0; state < weights.length; state++) {
            double before = change[state];
            double after = weights[state];
            largest = Math.max(largest, Math.abs(after - before) / (Math.min(before, after) + SIGNIFICANT));
            for (double part = 1; part > step; part /= 2) {
                after = Math.sqrt(before) * Math.sqrt(after);
            }
            weights[state] = after;
            change[state] = (after - before) / (Math.max(before, after) + SIGNIFICANT);
        }
        return largest;
    }

    /** Whether the last step undoes more than this share of one of the few before it. */
    private boolean turnsBack(double share) {
        double[] last = changes[CYCLES_A_ROUND - 1];
        for (int i = CYCLES_A_ROUND / 2; i < CYCLES_A_ROUND - 1; i++) {
            if (Vectors.dot(changes[i], last) < -share * Vectors.dot(changes[i], changes[i])) {
                return true;
            }
        }
        return false;
    }

    private void extrapolate() {
        RealMatrix products = MatrixUtils.createRealMatrix(CYCLES_A_ROUND, CYCLES_A_ROUND);
        for (int i = 0; i < CYCLES_A_ROUND; i++) {
            for (int j = 0; j <= i; j++) {
                double product = Vectors.dot(changes[i], changes[j]);
                products.setEntry(i, j, product);
                products.setEntry(j, i, product);
            }
            products.multiplyEntry(i, i, 1 + REGULARISATION);
        }
        RealVector ones = new ArrayRealVector(CYCLES_A_ROUND, 1.0);
        RealVector mix = new LUDecomposition(products, 0).getSolver().solve(ones);
        mix.mapDivideToSelf(mix.dotProduct(ones));

        // Mixing the iterates is undoing each change by the share of the iterates that came before it.
        double[] shifts = changes[0];
        Vectors.scale(shifts, 0, weights.length);
        double earlier = 0;
        for (int i = 1; i < CYCLES_A_ROUND; i++) {
            earlier += mix.getEntry(i - 1);
            Vectors.addScaled(shifts, -earlier, changes[i], weights.length);
        }
        for (int state = 0; state < weights.length; state++) {
            double shift = shifts[state];
            weights[state] *= shift >= 0 ? 1 + shift : 1 / (1 - shift);
        }
    }
}

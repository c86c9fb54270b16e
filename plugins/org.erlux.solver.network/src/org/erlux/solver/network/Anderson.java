package org.erlux.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * Anderson's acceleration of an iteration u ← g(u): the next point comes from the mix of the last few whose residuals
 * g(u) − u cancel best. Plain substitution swings for ever in an overloaded network, where more loss upstream means
 * less loss downstream, and damping it enough would take hundreds of steps.
 */
final class Anderson {
    private static final int MEMORY = 8;

    /** Unit differences of residuals that are this close to dependent tell nothing but rounding. */
    private static final double DEPENDENT = 1e-7;

    /** How a step changed the point and the residual, both divided by the length of the latter change. */
    private record Step(double[] point, double[] residual) {}

    private final double damping;
    private final List<Step> steps = new ArrayList<>();
    private double[] lastPoint;
    private double[] lastResidual;

    /** A fresh start, which moves by {@code damping} times the residual. */
    Anderson(double damping) {
        this.damping = damping;
    }

    double damping() {
        return damping;
    }

    /** The point to try after one that left this residual. */
    double[] next(double[] point, double[] residual) {
        if (lastPoint != null) {
            remember(point, residual);
        }
        lastPoint = point;
        lastResidual = residual;
        double[] next = new double[point.length];
        Arrays.setAll(next, i -> point[i] + damping * residual[i]);
        double[] weights = weights(residual);
        for (int j = 0; j < weights.length; j++) {
            Step step = steps.get(j);
            for (int i = 0; i < next.length; i++) {
                next[i] -= weights[j] * (step.point()[i] + damping * step.residual()[i]);
            }
        }
        return next;
    }

    private void remember(double[] point, double[] residual) {
        ArrayRealVector change = new ArrayRealVector(residual).subtract(new ArrayRealVector(lastResidual));
        double length = change.getNorm();
        if (length > 0) {
            ArrayRealVector moved = new ArrayRealVector(point).subtract(new ArrayRealVector(lastPoint));
            steps.add(
                    0,
                    new Step(
                            moved.mapDivide(length).toArray(),
                            change.mapDivide(length).toArray()));
        }
        if (steps.size() > Math.min(MEMORY, point.length)) {
            steps.remove(steps.size() - 1);
        }
    }

    /** The least-squares mix of the remembered steps that comes nearest the residual. */
    private double[] weights(double[] residual) {
        while (!steps.isEmpty()) {
            double[][] columns = steps.stream().map(Step::residual).toArray(double[][]::new);
            DecompositionSolver solver =
                    new QRDecomposition(new Array2DRowRealMatrix(columns, false).transpose(), DEPENDENT).getSolver();
            if (solver.isNonSingular()) {
                return solver.solve(new ArrayRealVector(residual, false)).toArray();
            }
            steps.remove(steps.size() - 1);
        }
        return new double[0];
    }
}

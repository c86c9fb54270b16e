package org.erlux.simulation.internal.tilting;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The log of the boost of one stream's cells, fitted by Poisson regression. It is linear in a few traits of a burst's
 * length, with coefficients that are interpolated between knots of age. Few parameters keep the fit's noise low.
 */
final class BoostCurve {
    private static final int TRAITS = 5;
    private static final int BINS_A_KNOT = 6;

    // Penalties on the squares of the coefficients, and of their steps from knot to knot, in units of log-likelihood.
    private static final double RIDGE = 0.02;
    private static final double SMOOTHNESS = 2;

    private static final int MOST_STEPS = 30;
    private static final double SETTLED = 0.05;

    /** A cell's mean and seen counts, and the values by which the coefficients from {@code first} on are multiplied. */
    private record Row(int first, double[] values, double natural, double seen) {}

    private final Past past;
    private final int stream;
    private double[] coefficients;

    BoostCurve(Past past, int stream, double logBoost) {
        this.past = past;
        this.stream = stream;
        coefficients = new double[(past.bins() / BINS_A_KNOT + 2) * TRAITS];
        for (int index = 0; index < coefficients.length; index += TRAITS) {
            coefficients[index] = logBoost;
        }
    }

    double logBoost(int bin, int cell) {
        return predict(coefficients, bin / BINS_A_KNOT * TRAITS, values(bin, cell));
    }

    /**
     * Fits the curve by Newton's method, from where it stands.
     *
     * @param exposures by bin, the number of pasts in which it was tilted
     * @param counts by bin and cell, the bursts in those pasts
     */
    void fit(double[] exposures, double[][] counts) {
        List<Row> rows = new ArrayList<>();
        for (int bin = 0; bin < exposures.length; bin++) {
            for (int cell = 0; cell < past.cells(); cell++) {
                double natural = past.kinds.get(cell / 2).stream() == stream ? past.naturalCount(bin, cell) : 0;
                if (natural > 0) {
                    rows.add(new Row(
                            bin / BINS_A_KNOT * TRAITS,
                            values(bin, cell),
                            natural * exposures[bin],
                            counts[bin][cell]));
                }
            }
        }
        int used = ((exposures.length - 1) / BINS_A_KNOT + 2) * TRAITS;
        double cost = cost(rows, coefficients, used);
        if (!(cost < cost(rows, new double[used], used))) {
            coefficients = new double[coefficients.length];
            cost = cost(rows, coefficients, used);
        }
        double gain = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && gain > SETTLED; step++) {
            gain = descend(rows, used, cost);
            cost -= gain;
        }
        for (int index = used; index < coefficients.length; index++) {
            coefficients[index] = coefficients[index - TRAITS];
        }
    }

    /** Takes a Newton step, halved until it lowers the cost, and returns by how much it does. */
    private double descend(List<Row> rows, int used, double cost) {
        double[] step = newtonStep(rows, used);
        for (double size = 1; size > 1e-12; size /= 2) {
            double[] tried = coefficients.clone();
            for (int index = 0; index < used; index++) {
                tried[index] -= size * step[index];
            }
            double gain = cost - cost(rows, tried, used);
            if (gain > 0) {
                coefficients = tried;
                return gain;
            }
        }
        return 0;
    }

    private double[] newtonStep(List<Row> rows, int used) {
        double[] gradient = new double[used];
        double[][] hessian = new double[used][used];
        for (Row row : rows) {
            double mean = row.natural * Math.exp(predict(coefficients, row.first, row.values));
            for (int one = 0; one < row.values.length; one++) {
                gradient[row.first + one] += (mean - row.seen) * row.values[one];
                for (int other = 0; other < row.values.length; other++) {
                    hessian[row.first + one][row.first + other] += mean * row.values[one] * row.values[other];
                }
            }
        }
        for (int index = 0; index < used; index++) {
            gradient[index] += RIDGE * coefficients[index];
            hessian[index][index] += RIDGE + 1e-12 * hessian[index][index];
            int before = index - TRAITS;
            if (before >= 0) {
                double pull = SMOOTHNESS * (coefficients[index] - coefficients[before]);
                gradient[index] += pull;
                gradient[before] -= pull;
                hessian[index][index] += SMOOTHNESS;
                hessian[before][before] += SMOOTHNESS;
                hessian[index][before] -= SMOOTHNESS;
                hessian[before][index] -= SMOOTHNESS;
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(hessian, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(gradient, false))
                .toArray();
    }

    /** The penalties less the log-likelihood. */
    private static double cost(List<Row> rows, double[] coefficients, int used) {
        double cost = 0;
        for (Row row : rows) {
            double log = predict(coefficients, row.first, row.values);
            cost += row.natural * Math.exp(log) - row.seen * log;
        }
        for (int index = 0; index < used; index++) {
            double step = index < TRAITS ? 0 : coefficients[index] - coefficients[index - TRAITS];
            cost += (RIDGE * coefficients[index] * coefficients[index] + SMOOTHNESS * step * step) / 2;
        }
        return cost;
    }

    private static double predict(double[] coefficients, int first, double[] values) {
        double sum = 0;
        for (int index = 0; index < values.length; index++) {
            sum += coefficients[first + index] * values[index];
        }
        return sum;
    }

    /** The traits of a cell, shared between the knots on either side of its bin. */
    private double[] values(int bin, int cell) {
        BurstStream own = past.streams.get(stream);
        double length = past.kinds.get(cell / 2).slice().typical();
        double mean = own.law().mean();
        // No more of a burst matters than lies before the test burst's longest delay.
        double useful = Math.max(0, past.edge(bin) + past.width(bin) / 2 - own.lead() + past.span());
        double work = Math.min(length, useful) / mean;
        boolean outlasts = cell % 2 == 1;
        double[] traits = {
            1, work, Math.log1p(work), outlasts ? 1 : 0, outlasts && past.span() > 0 && length > useful ? 1 : 0
        };
        double onward = (bin % BINS_A_KNOT + 0.5) / BINS_A_KNOT;
        double[] values = new double[2 * TRAITS];
        for (int trait = 0; trait < TRAITS; trait++) {
            values[trait] = (1 - onward) * traits[trait];
            values[TRAITS + trait] = onward * traits[trait];
        }
        return values;
    }
}

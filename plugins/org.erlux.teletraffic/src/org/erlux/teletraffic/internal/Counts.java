package org.erlux.teletraffic.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.erlux.teletraffic.Progress;

/** The distribution of a count, over the values whose probability a {@code double} can hold. */
public final class Counts {

    /** −ln of the smallest such probability. */
    private static final double LOG_RANGE = -Math.log(Double.MIN_NORMAL);

    private final long least;
    private final double[] probabilities;

    private Counts(long first, double[] values) {
        int from = 0;
        int to = values.length;
        while (values[from] < Double.MIN_NORMAL) {
            from++;
        }
        while (values[to - 1] < Double.MIN_NORMAL) {
            to--;
        }
        least = first + from;
        probabilities = Arrays.copyOfRange(values, from, to);
    }

    public static Counts poisson(double mean) {
        return byRatios((long) mean, mean, Long.MAX_VALUE, n -> mean / (n + 1));
    }

    /** The successes in some trials, each with these odds, p/(1 − p). */
    public static Counts binomial(int trials, double odds) {
        double p = odds / (1 + odds);
        long mode = Math.min(trials, (long) ((trials + 1.0) * p));
        return byRatios(mode, trials * p / (1 + odds), trials, n -> odds * (trials - n) / (n + 1));
    }

    /** How many values a sum of independent trials can need, given its variance and its largest value. */
    public static double width(double variance, double most) {
        return Math.min(most, 2 * spread(variance)) + 1;
    }

    /** By Bernstein's inequality, no value further than this from the mode has a probability within range. */
    private static double spread(double variance) {
        return Math.ceil(2 * LOG_RANGE / 3 + Math.sqrt(2 * LOG_RANGE * variance)) + 1;
    }

    /** Works outward from the mode by the ratio of the probabilities of n + 1 and n. */
    private static Counts byRatios(long mode, double variance, long most, DoubleUnaryOperator ratio) {
        int below = (int) Math.min(mode, spread(variance));
        int above = (int) Math.min(most - mode, spread(variance));
        long first = mode - below;
        double[] weights = new double[below + 1 + above];
        weights[below] = 1;
        for (int i = below; i + 1 < weights.length && weights[i] >= Double.MIN_NORMAL; i++) {
            weights[i + 1] = weights[i] * ratio.applyAsDouble(first + i);
        }
        for (int i = below; i > 0 && weights[i] >= Double.MIN_NORMAL; i--) {
            weights[i - 1] = weights[i] / ratio.applyAsDouble(first + i - 1);
        }
        Vectors.scale(weights, 1 / Vectors.sum(weights, weights.length), weights.length);
        return new Counts(first, weights);
    }

    /** The distribution of the sum of this count and an independent one. */
    public Counts plus(Counts other, Progress progress) {
        double[] sum = new double[probabilities.length + other.probabilities.length - 1];
        for (int j = 0; j < other.probabilities.length; j++) {
            progress.report((double) j / other.probabilities.length);
            double factor = other.probabilities[j];
            double smallest = Double.MIN_NORMAL / factor;
            for (int i = 0; i < probabilities.length; i++) {
                if (probabilities[i] >= smallest) {
                    sum[i + j] += factor * probabilities[i];
                }
            }
        }
        return new Counts(least + other.least, sum);
    }

    /** The mean of a function of the count. */
    public double mean(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < probabilities.length; i++) {
            sum += probabilities[i] * function.applyAsDouble(least + i);
        }
        return sum;
    }
}

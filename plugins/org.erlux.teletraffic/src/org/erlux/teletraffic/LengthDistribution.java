package org.erlux.teletraffic;

import java.util.List;
import org.erlux.teletraffic.internal.Vectors;

/** The distribution of the lengths of bursts, in any unit of time. */
public abstract sealed class LengthDistribution
        permits LengthDistribution.Exponential, LengthDistribution.Fixed, LengthDistribution.Mixture, SmoothLengths {

    /** Past this, the lengths that carry a lognormal's load are out of the range of a {@code double}. */
    private static final double MAX_VARIATION = 1e30;

    private final double mean;

    LengthDistribution(double mean) {
        Require.positive(mean, "The mean length");
        this.mean = mean;
    }

    /** The memoryless distribution. */
    public static LengthDistribution exponential(double mean) {
        return new Exponential(mean);
    }

    /** Always this length. */
    public static LengthDistribution fixed(double length) {
        return new Fixed(length);
    }

    /** The sum of equal exponential stages. */
    public static LengthDistribution erlang(double mean, int stages) {
        Require.atLeast(1, stages, "The number of stages");
        return stages == 1 ? exponential(mean) : new SmoothLengths.Erlang(mean, stages);
    }

    /** The lognormal distribution whose standard deviation is {@code variation} times its mean, up to 1e30. */
    public static LengthDistribution lognormal(double mean, double variation) {
        Require.nonNegative(variation, "The coefficient of variation");
        Require.that(
                variation <= MAX_VARIATION,
                "A coefficient of variation of %.1e is past the limit of %.0e.",
                variation,
                MAX_VARIATION);
        return variation < Math.ulp(1.0) ? fixed(mean) : new SmoothLengths.Lognormal(mean, variation);
    }

    /** The Pareto distribution whose tail index, {@code shape}, is above 1. */
    public static LengthDistribution pareto(double mean, double shape) {
        Require.that(shape > 1 && Double.isFinite(shape), "The shape must be finite and above 1, not %s.", shape);
        return new SmoothLengths.Pareto(mean, shape);
    }

    /** A random choice among distributions, with one weight for each. Only the weights' proportions count. */
    public static LengthDistribution mixture(List<Double> weights, List<LengthDistribution> parts) {
        Require.that(
                weights.size() == parts.size(),
                "A mixture needs a weight for each of its %d parts, not %d.",
                parts.size(),
                weights.size());
        weights.forEach(weight -> Require.nonNegative(weight, "The weight of a part"));
        double[] probabilities =
                weights.stream().mapToDouble(Double::doubleValue).toArray();
        double sum = Vectors.sum(probabilities, probabilities.length);
        Require.positive(sum, "The sum of the weights");
        Vectors.scale(probabilities, 1 / sum, probabilities.length);
        return new Mixture(probabilities, List.copyOf(parts));
    }

    /** The mean length. */
    public final double mean() {
        return mean;
    }

    /**
     * ∫ e^(−rate·x)·P(length > from + x) dx over x from 0 to {@code width}. At a rate of 0 the width may be infinite,
     * which gives the mean of (length − from)⁺.
     */
    abstract double survivalIntegral(double from, double width, double rate);

    /** The work of one {@link #survivalIntegral}. */
    abstract double operations();

    /** ∫ e^(−rate·x) dx from 0 to {@code width}. */
    static double decayIntegral(double width, double rate) {
        return rate == 0 || rate * width < Double.MIN_NORMAL ? width : -Math.expm1(-rate * width) / rate;
    }

    static final class Exponential extends LengthDistribution {

        Exponential(double mean) {
            super(mean);
        }

        @Override
        double survivalIntegral(double from, double width, double rate) {
            return Math.exp(-from / mean()) * decayIntegral(width, rate + 1 / mean());
        }

        @Override
        double operations() {
            return 50;
        }
    }

    static final class Fixed extends LengthDistribution {

        /** A part of the length this small is left over by rounding, as in 0.9 − 3 × 0.3. */
        private static final double ROUNDING = 1e-14;

        Fixed(double length) {
            super(length);
        }

        @Override
        double survivalIntegral(double from, double width, double rate) {
            double rest = mean() - from;
            return rest > ROUNDING * mean() ? decayIntegral(Math.min(rest, width), rate) : 0;
        }

        @Override
        double operations() {
            return 25;
        }
    }

    static final class Mixture extends LengthDistribution {

        private final double[] probabilities;
        private final List<LengthDistribution> parts;

        Mixture(double[] probabilities, List<LengthDistribution> parts) {
            super(Vectors.dot(
                    probabilities,
                    parts.stream().mapToDouble(LengthDistribution::mean).toArray()));
            this.probabilities = probabilities;
            this.parts = parts;
        }

        @Override
        double survivalIntegral(double from, double width, double rate) {
            double sum = 0;
            for (int i = 0; i < probabilities.length; i++) {
                sum += probabilities[i] * parts.get(i).survivalIntegral(from, width, rate);
            }
            return sum;
        }

        @Override
        double operations() {
            return parts.stream().mapToDouble(LengthDistribution::operations).sum();
        }
    }
}

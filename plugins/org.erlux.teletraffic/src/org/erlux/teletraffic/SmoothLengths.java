package org.erlux.teletraffic;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Erf;

/**
 * Lengths whose survival function is 1 up to a shortest length and smooth from there, and is integrated by
 * Gauss-Legendre quadrature. Each distribution says how long a step may be, since an adaptive rule can miss a fall that
 * is narrow beside the interval. All terms are positive, so the relative error is about 1e-13 however far out the tail.
 */
abstract sealed class SmoothLengths extends LengthDistribution {

    /** Eight points integrate a fall by e⁴ to 1e-13. */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    /** The most by which the logarithm of either factor of the integrand may fall in a step. */
    private static final double FALL = 2;

    /** The longest step ÷ the distance from 0, where a power or a logarithm is singular. */
    private static final double GROWTH = 0.25;

    /** A normal variable is this many standard deviations below its mean with a probability under 1e-18. */
    private static final double NEVER = 9;

    SmoothLengths(double mean) {
        super(mean);
    }

    /** A length that all but a negligible share of bursts exceed. */
    abstract double shortest();

    /** P(length > x), for x from {@link #shortest()} on. */
    abstract double survival(double x);

    /** The longest step from x over which {@link #survival} is close to a polynomial. */
    abstract double step(double x);

    @Override
    double survivalIntegral(double from, double width, double rate) {
        double done = Math.min(width, Math.max(0, shortest() - from));
        double sum = decayIntegral(done, rate);
        while (done < width) {
            double step = Math.min(FALL / rate, Math.max(step(from + done), Math.ulp(from + done)));
            double end = Math.min(width, done + step);
            double half = (end - done) / 2;
            double integrand = 0;
            for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                double x = done + half * (1 + RULE.getPoint(i));
                integrand = Math.exp(-rate * x) * survival(from + x);
                sum += half * RULE.getWeight(i) * integrand;
            }
            if (!(integrand * (from + end) > ErlangB.NEGLIGIBLE * sum)) {
                break;
            }
            done = end;
        }
        return sum;
    }

    @Override
    double operations() {
        return 4000;
    }

    static final class Erlang extends SmoothLengths {

        private final int stages;

        Erlang(double mean, int stages) {
            super(mean);
            this.stages = stages;
        }

        @Override
        double shortest() {
            return mean() * Math.max(0, 1 - NEVER / Math.sqrt(stages));
        }

        /** The chance that a Poisson count of finished stages is short of all, summed over its smaller tail. */
        @Override
        double survival(double x) {
            double expected = x / mean() * stages;
            if (expected < Double.MIN_NORMAL || Double.isInfinite(expected)) {
                return expected < 1 ? 1 : 0;
            }
            boolean late = expected >= stages;
            double sum = 0;
            double term = 1;
            for (double n = late ? stages - 1 : stages; term > ErlangB.NEGLIGIBLE; n += late ? -1 : 1) {
                sum += term;
                term *= late ? n / expected : expected / (n + 1);
            }
            PoissonDistribution finished = new PoissonDistribution(
                    null, expected, PoissonDistribution.DEFAULT_EPSILON, PoissonDistribution.DEFAULT_MAX_ITERATIONS);
            return late ? sum * finished.probability(stages - 1) : 1 - sum * finished.probability(stages);
        }

        @Override
        double step(double x) {
            double hazard = x > mean() ? 1 - mean() / x : 0;
            return mean() / stages * FALL / (hazard + FALL / Math.sqrt(stages));
        }

        @Override
        double operations() {
            return super.operations() + 400 * Math.sqrt(stages);
        }
    }

    static final class Lognormal extends SmoothLengths {

        private final double median;
        private final double sigma;

        Lognormal(double mean, double variation) {
            super(mean);
            double ratio = Math.hypot(1, variation);
            median = mean / ratio;
            sigma = Math.sqrt(variation < 1 ? Math.log1p(variation * variation) : 2 * Math.log(ratio));
        }

        @Override
        double shortest() {
            return median * Math.exp(-NEVER * sigma);
        }

        @Override
        double survival(double x) {
            return Erf.erfc(score(x) / Math.sqrt(2)) / 2;
        }

        @Override
        double step(double x) {
            return x * Math.min(GROWTH, sigma * FALL / Math.max(FALL, score(x)));
        }

        private double score(double x) {
            return Math.log(x / median) / sigma;
        }
    }

    static final class Pareto extends SmoothLengths {

        private final double shape;

        Pareto(double mean, double shape) {
            super(mean);
            this.shape = shape;
        }

        @Override
        double shortest() {
            return mean() * ((shape - 1) / shape);
        }

        @Override
        double survival(double x) {
            return Math.pow(Math.min(1, shortest() / x), shape);
        }

        @Override
        double step(double x) {
            return x * Math.min(GROWTH, FALL / shape);
        }

        /** The whole tail has a formula, and near a shape of 1 it is too long to follow. */
        @Override
        double survivalIntegral(double from, double width, double rate) {
            if (Double.isFinite(width)) {
                return super.survivalIntegral(from, width, rate);
            }
            double start = Math.max(from, shortest());
            return (start - from) + start * survival(start) / (shape - 1);
        }
    }
}

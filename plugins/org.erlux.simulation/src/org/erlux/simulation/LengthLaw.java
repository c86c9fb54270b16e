package org.erlux.simulation;

import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.erlux.simulation.internal.Require;

/** The distribution of a duration, in any one unit of time. */
public sealed interface LengthLaw {

    /** The mean duration. */
    double mean();

    /** E[(L − x)⁺] for x ≥ 0: how much of a duration L lies beyond x, on average. */
    double meanBeyond(double x);

    /** Exponential durations. */
    record Exponential(double mean) implements LengthLaw {
        public Exponential {
            Require.positive("The mean length", mean);
        }

        @Override
        public double meanBeyond(double x) {
            return mean * Math.exp(-x / mean);
        }
    }

    /** Durations that all equal the mean. */
    record Fixed(double mean) implements LengthLaw {
        public Fixed {
            Require.positive("The length", mean);
        }

        @Override
        public double meanBeyond(double x) {
            return Math.max(0, mean - x);
        }
    }

    /** The sum of equal exponential stages. */
    record Erlang(double mean, int stages) implements LengthLaw {
        public Erlang {
            Require.positive("The mean length", mean);
            Require.atLeast("The number of stages", stages, 1);
        }

        @Override
        public double meanBeyond(double x) {
            double scaled = x * stages / mean;
            return Math.max(
                    0,
                    mean * Gamma.regularizedGammaQ(stages + 1.0, scaled) - x * Gamma.regularizedGammaQ(stages, scaled));
        }
    }

    /**
     * Durations with a normal logarithm.
     *
     * @param variation the standard deviation ÷ the mean
     */
    record Lognormal(double mean, double variation) implements LengthLaw {
        public Lognormal {
            Require.positive("The mean length", mean);
            Require.positive("The coefficient of variation", variation);
        }

        /** The standard deviation of the logarithm. */
        public double sigma() {
            return variation < 1e-8 ? variation : Math.sqrt(2 * Math.log(Math.hypot(1, variation)));
        }

        @Override
        public double meanBeyond(double x) {
            double score = Math.log(x / mean) / sigma();
            return Math.max(0, mean * normalTail(score - sigma() / 2) - x * normalTail(score + sigma() / 2));
        }

        private static double normalTail(double score) {
            return Erf.erfc(score / Math.sqrt(2)) / 2;
        }
    }

    /** Heavy-tailed durations: P(L > x) = (shortest ÷ x)^shape. */
    record Pareto(double mean, double shape) implements LengthLaw {
        public Pareto {
            Require.positive("The mean length", mean);
            Require.that(shape > 1 && Double.isFinite(shape), "The Pareto shape must be above 1, not %s.", shape);
        }

        /** The least duration. */
        public double shortest() {
            return mean * (shape - 1) / shape;
        }

        @Override
        public double meanBeyond(double x) {
            return x <= shortest() ? mean - x : mean / shape * Math.pow(shortest() / x, shape - 1);
        }
    }

    /** A random choice among other laws. */
    record Mixture(List<Part> parts) implements LengthLaw {
        public Mixture {
            parts = List.copyOf(parts);
            Require.positive(
                    "The sum of a mixture's weights",
                    parts.stream().mapToDouble(Part::weight).sum());
        }

        @Override
        public double mean() {
            return meanBeyond(0);
        }

        @Override
        public double meanBeyond(double x) {
            double weights = 0;
            double sum = 0;
            for (Part part : parts) {
                weights += part.weight();
                sum += part.weight() * part.law().meanBeyond(x);
            }
            return sum / weights;
        }
    }

    /** One alternative of a mixture, chosen in proportion to its weight. */
    record Part(double weight, LengthLaw law) {
        public Part {
            Require.notNegative("The weight of a mixture's part", weight);
        }
    }
}

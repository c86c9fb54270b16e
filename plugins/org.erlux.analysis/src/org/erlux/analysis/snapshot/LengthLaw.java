package org.erlux.analysis.snapshot;

import java.util.List;

/** The distribution of a duration, in seconds. */
public sealed interface LengthLaw {
    double mean();

    /** Whether the law is the exponential, under whatever name. */
    default boolean isExponential() {
        return false;
    }

    /** The law of the same shape with every duration multiplied by a factor. */
    LengthLaw scaled(double factor);

    /** The memoryless law. */
    record Exponential(double mean) implements LengthLaw {
        @Override
        public boolean isExponential() {
            return true;
        }

        @Override
        public LengthLaw scaled(double factor) {
            return new Exponential(mean * factor);
        }
    }

    /** Always the mean. */
    record Fixed(double mean) implements LengthLaw {
        @Override
        public LengthLaw scaled(double factor) {
            return new Fixed(mean * factor);
        }
    }

    /** The sum of equal exponential stages. */
    record Erlang(double mean, int stages) implements LengthLaw {
        @Override
        public boolean isExponential() {
            return stages == 1;
        }

        @Override
        public LengthLaw scaled(double factor) {
            return new Erlang(mean * factor, stages);
        }
    }

    /** Lognormal, with {@code variation} the standard deviation ÷ the mean. */
    record Lognormal(double mean, double variation) implements LengthLaw {
        @Override
        public LengthLaw scaled(double factor) {
            return new Lognormal(mean * factor, variation);
        }
    }

    /** Pareto, with the tail index {@code shape} above 1. */
    record Pareto(double mean, double shape) implements LengthLaw {
        @Override
        public LengthLaw scaled(double factor) {
            return new Pareto(mean * factor, shape);
        }
    }

    /** One alternative of a mixture: a fixed or exponential law, and how likely it is. */
    record Part(double probability, LengthLaw law) {}

    /** A random choice among parts whose probabilities add up to 1. */
    record Mixture(List<Part> parts) implements LengthLaw {
        public Mixture {
            parts = List.copyOf(parts);
        }

        @Override
        public double mean() {
            return isExponential()
                    ? parts.get(0).law().mean()
                    : parts.stream()
                            .mapToDouble(part -> part.probability() * part.law().mean())
                            .sum();
        }

        @Override
        public boolean isExponential() {
            LengthLaw first = parts.get(0).law();
            return first.isExponential()
                    && parts.stream().allMatch(part -> part.law().equals(first));
        }

        @Override
        public LengthLaw scaled(double factor) {
            return new Mixture(parts.stream()
                    .map(part -> new Part(part.probability(), part.law().scaled(factor)))
                    .toList());
        }
    }
}

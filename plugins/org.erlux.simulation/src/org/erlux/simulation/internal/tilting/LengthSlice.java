package org.erlux.simulation.internal.tilting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.internal.random.Lengths;

/**
 * The lengths in (from, to] of a law that is no mixture. They can be drawn however rare they are.
 *
 * @param chance the probability of such a length, in the law that was sliced
 */
record LengthSlice(LengthLaw law, double from, double to, double chance) {
    private static final double RATIO = 1.18;
    private static final double LEAST_CHANCE = 1e-150;

    /** A slice with this much of its law is drawn by waiting for the law to give such a length. */
    private static final double COMMON = 0.1;

    /** Cuts a law into narrow slices. The last holds all lengths beyond the longest that need telling apart. */
    static List<LengthSlice> of(LengthLaw law, double longest) {
        List<LengthSlice> slices = new ArrayList<>();
        cut(law, 1, longest, slices);
        return slices;
    }

    private static void cut(LengthLaw law, double weight, double longest, List<LengthSlice> slices) {
        if (law instanceof LengthLaw.Mixture mixture) {
            double sum =
                    mixture.parts().stream().mapToDouble(LengthLaw.Part::weight).sum();
            mixture.parts().forEach(part -> cut(part.law(), weight * part.weight() / sum, longest, slices));
            return;
        }
        double from = 0;
        for (double next = law.mean() / 8; from < Double.POSITIVE_INFINITY; next *= RATIO) {
            double to = from > longest || beyond(law, next) < LEAST_CHANCE ? Double.POSITIVE_INFINITY : next;
            double chance = weight * (beyond(law, from) - beyond(law, to));
            if (chance > 0) {
                slices.add(new LengthSlice(law, from, to, chance));
            }
            from = to;
        }
    }

    /** P(L > x). */
    private static double beyond(LengthLaw law, double x) {
        if (x == 0 || x == Double.POSITIVE_INFINITY) {
            return x == 0 ? 1 : 0;
        }
        if (law instanceof LengthLaw.Erlang erlang) {
            return Gamma.regularizedGammaQ(erlang.stages(), x * erlang.stages() / law.mean());
        }
        if (law instanceof LengthLaw.Lognormal lognormal) {
            return Erf.erfc(score(lognormal, x) / Math.sqrt(2)) / 2;
        }
        if (law instanceof LengthLaw.Pareto pareto) {
            return Math.min(1, Math.pow(pareto.shortest() / x, pareto.shape()));
        }
        return law instanceof LengthLaw.Fixed ? x < law.mean() ? 1 : 0 : Math.exp(-x / law.mean());
    }

    private static double score(LengthLaw.Lognormal law, double x) {
        return Math.log(x / law.mean()) / law.sigma() + law.sigma() / 2;
    }

    /** A length that stands for the slice. */
    double typical() {
        if (law instanceof LengthLaw.Fixed) {
            return law.mean();
        }
        return to == Double.POSITIVE_INFINITY ? from * Math.sqrt(RATIO) : (from + to) / 2;
    }

    /** The chance that a length of the slice exceeds an age drawn evenly between two, which may be below 0. */
    double chanceToOutlast(double youngest, double oldest) {
        if (oldest <= from || youngest >= to) {
            return oldest <= from ? 1 : 0;
        }
        double low = Math.max(youngest, from);
        double high = Math.min(oldest, to);
        double within = law.meanBeyond(low) - law.meanBeyond(high) - (high - low) * beyond(law, to);
        return (low - youngest + within / (beyond(law, from) - beyond(law, to))) / (oldest - youngest);
    }

    ContinuousSampler on(UniformRandomProvider random) {
        double mean = law.mean();
        if (law instanceof LengthLaw.Fixed) {
            return () -> mean;
        }
        if (law instanceof LengthLaw.Exponential) {
            return falling(from, to - from, 1 / mean, random);
        }
        if (law instanceof LengthLaw.Pareto pareto) {
            double least = Math.max(from, pareto.shortest());
            ContinuousSampler logs = falling(0, Math.log(to / least), pareto.shape(), random);
            return () -> least * Math.exp(logs.sample());
        }
        if (beyond(law, from) - beyond(law, to) > COMMON) {
            return within(Lengths.of(law, random).fresh());
        }
        if (law instanceof LengthLaw.Lognormal lognormal) {
            double sigma = lognormal.sigma();
            ContinuousSampler scores =
                    logConcave(score(lognormal, from), score(lognormal, to), 0, z -> -z * z / 2, z -> -z, random);
            return () -> mean * Math.exp(sigma * (scores.sample() - sigma / 2));
        }
        double power = ((LengthLaw.Erlang) law).stages() - 1.0;
        double rate = (power + 1) / mean;
        return power == 0
                ? falling(from, to - from, rate, random)
                : logConcave(
                        from, to, power / rate, x -> power * Math.log(x) - rate * x, x -> power / x - rate, random);
    }

    private ContinuousSampler within(ContinuousSampler lengths) {
        return () -> {
            double length;
            do {
                length = lengths.sample();
            } while (length <= from || length > to);
            return length;
        };
    }

    /** Draws from a density that falls exponentially from a start, over some width. */
    private static ContinuousSampler falling(double start, double width, double rate, UniformRandomProvider random) {
        double mass = -Math.expm1(-rate * width);
        return mass < 1e-6
                ? () -> start + width * random.nextDouble()
                : () -> start - Math.log(1 - mass * random.nextDouble()) / rate;
    }

    /** Draws by rejection under the tangent to a concave log-density, at the point of an interval nearest its mode. */
    private static ContinuousSampler logConcave(
            double low,
            double high,
            double mode,
            DoubleUnaryOperator logDensity,
            DoubleUnaryOperator slope,
            UniformRandomProvider random) {
        double nearest = Math.max(low, Math.min(high, mode));
        double tangent = nearest == mode ? 0 : slope.applyAsDouble(nearest);
        double peak = logDensity.applyAsDouble(nearest);
        ContinuousSampler distances = falling(0, high - low, Math.abs(tangent), random);
        return () -> {
            while (true) {
                double x = tangent > 0 ? high - distances.sample() : low + distances.sample();
                if (Math.log(random.nextDouble()) < logDensity.applyAsDouble(x) - peak - tangent * (x - nearest)) {
                    return x;
                }
            }
        };
    }
}

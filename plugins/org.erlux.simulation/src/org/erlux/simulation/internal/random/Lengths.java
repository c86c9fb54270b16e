package org.erlux.simulation.internal.random;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.InverseTransformParetoSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.erlux.simulation.BurstClass;
import org.erlux.simulation.LengthLaw;

/**
 * Draws durations from a law.
 *
 * @param fresh draws a duration
 * @param inProgress draws the whole of a duration that covers a given instant, which favours long ones: its density is
 *     x·f(x) ÷ mean
 */
public record Lengths(ContinuousSampler fresh, ContinuousSampler inProgress) {

    /** In means: longer than any run, yet finite, so that differences of times stay numbers. */
    private static final double FOR_EVER = 1e30;

    /** The lengths of each class. */
    public static Lengths[] of(List<BurstClass> classes, UniformRandomProvider random) {
        return classes.stream().map(each -> of(each.length(), random)).toArray(Lengths[]::new);
    }

    public static Lengths of(LengthLaw law, UniformRandomProvider random) {
        double mean = law.mean();
        if (law instanceof LengthLaw.Exponential) {
            return new Lengths(ZigguratSampler.Exponential.of(random, mean), gamma(random, 2, mean));
        }
        if (law instanceof LengthLaw.Fixed) {
            return new Lengths(() -> mean, () -> mean);
        }
        if (law instanceof LengthLaw.Erlang erlang) {
            double stage = mean / erlang.stages();
            return new Lengths(gamma(random, erlang.stages(), stage), gamma(random, erlang.stages() + 1.0, stage));
        }
        if (law instanceof LengthLaw.Lognormal lognormal) {
            ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
            double sigma = lognormal.sigma();
            return new Lengths(
                    LogNormalSampler.of(normal, Math.log(mean) - sigma * sigma / 2, sigma),
                    capped(LogNormalSampler.of(normal, Math.log(mean) + sigma * sigma / 2, sigma), mean));
        }
        if (law instanceof LengthLaw.Pareto pareto) {
            return new Lengths(
                    InverseTransformParetoSampler.of(random, pareto.shortest(), pareto.shape()),
                    capped(InverseTransformParetoSampler.of(random, pareto.shortest(), pareto.shape() - 1), mean));
        }
        return mixture(((LengthLaw.Mixture) law).parts(), random);
    }

    /** The time over which a port forgets all but the very longest bursts of a law. */
    public static double memory(LengthLaw law) {
        if (law instanceof LengthLaw.Mixture mixture) {
            return mixture.parts().stream()
                    .filter(part -> part.weight() > 0)
                    .mapToDouble(part -> memory(part.law()))
                    .max()
                    .orElseThrow();
        }
        boolean longTail = law instanceof LengthLaw.Lognormal || law instanceof LengthLaw.Pareto;
        return longTail ? 4 * law.mean() : law.mean();
    }

    private static Lengths mixture(List<LengthLaw.Part> parts, UniformRandomProvider random) {
        Lengths[] lengths = parts.stream().map(part -> of(part.law(), random)).toArray(Lengths[]::new);
        DiscreteSampler byCount =
                new Choice(parts.stream().mapToDouble(LengthLaw.Part::weight).toArray()).on(random);
        DiscreteSampler byTime = new Choice(parts.stream()
                        .mapToDouble(part -> part.weight() * part.law().mean())
                        .toArray())
                .on(random);
        return new Lengths(
                () -> lengths[byCount.sample()].fresh.sample(), () -> lengths[byTime.sample()].inProgress.sample());
    }

    private static ContinuousSampler gamma(UniformRandomProvider random, double shape, double scale) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, scale);
    }

    private static ContinuousSampler capped(ContinuousSampler sampler, double mean) {
        return () -> Math.min(sampler.sample(), FOR_EVER * mean);
    }
}

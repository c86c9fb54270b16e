package org.erlux.analysis.solver.support;

import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;

/** How long bursts can last, for the offset times that have to clear them. */
final class BurstBounds {
    private static final double SHARE_LEFT_OVER = 1e-5;
    /** A heavy tail would ask for an offset that no run outlasts. */
    private static final int MOST_MEANS = 1000;

    private BurstBounds() {}

    /** The longest burst that a class states, or else that its law allows; infinite if there is none. */
    static double longest(ClassSnapshot trafficClass) {
        return trafficClass.longestBurst().orElseGet(() -> longest(trafficClass.length()));
    }

    /** The longest burst, or where there is none, the whole number of mean lengths that holds nearly all the load. */
    static double nearlyLongest(ClassSnapshot trafficClass) {
        if (Double.isFinite(longest(trafficClass))) {
            return longest(trafficClass);
        }
        LengthLaw law = trafficClass.length();
        int means = 1;
        while (means < MOST_MEANS && shareBeyond(law, means * law.mean()) > SHARE_LEFT_OVER) {
            means++;
        }
        return means * law.mean();
    }

    private static double longest(LengthLaw law) {
        if (law instanceof LengthLaw.Mixture mixture) {
            return mixture.parts().stream()
                    .mapToDouble(part -> longest(part.law()))
                    .max()
                    .orElseThrow();
        }
        return law instanceof LengthLaw.Fixed ? law.mean() : Double.POSITIVE_INFINITY;
    }

    /** An upper bound on E[(L − time)⁺] ÷ E[L]: the share of the load that lies in bursts older than a time. */
    static double shareBeyond(LengthLaw law, double time) {
        double means = time / law.mean();
        if (law instanceof LengthLaw.Mixture mixture) {
            return mixture.parts().stream()
                    .mapToDouble(
                            part -> part.probability() * part.law().mean() / law.mean() * shareBeyond(part.law(), time))
                    .sum();
        }
        if (law instanceof LengthLaw.Fixed) {
            return means >= 1 - ClassOffsets.ROUNDING ? 0 : Math.min(1, 1 - means);
        }
        if (means <= 1) {
            return 1;
        }
        if (law.isExponential()) {
            return Math.exp(-means);
        }
        if (law instanceof LengthLaw.Pareto pareto) {
            double shape = pareto.shape();
            return Math.pow((shape - 1) / shape / means, shape - 1) / shape;
        }
        // The rest are Chernoff's bounds on the tail of the law weighted by length.
        if (law instanceof LengthLaw.Erlang erlang) {
            double stages = erlang.stages() + 1.0;
            double ratio = Math.max(1, means * erlang.stages() / stages);
            return Math.exp(stages * (1 - ratio + Math.log(ratio)));
        }
        double variation = ((LengthLaw.Lognormal) law).variation();
        double logVariance = Math.log1p(variation * variation);
        double excess = Math.log(means) - logVariance / 2;
        return excess <= 0 ? 1 : Math.exp(-excess * excess / (2 * logVariance));
    }
}

package org.erlux.teletraffic;

/**
 * The chain of {@link OnOffSources} on (i busy channels, d sources sending a lost burst), solved a level of d at a time
 * from the top down. Time is in mean on times, so μ = 1.
 *
 * <p>d rises only from i = W, so the flow across the cut above level d gives its state W. The other states of the level
 * then form a tridiagonal system.
 */
final class OnOffChain {

    /** Low enough that one more step cannot overflow at the lightest load. */
    private static final double RESCALE_ABOVE = 1e8;

    /** The total mass is never below 1, and smaller weights would decay into slow subnormal arithmetic. */
    private static final double FLUSH_BELOW = 1e-200;

    /** The mass of a level, relative to all above it, at which the levels below no longer count. */
    private static final double SPENT = 1e-60;

    private final int channels;
    private final int sources;
    private final double offeredLoad;
    private final double onRate;

    /** The unnormalised probabilities of the level solved last. */
    private final double[] weight;

    /** By i, the mean time until the level is left or i + 1 is reached, not counting time spent below i. */
    private final double[] holding;

    private double levelMass;
    private double mass;
    private double lostFlow;

    OnOffChain(OnOffSources population) {
        channels = population.channels();
        sources = population.sources();
        offeredLoad = population.offeredLoad();
        onRate = offeredLoad / (sources - offeredLoad);
        weight = new double[channels + 1];
        holding = new double[channels];
    }

    double loss(int topLevel, Progress progress) {
        for (int level = topLevel; level >= 0 && levelMass >= SPENT * mass; level--) {
            progress.report((double) (topLevel - level) / (topLevel + 1));
            double blockedRate = onRate * (sources - channels - level);
            weight[channels] = level == topLevel ? 1 : levelMass / blockedRate * (level + 1);
            lostFlow += weight[channels] * blockedRate / offeredLoad;
            eliminate(level);
            substitute();
            mass += levelMass;
        }
        // Bursts start at the rate at which they end, which is the offered load.
        return Math.min(1, lostFlow / mass);
    }

    /** Replaces the weights of the level above by the inflows that they cause once the states below are folded in. */
    private void eliminate(int level) {
        double leak = level;
        double carried = 0;
        for (int busy = 0; busy < channels; busy++) {
            double birth = onRate * (sources - busy - level);
            double time = 1 / (birth + leak);
            double inflow = (level + 1) * weight[busy] + carried;
            holding[busy] = time;
            weight[busy] = inflow;
            carried = inflow < FLUSH_BELOW ? 0 : inflow * (birth * time);
            leak = level + (busy + 1) * leak * time;
        }
    }

    private void substitute() {
        levelMass = weight[channels];
        for (int busy = channels - 1; busy >= 0; busy--) {
            if (levelMass > RESCALE_ABOVE) {
                rescale();
            }
            double value = (weight[busy] + (busy + 1) * weight[busy + 1]) * holding[busy];
            weight[busy] = value < FLUSH_BELOW ? 0 : value;
            levelMass += value;
        }
        if (levelMass > RESCALE_ABOVE) {
            rescale();
        }
    }

    private void rescale() {
        double factor = 1 / levelMass;
        for (int busy = 0; busy <= channels; busy++) {
            weight[busy] *= factor;
        }
        mass *= factor;
        lostFlow *= factor;
        levelMass = 1;
    }
}

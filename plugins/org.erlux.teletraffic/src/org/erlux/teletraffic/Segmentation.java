package org.erlux.teletraffic;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.PoissonDistribution;

/**
 * Burst segmentation, after Neuts, Vu and Zukerman, "Performance Analysis of Optical Composite Burst Switching": a
 * burst that finds no channel loses only its head, until a channel comes free.
 *
 * <p>The number N of bursts in progress is then Poisson with mean A for any distribution of lengths. Both methods sum
 * O(√A) positive terms of its tail, outward from the largest.
 */
public final class Segmentation {

    /** The largest offered load, in erlangs. */
    public static final double MAX_LOAD = 1e9;

    private Segmentation() {}

    /**
     * The exact share of packets lost, E[(N − k)⁺]/A, which is 0 for no load.
     *
     * @param channels k, from 1 to {@link ErlangB#MAX_CHANNELS}
     * @param offeredLoad A, in erlangs
     */
    public static double loss(int channels, double offeredLoad) {
        return tailMean(channels, offeredLoad, bursts -> (bursts - channels) / offeredLoad);
    }

    /**
     * The paper's equation 2, E[(N − k)⁺/N]. It understates the loss, as it weighs all moments alike although the busy
     * ones carry more packets.
     *
     * @param channels k, from 1 to {@link ErlangB#MAX_CHANNELS}
     * @param offeredLoad A, in erlangs
     */
    public static double timeAverageLoss(int channels, double offeredLoad) {
        return tailMean(channels, offeredLoad, bursts -> (double) (bursts - channels) / bursts);
    }

    /** Σ weight(n)·P(N = n) over n > k. */
    private static double tailMean(int channels, double load, IntToDoubleFunction weight) {
        requireWithinLimits(channels, load);
        // No loss exceeds the load, and below this the weights could overflow.
        if (load < 1e-300) {
            return 0;
        }
        int peak = Math.max(channels + 1, (int) load);
        double sum = weight.applyAsDouble(peak);
        double relative = 1;
        for (int n = peak + 1; relative > ErlangB.NEGLIGIBLE; n++) {
            relative *= load / n;
            sum += relative * weight.applyAsDouble(n);
        }
        relative = 1;
        for (int n = peak - 1; n > channels && relative > ErlangB.NEGLIGIBLE; n--) {
            relative *= (n + 1) / load;
            sum += relative * weight.applyAsDouble(n);
        }
        PoissonDistribution inProgress = new PoissonDistribution(
                null, load, PoissonDistribution.DEFAULT_EPSILON, PoissonDistribution.DEFAULT_MAX_ITERATIONS);
        return Math.min(1, Math.exp(inProgress.logProbability(peak) + Math.log(sum)));
    }

    static void requireWithinLimits(int channels, double load) {
        Require.channels(channels);
        Require.nonNegative(load, "The offered load");
        if (load > MAX_LOAD) {
            throw new UnsolvableException(
                    UnsolvableException.Reason.PAST_LIMIT,
                    "A load of " + Cost.count(load) + " erlangs is past segmentation's limit of " + Cost.count(MAX_LOAD)
                            + ".");
        }
    }
}

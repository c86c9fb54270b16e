package org.erlux.teletraffic;

/**
 * Erlang's loss formula: the share of Poisson bursts that find all k channels of a pool busy, whatever the
 * distribution of their lengths.
 *
 * <p>The usual recursion unrolls to 1/B(k, A) = Σⱼ tⱼ, with t₀ = 1 and tⱼ₊₁ = tⱼ·(k − j)/A. The terms are positive, and
 * within O(√k) of them the sum has either settled or overflowed, so a million channels take microseconds.
 */
public final class ErlangB {

    /** The most channels in one pool, for this and every other method. */
    public static final int MAX_CHANNELS = 1_000_000;

    /** A term this far below its sum ends a series whose terms are falling. */
    static final double NEGLIGIBLE = 1e-20;

    private static final double RESCALE_ABOVE = 1e100;

    private ErlangB() {}

    /**
     * B(k, A), which is 0 for no load.
     *
     * @param channels k, from 1 to {@link #MAX_CHANNELS}
     * @param offeredLoad A, in erlangs
     */
    public static double loss(int channels, double offeredLoad) {
        Require.channels(channels);
        Require.nonNegative(offeredLoad, "The offered load");
        if (offeredLoad == 0) {
            return 0;
        }
        double term = 1;
        double sum = 1;
        for (int n = channels; n > 0 && term > NEGLIGIBLE * sum; n--) {
            term *= n / offeredLoad;
            sum += term;
        }
        return 1 / sum;
    }

    /**
     * 1 − B(k, A)/B(k, A + a), to full precision however small a is: the mean of 1 − rʲ, r = A/(A + a), under the
     * weights tⱼ of B(k, A).
     */
    static double relativeRise(int channels, double load, double extraLoad) {
        double kept = load / (load + extraLoad);
        double added = extraLoad / (load + extraLoad);
        double term = 1;
        double sum = 1;
        double rise = 0;
        double weightedRise = 0;
        for (int n = channels; n > 0 && term > NEGLIGIBLE * sum; n--) {
            rise = rise * kept + added;
            term *= n / load;
            if (Double.isInfinite(term)) {
                return 1;
            }
            sum += term;
            weightedRise += term * rise;
            if (sum > RESCALE_ABOVE) {
                term /= sum;
                weightedRise /= sum;
                sum = 1;
            }
        }
        return weightedRise / sum;
    }
}

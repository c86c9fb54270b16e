package org.erlux.teletraffic;

import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * A finite population of sources with exponential on and off times that share a pool of channels, after Akar and
 * Gunalay, "Stochastic Analysis of Finite Population Bufferless Multiplexing in Optical Packet/Burst Switching
 * Systems". A source whose burst is lost sends it to the end all the same, which sets this apart from Engset's model.
 *
 * <p>The paper's chain is solved exactly, without subtraction, in at most O(W·(K − W)) time and O(W) memory.
 *
 * @param channels W, from 1 to {@link ErlangB#MAX_CHANNELS}
 * @param sources K
 * @param offeredLoad the mean number of sources that are on, Kλ/(λ + μ); below K
 */
public record OnOffSources(int channels, int sources, double offeredLoad) {

    /** The most states to visit. Those with more sources on than can affect the result are not counted. */
    public static final double MAX_STATES = 2e10;

    /** ln 1e-30: how much rarer than the likeliest overflow a number of sources on must be to be left out. */
    private static final double LOG_NEGLIGIBLE = -69;

    /** ln 1e-300. */
    private static final double LOG_UNDERFLOW = -691;

    private static final int OPERATIONS_PER_STATE = 10;

    /** Checks the arguments. */
    public OnOffSources {
        Require.channels(channels);
        Require.onOff(sources, offeredLoad);
    }

    /** The population that offers each channel a load of ρ, the paper's parameter. */
    public static OnOffSources atChannelLoad(int channels, int sources, double channelLoad) {
        Require.nonNegative(channelLoad, "The channel load");
        return new OnOffSources(channels, sources, channelLoad * channels);
    }

    /** The share of bursts lost, which is 0 for no load and for K ≤ W. */
    public double loss() {
        return loss(Progress.NONE);
    }

    /** As {@link #loss()}, with progress and cancellation. */
    public double loss(Progress progress) {
        int topLevel = topLevel();
        cost(topLevel).requireWithinLimit();
        return topLevel == 0 ? 0 : new OnOffChain(this).loss(topLevel, progress);
    }

    /** What {@link #loss()} would take. */
    public Cost cost() {
        return cost(topLevel());
    }

    private Cost cost(int topLevel) {
        double states = (channels + 1.0) * (topLevel + 1.0);
        double operations = OPERATIONS_PER_STATE * states;
        if (states <= MAX_STATES) {
            return Cost.accepted(states, operations);
        }
        return Cost.refused(
                states,
                operations,
                "%s on-off sources on %s channels make a chain of %s states, past the limit of %s. Use simulation, or"
                        + " a Poisson source, which so many sources resemble.",
                Cost.count(sources),
                Cost.count(channels),
                Cost.count(states),
                Cost.count(MAX_STATES));
    }

    /**
     * The most lost bursts in progress that can affect the result, or 0 if no loss can be shown. Level d is entered
     * only as source W + d turns on, and the number of sources on is binomial whatever becomes of their bursts.
     */
    private int topLevel() {
        if (sources <= channels || offeredLoad < 1e-295) {
            return 0;
        }
        BinomialDistribution on = new BinomialDistribution(null, sources, offeredLoad / sources);
        // A burst is lost only if W other sources are on, which is at most K times as likely as exactly W in all.
        if (offeredLoad < channels && on.logProbability(channels) + Math.log(sources) < LOG_UNDERFLOW) {
            return 0;
        }
        int likely = Math.max(channels + 1, (int) offeredLoad);
        double least = on.logProbability(likely) + LOG_NEGLIGIBLE;
        int rare = sources;
        while (rare - likely > 1) {
            int middle = likely + (rare - likely) / 2;
            if (on.logProbability(middle) < least) {
                rare = middle;
            } else {
                likely = middle;
            }
        }
        return rare - channels;
    }
}

package org.erlux.simulation.internal.network;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.internal.channels.ChannelPool;
import org.erlux.simulation.internal.statistics.Tally;

/** The channels of one link in one replication, and the tally of what they are offered and lose. */
final class Port implements ChannelPool.Casualties {
    private final Channels channels;
    private final ChannelPool[] pools;
    private final Burst[] holders;
    private final Tally tally;
    private final int firstFigure;
    private final double[] means;
    private final boolean segments;

    private boolean preempted;
    private double head;

    Port(Channels channels, double[] means, Tally tally, int firstFigure, UniformRandomProvider random) {
        this.channels = channels;
        this.means = means;
        this.tally = tally;
        this.firstFigure = firstFigure;
        segments = channels.contention() == Contention.SEGMENT;
        pools = new ChannelPool[channels.pools()];
        Arrays.setAll(pools, wavelength -> ChannelPool.of(channels, means.length, random, this));
        boolean preempts = channels.contention() == Contention.PREEMPT;
        holders = preempts ? new Burst[channels.fibres() * channels.wavelengths()] : null;
    }

    Channels channels() {
        return channels;
    }

    /**
     * Offers a burst.
     *
     * @param pool its wavelength if the port does not convert, and otherwise 0
     * @return the channel given, numbered fibre by fibre, or {@link ChannelPool#REFUSED}
     */
    int offer(int pool, double now, double start, double length, int trafficClass) {
        preempted = false;
        head = 0;
        double amount = segments ? length / means[trafficClass] : 1;
        tally.addBase(firstFigure + trafficClass, amount);
        int channel = pools[pool].offer(now, start, start + length, trafficClass);
        if (channel == ChannelPool.REFUSED) {
            tally.addAmount(firstFigure + trafficClass, amount);
            return channel;
        }
        return channel * pools.length + pool;
    }

    /** Whether a burst may lose its channel here after it got it. */
    boolean preempts() {
        return holders != null;
    }

    /** Notes who has a channel of a port that preempts, and returns who had it before, if any. */
    Burst handOver(int channel, Burst burst) {
        Burst before = holders[channel];
        holders[channel] = burst;
        return before;
    }

    /** Whether the last offer cut another burst short. */
    boolean hasPreempted() {
        return preempted;
    }

    /** How much of its head the last burst offered has lost. */
    double head() {
        return head;
    }

    @Override
    public void preempted(int trafficClass) {
        preempted = true;
        tally.addAmount(firstFigure + trafficClass, 1);
    }

    @Override
    public void trimmed(int trafficClass, double lostHead) {
        head = lostHead;
        tally.addAmount(firstFigure + trafficClass, lostHead / means[trafficClass]);
    }
}

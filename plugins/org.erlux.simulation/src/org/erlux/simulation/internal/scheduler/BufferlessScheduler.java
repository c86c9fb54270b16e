package org.erlux.simulation.internal.scheduler;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.internal.channels.ChannelPool;

/** A port with no delay lines, whose conversion is all or nothing: its channels fall into separate pools. */
final class BufferlessScheduler implements BurstScheduler, ChannelPool.Casualties {
    private final ChannelPool[] pools;
    private final int wavelengths;
    private final long[] tags;
    private final BurstScheduler.Casualties casualties;
    private int preemptedClass = -1;
    private double head;

    BufferlessScheduler(
            Channels channels, int classes, UniformRandomProvider random, BurstScheduler.Casualties casualties) {
        this.casualties = casualties;
        wavelengths = channels.wavelengths();
        pools = new ChannelPool[channels.pools()];
        Arrays.setAll(pools, wavelength -> ChannelPool.of(channels, classes, random, this));
        tags = channels.contention() == Contention.PREEMPT ? new long[channels.fibres() * wavelengths] : null;
    }

    @Override
    public int offer(double now, double start, double length, int trafficClass, int wavelength, long tag) {
        head = 0;
        int pool = pools.length == 1 ? 0 : wavelength;
        int taken = pools[pool].offer(now, start, start + length, trafficClass);
        if (taken == ChannelPool.REFUSED) {
            return REFUSED;
        }
        int channel = taken * pools.length + pool;
        if (tags != null) {
            if (preemptedClass >= 0) {
                casualties.displaced(tags[channel], preemptedClass, true);
                preemptedClass = -1;
            }
            tags[channel] = tag;
        }
        return channel < wavelengths ? channel : channel % wavelengths;
    }

    @Override
    public double delay() {
        return 0;
    }

    @Override
    public double head() {
        return head;
    }

    @Override
    public double ownConverterTime() {
        return 0;
    }

    @Override
    public boolean heedsWavelength() {
        return pools.length > 1;
    }

    @Override
    public boolean displaces() {
        return tags != null;
    }

    @Override
    public void preempted(int trafficClass) {
        preemptedClass = trafficClass;
    }

    @Override
    public void trimmed(int trafficClass, double lostHead) {
        head = lostHead;
    }
}

package org.erlux.simulation.internal.channels;

import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.Channels;

/** Channels that a burst may choose among, and what is on them. Bursts are offered in the order of {@code now}. */
public interface ChannelPool {

    /** What {@link #offer} returns for a burst that is lost whole. */
    int REFUSED = -1;

    /** Hears of the losses that are not plain refusals. */
    interface Casualties {

        /** The burst on offer has taken the channel of one of this class. */
        void preempted(int trafficClass);

        /** The burst on offer has a channel, but only after losing this much of its head. */
        void trimmed(int trafficClass, double head);
    }

    /** Creates one of a port's pools. */
    static ChannelPool of(Channels channels, int classes, UniformRandomProvider random, Casualties casualties) {
        int size = channels.poolSize();
        return switch (channels.contention()) {
            case DROP -> new DropPool(size);
            case PREEMPT -> new PreemptPool(size, classes, random, casualties);
            case OFFSET -> new ReservationPool(size);
            case SEGMENT -> new SegmentPool(size, casualties);
        };
    }

    /**
     * Asks for a channel from {@code start} to {@code end}.
     *
     * @param now the time of asking, which is before the start only at a port with offsets
     * @return the channel given, or {@link #REFUSED}
     */
    int offer(double now, double start, double end, int trafficClass);

    /** Frees every channel, and goes back to time 0. */
    void clear();
}

package org.erlux.simulation.internal.channels;

/** A burst takes the first channel to fall free, and loses what has passed by then. */
final class SegmentPool implements ChannelPool {
    private final ReleaseTimes releases;
    private final Casualties casualties;

    SegmentPool(int channels, Casualties casualties) {
        releases = new ReleaseTimes(channels);
        this.casualties = casualties;
    }

    @Override
    public int offer(double now, double start, double end, int trafficClass) {
        double free = releases.earliest();
        if (free > start) {
            if (free >= end) {
                return REFUSED;
            }
            casualties.trimmed(trafficClass, free - start);
        }
        int channel = releases.earliestChannel();
        releases.set(channel, end);
        return channel;
    }

    @Override
    public void clear() {
        releases.clear();
    }
}

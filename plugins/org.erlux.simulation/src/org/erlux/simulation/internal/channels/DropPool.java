package org.erlux.simulation.internal.channels;

/** A burst takes a free channel or is lost. */
final class DropPool implements ChannelPool {
    private final ReleaseTimes releases;

    DropPool(int channels) {
        releases = new ReleaseTimes(channels);
    }

    @Override
    public int offer(double now, double start, double end, int trafficClass) {
        if (releases.earliest() > start) {
            return REFUSED;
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

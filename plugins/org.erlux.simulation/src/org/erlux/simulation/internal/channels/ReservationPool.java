package org.erlux.simulation.internal.channels;

/**
 * Just-enough-time reservation with void filling. Of the channels that are free for the whole burst, it takes the one
 * that leaves the shortest gap before it (LAUC-VF).
 */
final class ReservationPool implements ChannelPool {
    private final Timetables timetables;

    ReservationPool(int channels) {
        timetables = new Timetables(channels);
    }

    @Override
    public int offer(double now, double start, double end, int trafficClass) {
        int channel = timetables.tightest(0, timetables.count(), start, end);
        if (channel == Timetables.NONE) {
            return REFUSED;
        }
        timetables.reserve(channel, now, start, end, null);
        return channel;
    }

    @Override
    public void clear() {
        timetables.clear();
    }
}

package org.erlux.simulation.internal.channels;

import java.util.Arrays;

/**
 * Just-enough-time reservation with void filling. Of the channels that are free for the whole burst, it takes the one
 * that leaves the shortest gap before it (LAUC-VF).
 */
final class ReservationPool implements ChannelPool {
    private final Timetable[] timetables;

    ReservationPool(int channels) {
        timetables = new Timetable[channels];
        Arrays.setAll(timetables, channel -> new Timetable());
    }

    @Override
    public int offer(double now, double start, double end, int trafficClass) {
        int best = REFUSED;
        double latest = Timetable.TAKEN;
        for (int channel = 0; channel < timetables.length; channel++) {
            double freeSince = timetables[channel].freeSince(start, end);
            if (freeSince > latest) {
                latest = freeSince;
                best = channel;
            }
        }
        if (best != REFUSED) {
            timetables[best].reserve(now, start, end);
        }
        return best;
    }

    @Override
    public void clear() {
        for (Timetable timetable : timetables) {
            timetable.clear();
        }
    }
}

package org.erlux.simulation.internal.scheduler;

import org.erlux.simulation.internal.channels.Delays;

/** The burst on offer to a {@link BookingScheduler}, and the place found for it. One object serves every burst. */
final class Request {
    double now;
    double arrival;
    double length;
    int trafficClass;
    Delays delays;

    // The channels of its own wavelength, and those that it can reach, each up to but not including the last.
    int ownFrom;
    int ownTo;
    int reachFrom;
    int reachTo;

    int channel;
    int line;

    boolean isOwn(int candidate) {
        return candidate >= ownFrom && candidate < ownTo;
    }

    /** When its head would leave through a line. */
    double exit(int through) {
        return delays.exit(arrival, through);
    }
}

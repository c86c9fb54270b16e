package org.erlux.simulation.internal.network;

/**
 * The way that the bursts of a demand or of a local source take.
 *
 * @param lead how far a control packet is ahead of its burst when it is made
 * @param wavelengths those of its first port
 * @param firstSender how many on-off senders come before those of its first port
 * @param byLength whether a port on the way segments, so that loss is of length rather than of bursts
 * @param waits whether a port on the way has delay lines
 * @param longestWait in all those delay lines together
 * @param logged whether a burst must remember what each port decided, and not only the last
 */
record Flow(
        int trafficClass,
        int[] route,
        double lead,
        int wavelengths,
        int firstSender,
        boolean byLength,
        boolean waits,
        double longestWait,
        boolean logged) {

    /**
     * Describes a flow.
     *
     * @param offset what is left of the offset time at the last port
     */
    static Flow of(int trafficClass, int[] route, double offset, int firstSender, Port[] ports) {
        double processing = 0;
        int reserving = 0;
        boolean segments = false;
        boolean waits = false;
        double longestWait = 0;
        for (int link : route) {
            processing += ports[link].processingTime();
            reserving += ports[link].reserves() ? 1 : 0;
            segments |= ports[link].segments();
            waits |= ports[link].hasDelayLines();
            longestWait += ports[link].longestWait();
        }
        // With no reservation on the way, an offset would only delay a steady stream.
        double lead = reserving > 0 ? offset + processing : 0;
        boolean logged = waits || reserving > 0 && reserving < route.length;
        return new Flow(
                trafficClass,
                route,
                lead,
                ports[route[0]].channels().wavelengths(),
                firstSender,
                segments,
                waits,
                longestWait,
                logged);
    }

    /** The longest time from the making of a control packet until its burst leaves the last port. */
    double longestJourney(Port[] ports) {
        double time = lead + longestWait;
        for (int hop = 0; hop < route.length - 1; hop++) {
            time += ports[route[hop]].propagation();
        }
        return time;
    }
}

package org.erlux.simulation.internal.network;

/**
 * The way that the bursts of a demand or of a local source take.
 *
 * @param lead how far a control packet is ahead of its burst when it is made
 * @param wavelengths those of its first port
 * @param firstSender how many on-off senders come before those of its first port
 * @param byLength whether a port on the way segments, so that loss is of length rather than of bursts
 * @param waits whether a port on the way has delay lines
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
        for (int link : route) {
            processing += ports[link].processingTime();
            reserving += ports[link].reserves() ? 1 : 0;
            segments |= ports[link].segments();
            waits |= ports[link].hasDelayLines();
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
                logged);
    }

    /** The longest time from the making of a control packet until its burst leaves the last port. */
    double longestJourney(Port[] ports) {
        double time = lead;
        for (int hop = 0; hop < route.length; hop++) {
            Port port = ports[route[hop]];
            time += port.channels().delayLines().longestDelay() + (hop + 1 < route.length ? port.propagation() : 0);
        }
        return time;
    }
}

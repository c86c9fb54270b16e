package org.erlux.simulation.internal.network;

/** A burst on its way through a network, and its control packet. The object is used again once nothing refers to it. */
final class Burst {
    final int number;
    Flow flow;

    /** What the whole burst counts for in its demand's loss. */
    double weight;

    double announcedLength;
    double length;
    double lostFraction;

    /** How far the control packet is ahead at its next port. */
    double lead;

    int controlHop;
    int burstHop;

    /** The last hop that the burst reaches. */
    int lastHop;

    /** The wavelength on which it left the port of {@link #wavelengthHop}. */
    int wavelength;

    int wavelengthHop;

    /** Of the control packet and the burst itself, how many still have a port to visit. */
    int travelling;

    /** The channels from which it could still be preempted. */
    int channelsHeld;

    Burst(int number) {
        this.number = number;
    }
}

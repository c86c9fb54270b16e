package org.erlux.simulation.internal.network;

/**
 * The way that the bursts of a demand or of a local source take.
 *
 * @param lead how far a control packet is ahead of its burst when it is made
 * @param figure where the end-to-end loss is tallied, or {@link #LOCAL}
 * @param byLength whether a port on the way segments, so that loss is of length rather than of bursts
 */
record Flow(int trafficClass, int[] route, double lead, int figure, boolean byLength) {

    /** A local source has no end-to-end figure. */
    static final int LOCAL = -1;
}

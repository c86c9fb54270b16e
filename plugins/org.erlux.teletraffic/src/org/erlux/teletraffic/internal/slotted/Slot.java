package org.erlux.teletraffic.internal.slotted;

import org.erlux.teletraffic.Progress;

/** One slot of a buffer: its packets are placed in some order, and each channel takes one. */
public sealed interface Slot permits PortOrderSlot, SortedSlot {

    /**
     * By the state in which the slot starts, its {@link Tally} averaged with these weights on the number of packets.
     */
    double[][] tallies(double[] weights, Progress progress);

    /**
     * Adds to {@code rows[s][j]}, which the caller has cleared, the probability that a slot which starts in state s
     * ends in the j-th state of a level. Only the states from {@code firstState} to the end of the next level up can do
     * so.
     */
    void transitionsInto(int level, int firstState, double[][] rows, Progress progress);
}

package org.erlux.teletraffic.internal.slotted;

import java.util.Arrays;

/**
 * The chance that the newest packet of a class is delivered rather than overwritten.
 *
 * <p>Later packets of its own and lower classes go behind it and cannot change that chance, so they are ignored. The
 * class's pointer then stays just behind the packet, and the buffer's own states can follow it to the front.
 */
final class Survival {

    private final QueueStates states;
    private final double[] shares;
    private final int tagged;
    private final double harmlessShare;

    /** By state, with as many packets still to be placed in this slot as {@link #addPacket()} has been called. */
    private final double[] chances;

    Survival(QueueStates states, double[] arrivals, double[] shares, int tagged) {
        this.states = states;
        this.shares = shares;
        this.tagged = tagged;
        harmlessShare = Arrays.stream(shares, tagged, shares.length).sum();
        chances = new double[states.size()];
        double[] atSlotEnd = new double[states.size()];
        double[] atSlotStart = new double[states.size()];
        for (int level = 0; level <= states.lines(); level++) {
            int start = states.start(level);
            int end = states.start(level + 1);
            for (int state = start; state < end; state++) {
                atSlotEnd[state] = states.isExposed(state, tagged) ? atSlotStart[states.afterDeparture(state)] : 1;
                chances[state] = atSlotEnd[state];
            }
            for (double probability : arrivals) {
                for (int state = start; state < end; state++) {
                    atSlotStart[state] += probability * chances[state];
                }
                addPacket(start, end);
            }
        }
        System.arraycopy(atSlotEnd, 0, chances, 0, chances.length);
    }

    /** The array itself, which {@link #addPacket()} changes. */
    double[] chances() {
        return chances;
    }

    /** Allows for one more packet to be placed before the slot ends. */
    void addPacket() {
        addPacket(0, chances.length);
    }

    private void addPacket(int start, int end) {
        for (int state = start; state < end; state++) {
            if (states.isExposed(state, tagged)) {
                double chance = harmlessShare * chances[state];
                for (int c = 0; c < tagged; c++) {
                    if (states.place(state, c) + 1 < states.place(state, tagged)) {
                        chance += shares[c] * chances[states.afterPacket(state, c)];
                    }
                }
                chances[state] = chance;
            }
        }
    }
}

package org.erlux.teletraffic.internal.slotted;

import java.util.Arrays;
import org.erlux.teletraffic.Progress;
import org.erlux.teletraffic.internal.Vectors;

/**
 * A slot whose packets are placed as they come. With M the transition matrix of one packet, D that of the departure and
 * aₖ the probability of k packets, the slot's matrix is Σ aₖ·Mᵏ·D. No packet leads to an earlier state, so M can be
 * applied in place.
 */
public final class PortOrderSlot implements Slot {

    private final QueueStates states;
    private final double[] arrivals;
    private final double[] shares;

    /** By state, the share of packets that it refuses: the diagonal of M. */
    private final double[] refused;

    public PortOrderSlot(QueueStates states, double[] arrivals, double[] shares) {
        this.states = states;
        this.arrivals = arrivals;
        this.shares = shares;
        refused = new double[states.size()];
        for (int state = 0; state < refused.length; state++) {
            for (int c = 0; c < shares.length; c++) {
                refused[state] += states.afterPacket(state, c) == state ? shares[c] : 0;
            }
        }
    }

    @Override
    public double[][] tallies(double[] weights, Progress progress) {
        int size = Tally.size(shares.length);
        Survival[] survival = new Survival[shares.length];
        Arrays.setAll(survival, c -> new Survival(states, arrivals, shares, c));
        double[][] ofSlot = new double[states.size()][size];
        double[][] ofPackets = new double[states.size()][size];
        for (int packets = 1; packets < arrivals.length; packets++) {
            progress.report((double) packets / arrivals.length);
            for (int state = 0; state < ofSlot.length; state++) {
                prependPacket(ofPackets, state, states.size(), size);
                for (int c = 0; c < shares.length; c++) {
                    Tally.count(ofPackets[state], shares[c], states, state, c, survival[c].chances());
                }
                Vectors.addScaled(ofSlot[state], weights[packets], ofPackets[state], size);
            }
            for (Survival ofClass : survival) {
                ofClass.addPacket();
            }
        }
        return ofSlot;
    }

    /** Horner's rule, on one level's columns of D. */
    @Override
    public void transitionsInto(int level, int firstState, double[][] rows, Progress progress) {
        int width = states.width(level);
        int end = states.start(level + 2);
        int firstToDepart = level == 0 ? 0 : states.start(level + 1);
        for (int placed = 0; placed < arrivals.length; placed++) {
            progress.report((double) placed / arrivals.length);
            for (int state = Math.max(firstState, states.start(level + 1 - states.rise(placed)));
                    state < end;
                    state++) {
                prependPacket(rows, state, end, width);
            }
            for (int state = firstToDepart; state < end; state++) {
                rows[state][states.afterDeparture(state) - states.start(level)] +=
                        arrivals[arrivals.length - 1 - placed];
            }
        }
    }

    /** Replaces one row of a matrix by that row of M times the matrix, whose rows from {@code end} on are zero. */
    private void prependPacket(double[][] rows, int state, int end, int width) {
        Vectors.scale(rows[state], refused[state], width);
        for (int c = 0; c < shares.length; c++) {
            int next = states.afterPacket(state, c);
            if (next != state && next < end) {
                Vectors.addScaled(rows[state], shares[c], rows[next], width);
            }
        }
    }
}

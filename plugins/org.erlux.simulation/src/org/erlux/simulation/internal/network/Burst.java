package org.erlux.simulation.internal.network;

import java.util.Arrays;

/** The record of a burst on its way through a network, and of its control packet. It is used again afterwards. */
final class Burst {

    /** The wavelength out of a port that has not decided yet. */
    static final int UNKNOWN = -1;

    final int number;
    int flowIndex;
    Flow flow;

    /** What the whole burst counts for where lengths are weighed, in means of its class. */
    double weight;

    double announcedLength;
    double length;
    double lostFraction;

    /** The last hop that the burst reaches. */
    int lastHop;

    /** Until when it can be displaced from a channel that it has got. */
    double exposedUntil;

    /** The next hop that reserves, when the control packet is there if nothing holds it, and how far ahead it is. */
    int controlHop;

    double controlTime;
    double lead;
    boolean controlPending;

    /** The next hop that does not reserve, and when the burst is there, but for its waits in delay lines. */
    int burstHop;

    double burstTime;
    boolean burstPending;

    /** The wavelength that it set out on; or, unless the flow is logged, the last that it was given. */
    private int wavelength;

    private int[] wavelengths;
    private double[] waits;

    Burst(int number) {
        this.number = number;
    }

    /** Forgets what the ports decided for the burst before. */
    void setOutOn(int firstWavelength) {
        wavelength = firstWavelength;
        if (flow.logged()) {
            int hops = flow.route().length;
            if (waits == null || waits.length < hops) {
                wavelengths = new int[hops];
                waits = new double[hops];
            }
            Arrays.fill(wavelengths, 0, hops, UNKNOWN);
            Arrays.fill(waits, 0, hops, 0);
        }
    }

    void pass(int hop, int wavelengthOut, double wait) {
        if (flow.logged()) {
            wavelengths[hop] = wavelengthOut;
            waits[hop] = wait;
        } else {
            wavelength = wavelengthOut;
        }
    }

    int wavelengthInto(int hop) {
        return hop > 0 && flow.logged() ? wavelengths[hop - 1] : wavelength;
    }

    double waitAt(int hop) {
        return waits[hop];
    }

    double waitBefore(int hop) {
        double wait = 0;
        if (flow.waits()) {
            for (int before = 0; before < hop; before++) {
                wait += waits[before];
            }
        }
        return wait;
    }
}

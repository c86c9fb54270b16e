package org.erlux.teletraffic;

import java.util.Arrays;

/**
 * What a buffer does with a packet and at the end of a slot, in terms of the pointers X₁ ≤ … ≤ X_p at which the classes
 * write. X_p is the length of the queue; without overwriting, all pointers equal it.
 */
final class QueueRules {

    private final int places;
    private final int[] thresholds;
    private final boolean overwriting;

    QueueRules(int places, int[] thresholds, boolean overwriting) {
        this.places = places;
        this.thresholds = thresholds.clone();
        this.overwriting = overwriting;
    }

    int places() {
        return places;
    }

    int classes() {
        return thresholds.length;
    }

    int threshold(int c) {
        return thresholds[c];
    }

    /** The least that the pointer of the class above c can be when that of class c is {@code pointer}. */
    int leastAbove(int c, int pointer) {
        return overwriting ? Math.min(pointer, thresholds[c]) : pointer;
    }

    /** How many sets of pointers there are for each length of the queue, from 0 to B. */
    double[] statesByLength() {
        double[] counts = new double[places + 1];
        Arrays.fill(counts, 1);
        for (int c = 1; overwriting && c < thresholds.length; c++) {
            for (int pointer = thresholds[c] + 1; pointer <= places; pointer++) {
                counts[pointer] += counts[pointer - 1];
            }
        }
        return counts;
    }

    boolean admits(int[] pointers, int c) {
        return pointers[c] < (overwriting ? places : thresholds[c]);
    }

    /** Writes an admitted packet. */
    void write(int[] pointers, int c) {
        int behind = pointers[c] + 1;
        for (int j = overwriting ? c : 0; j < pointers.length; j++) {
            pointers[j] = Math.max(pointers[j], behind);
        }
        protect(pointers);
    }

    void depart(int[] pointers) {
        for (int j = 0; j < pointers.length; j++) {
            pointers[j] = Math.max(0, pointers[j] - 1);
        }
        protect(pointers);
    }

    /** Moves the higher classes' pointers past the packets that are ahead of their own threshold. */
    private void protect(int[] pointers) {
        for (int c = pointers.length - 1; c > 0; c--) {
            pointers[c - 1] = Math.max(pointers[c - 1], leastAbove(c, pointers[c]));
        }
    }
}

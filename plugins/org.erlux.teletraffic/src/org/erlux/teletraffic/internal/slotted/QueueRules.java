package org.erlux.teletraffic.internal.slotted;

import java.util.Arrays;

/**
 * What a buffer does with a packet and at the end of a slot, in terms of the pointers X₁ ≤ … ≤ X_p at which the classes
 * write. X_p is the length of the queue; without overwriting, all pointers equal it. The
 * <em>level</em> of a queue is the number of delay lines that it reaches into, and falls by one a slot.
 */
public final class QueueRules {

    private final int channels;
    private final int lines;
    private final int[] thresholds;
    private final boolean overwriting;

    /** The thresholds count delay lines. */
    public QueueRules(int channels, int lines, int[] thresholds, boolean overwriting) {
        this.channels = channels;
        this.lines = lines;
        this.thresholds = Arrays.stream(thresholds).map(line -> line * channels).toArray();
        this.overwriting = overwriting;
    }

    int lines() {
        return lines;
    }

    /** The level of a queue of this length. */
    public int level(int length) {
        return length == 0 ? 0 : delay(length - 1) + 1;
    }

    /** The slots that a packet waits when it is written to this place. */
    int delay(int place) {
        return place / channels;
    }

    int classes() {
        return thresholds.length;
    }

    /** In places. */
    public int threshold(int c) {
        return thresholds[c];
    }

    /** The least that the pointer of the class above c can be when that of class c is {@code pointer}. */
    int leastAbove(int c, int pointer) {
        return overwriting ? Math.min(pointer, thresholds[c]) : pointer;
    }

    /** How many sets of pointers there are for each level, from 0 to B. */
    public double[] statesByLevel() {
        int places = lines * channels;
        double[] counts = new double[places + 1];
        Arrays.fill(counts, 1);
        for (int c = 1; overwriting && c < thresholds.length; c++) {
            for (int pointer = thresholds[c] + 1; pointer <= places; pointer++) {
                counts[pointer] += counts[pointer - 1];
            }
        }
        double[] byLevel = new double[lines + 1];
        for (int length = 0; length <= places; length++) {
            byLevel[level(length)] += counts[length];
        }
        return byLevel;
    }

    boolean admits(int[] pointers, int c) {
        return pointers[c] < (overwriting ? lines * channels : thresholds[c]);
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
            pointers[j] = Math.max(0, pointers[j] - channels);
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

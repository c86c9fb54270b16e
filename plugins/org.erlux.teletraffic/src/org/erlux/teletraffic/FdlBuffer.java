package org.erlux.teletraffic;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A slotted buffer of fibre delay lines, after Harai and Murata, "Performance Analysis of Prioritized Buffer Management
 * in Photonic Packet Switches for DiffServ Assured Forwarding". The packets of a slot are placed one by one, and then
 * the one in place 0 leaves. Before k channels each delay line has k places, and k packets leave.
 *
 * @param delayLines B, whose delays are 0 to B − 1 slots
 * @param policy where a packet is put
 * @param thresholds B₂ ≥ B₃ ≥ …, from B to 0, one for each class but the first; none for FIFO
 * @param channels k
 */
public record FdlBuffer(int delayLines, BufferPolicy policy, List<Integer> thresholds, int channels) {

    /** The most delay lines, counted once for each channel. */
    public static final int MAX_DELAY_LINES = 100_000;

    /** The most numbers held at once, of 8 bytes each. */
    public static final double MAX_ENTRIES = 3.2e7;

    /** The most {@link Cost#operations()}. */
    public static final double MAX_OPERATIONS = 5e11;

    /** Checks the arguments. */
    public FdlBuffer {
        Require.atLeast(1, delayLines, "The number of delay lines");
        Require.atLeast(1, channels, "The number of channels");
        Objects.requireNonNull(policy, "policy");
        thresholds = List.copyOf(thresholds);
        Require.that(policy != BufferPolicy.FIFO || thresholds.isEmpty(), "A FIFO buffer has no thresholds.");
        int above = delayLines;
        for (int i = 0; i < thresholds.size(); i++) {
            int threshold = thresholds.get(i);
            Require.that(
                    threshold >= 0 && threshold <= above,
                    "The threshold of class %d must be from 0 to %d, the %s, not %d.",
                    i + 2,
                    above,
                    i == 0 ? "number of delay lines" : "threshold of the class above",
                    threshold);
            above = threshold;
        }
    }

    /** A buffer before one channel. */
    public FdlBuffer(int delayLines, BufferPolicy policy, List<Integer> thresholds) {
        this(delayLines, policy, thresholds, 1);
    }

    /** A buffer that treats any number of classes alike. */
    public static FdlBuffer fifo(int delayLines) {
        return new FdlBuffer(delayLines, BufferPolicy.FIFO, List.of());
    }

    /** A buffer with partial sharing, and the thresholds of classes 2, 3 and so on. */
    public static FdlBuffer pbs(int delayLines, int... thresholds) {
        return new FdlBuffer(
                delayLines, BufferPolicy.PBS, Arrays.stream(thresholds).boxed().toList());
    }

    /** A buffer with partial sharing and overwriting, and the thresholds of classes 2, 3 and so on. */
    public static FdlBuffer pbso(int delayLines, int... thresholds) {
        return new FdlBuffer(
                delayLines, BufferPolicy.PBSO, Arrays.stream(thresholds).boxed().toList());
    }

    /** The same delay lines before this many channels. */
    public FdlBuffer withChannels(int count) {
        return new FdlBuffer(delayLines, policy, thresholds, count);
    }

    /**
     * The exact figures when a slot's packets are placed in port order.
     *
     * @throws UnsolvableException past one of this type's limits
     */
    public BufferPerformance exact(SlottedTraffic traffic) {
        return exact(traffic, Progress.NONE);
    }

    /** As {@link #exact(SlottedTraffic)}, with progress and cancellation. */
    public BufferPerformance exact(SlottedTraffic traffic, Progress progress) {
        return new BufferChain(this, traffic, false).solve(progress);
    }

    /** What {@link #exact(SlottedTraffic)} would take. */
    public Cost exactCost(SlottedTraffic traffic) {
        return new BufferChain(this, traffic, false).cost();
    }

    /**
     * The paper's analysis of PBSO with two classes, in which class 1 goes first once the queue has reached the
     * threshold. No packet then overwrites one of its own slot, so the loss of class 2 is understated.
     *
     * @throws IllegalArgumentException for another policy, several channels, or more than two classes with traffic
     * @throws UnsolvableException past one of this type's limits
     */
    public BufferPerformance sorted(SlottedTraffic traffic) {
        return sorted(traffic, Progress.NONE);
    }

    /** As {@link #sorted(SlottedTraffic)}, with progress and cancellation. */
    public BufferPerformance sorted(SlottedTraffic traffic, Progress progress) {
        return new BufferChain(this, traffic, true).solve(progress);
    }

    /** What {@link #sorted(SlottedTraffic)} would take. */
    public Cost sortedCost(SlottedTraffic traffic) {
        return new BufferChain(this, traffic, true).cost();
    }

    /** The delay lines in which the class at this index is safe from the policy. */
    int threshold(int index) {
        return policy == BufferPolicy.FIFO || index == 0 ? delayLines : thresholds.get(index - 1);
    }

    void requireThresholdsFor(int classes) {
        Require.that(
                policy == BufferPolicy.FIFO || thresholds.size() == classes - 1,
                "%s needs a threshold for each class but the first: %d, not %d.",
                policy,
                classes - 1,
                thresholds.size());
    }

    /** The refusal of a buffer past {@link #MAX_DELAY_LINES}. */
    Cost tooManyPlaces() {
        return Cost.refused(
                (double) delayLines * channels,
                Double.POSITIVE_INFINITY,
                "A buffer of %s delay lines%s is past the limit of %s.",
                Cost.count(delayLines),
                channels == 1 ? "" : " × " + Cost.count(channels) + " channels",
                Cost.count(MAX_DELAY_LINES));
    }
}

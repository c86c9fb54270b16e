package org.erlux.teletraffic;

import java.util.List;
import java.util.Objects;

/**
 * Delay lines before one channel, fed by Poisson bursts of any lengths. A burst takes the shortest delay among 0, D, …,
 * (B − 1)·D that puts it after the channel's last booking, the <em>horizon</em>. Under PBS, class c may use only the
 * first B_c lines.
 *
 * <p>The figures are found without subtraction, in O(B²) time.
 *
 * @param lines B and the thresholds, under FIFO or PBS and before one channel
 * @param granularity D, in the unit of the lengths
 * @param classes highest priority first
 */
public record BurstBuffer(FdlBuffer lines, double granularity, List<Bursts> classes) {

    /** The most that a mean length may differ from the granularity by, as a factor, and the largest load. */
    static final double MAX_RATIO = 1e100;

    /**
     * The bursts of one class.
     *
     * @param load in erlangs
     */
    public record Bursts(double load, LengthDistribution lengths) {

        /** Checks the arguments. */
        public Bursts {
            Require.nonNegative(load, "The offered load");
            Objects.requireNonNull(lengths, "lengths");
        }
    }

    /** Checks the arguments. */
    public BurstBuffer {
        Require.that(lines.policy() != BufferPolicy.PBSO, "Under bursts, PBSO has no exact method. Use simulation.");
        Require.that(lines.channels() == 1, "Under bursts, several channels have no exact method. Use simulation.");
        Require.positive(granularity, "The granularity");
        classes = List.copyOf(classes);
        lines.requireThresholdsFor(classes.size());
    }

    /**
     * The exact figures. Throughput is in erlangs, and a delay is in units of the granularity. The total's loss and
     * delay count bursts, so they weigh the classes by arrival rate.
     *
     * @throws UnsolvableException past one of the limits of {@link FdlBuffer}
     */
    public BufferPerformance exact() {
        return exact(Progress.NONE);
    }

    /** As {@link #exact()}, with progress and cancellation. */
    public BufferPerformance exact(Progress progress) {
        return new HorizonChain(this).solve(progress);
    }

    /** What {@link #exact()} would take. */
    public Cost cost() {
        return new HorizonChain(this).cost();
    }
}

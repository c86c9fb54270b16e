package org.erlux.teletraffic;

import java.util.List;
import org.erlux.teletraffic.internal.Counts;

/**
 * {@link Segmentation} with on-off senders, alone or beside Poisson bursts. Every burst stays for its whole length, so
 * the number N in progress is a sum of binomial and Poisson counts, whatever the on and off times.
 *
 * <p>The k oldest bursts in progress have the channels. If all have one distribution of lengths, each is as likely as
 * any other to be among them, and a source loses the mean of (N − k)⁺/N at the moments when one given burst of its own
 * is in progress. Weighted by load these shares give E[(N − k)⁺] ÷ the load, which is exact for any lengths.
 *
 * @param channels k, from 1 to {@link ErlangB#MAX_CHANNELS}
 * @param poissonLoad in erlangs, up to {@link Segmentation#MAX_LOAD}
 * @param onOff groups of like senders
 */
public record SegmentedSources(int channels, double poissonLoad, List<Senders> onOff) {

    /** The most {@link Cost#operations()}. */
    public static final double MAX_OPERATIONS = 1e11;

    /**
     * Like senders.
     *
     * @param load the mean number that are on; below their count
     */
    public record Senders(int count, double load) {

        /** Checks the arguments. */
        public Senders {
            Require.onOff(count, load);
        }
    }

    /**
     * The shares of packets lost.
     *
     * @param poisson that of the Poisson bursts, exact if all bursts have one distribution of lengths
     * @param onOff that of each group of senders, on the same condition
     * @param total that of all packets, which is 0 for no load
     */
    public record Losses(double poisson, List<Double> onOff, double total) {

        /** Copies the list. */
        public Losses {
            onOff = List.copyOf(onOff);
        }
    }

    /** Checks the arguments. */
    public SegmentedSources {
        Segmentation.requireWithinLimits(channels, poissonLoad);
        onOff = List.copyOf(onOff);
    }

    /**
     * The losses, from sums of positive terms.
     *
     * @throws UnsolvableException past {@link #MAX_OPERATIONS}
     */
    public Losses losses() {
        return losses(Progress.NONE);
    }

    /** As {@link #losses()}, with progress and cancellation. */
    public Losses losses(Progress progress) {
        cost().requireWithinLimit();
        // A sender sees all but itself, so one of each group is held back from the count that all of them see.
        Counts seenByAll = Counts.poisson(poissonLoad);
        for (int group = 0; group < onOff.size(); group++) {
            Senders senders = onOff.get(group);
            seenByAll = seenByAll.plus(
                    on(senders.count() - 1, senders),
                    progress.stage(0.5 * group / onOff.size(), 0.5 * (group + 1) / onOff.size()));
        }
        double poisson = lossAmong(seenByAll, -1);
        double load = poissonLoad + onOff.stream().mapToDouble(Senders::load).sum();
        double total = load == 0 ? 0 : poissonLoad / load * poisson;
        Double[] byGroup = new Double[onOff.size()];
        for (int group = 0; group < byGroup.length; group++) {
            progress.report(0.5 + 0.5 * (group + 1) / byGroup.length);
            byGroup[group] = lossAmong(seenByAll, group);
            total += load == 0 ? 0 : onOff.get(group).load() / load * byGroup[group];
        }
        return new Losses(poisson, List.of(byGroup), Math.min(1, total));
    }

    /** What {@link #losses()} would take. */
    public Cost cost() {
        double variance = poissonLoad;
        double most = poissonLoad > 0 ? Double.POSITIVE_INFINITY : 0;
        double width = Counts.width(variance, most);
        double operations = width;
        for (Senders senders : onOff) {
            double own = senders.load() * (1 - senders.load() / senders.count());
            operations += width * Counts.width(own, senders.count());
            variance += own;
            most += senders.count();
            width = Counts.width(variance, most);
        }
        operations += 2 * width * onOff.size() * (onOff.size() + 1.0);
        if (operations <= MAX_OPERATIONS) {
            return Cost.accepted(0, operations);
        }
        return Cost.refused(
                0,
                operations,
                "Segmentation with these sources takes %s operations, past the limit of %s. Use Poisson sources, which"
                        + " so many senders resemble.",
                Cost.count(operations),
                Cost.count(MAX_OPERATIONS));
    }

    /** The loss of a burst from a group, or for -1 of a Poisson burst. */
    private double lossAmong(Counts seenByAll, int group) {
        Counts others = seenByAll;
        for (int other = 0; other < onOff.size(); other++) {
            if (other != group) {
                others = others.plus(on(1, onOff.get(other)), Progress.NONE);
            }
        }
        return Math.min(1, others.mean(count -> Math.max(0, count + 1 - channels) / (count + 1)));
    }

    private static Counts on(int count, Senders like) {
        return Counts.binomial(count, like.load() / (like.count() - like.load()));
    }
}

package org.erlux.teletraffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.erlux.teletraffic.internal.priority.BurstStream;
import org.erlux.teletraffic.internal.priority.Partition;

/**
 * A pool of channels shared by classes of Poisson bursts under preemptive priority: a burst that finds the pool full
 * takes the channel of a burst of the lowest class in service if that class is below its own, and is lost otherwise.
 *
 * <p>Below, k is the number of channels, λᵢ the rate of class i, Λᵢ = λ₁ + … + λᵢ, and Aᵢ the load of classes 1 to i.
 * The highest class with traffic sees Erlang's loss system, and every method gives it exactly that.
 */
public final class PriorityPool {

    /**
     * The limit of {@link #exact()} on states × classes of one chain, counting the coarser chains that help to solve
     * it. Neighbouring higher classes with one mean length count as one class.
     */
    public static final double MAX_CHAIN_SIZE = 3.5e6;

    /** The most channels for {@link #partition()}. */
    public static final int MAX_PARTITION_CHANNELS = 100_000;

    /** How far past 1 rounding alone can take a loss. */
    private static final double ROUNDING = 1e-12;

    private final int channels;
    private final double[] rates;

    /** The classes that have traffic; the others affect nothing. */
    private final List<BurstStream> streams;

    private PriorityPool(int channels, double[] rates, List<BurstStream> streams) {
        this.channels = channels;
        this.rates = rates;
        this.streams = streams;
    }

    /** A pool whose classes, highest first, offer these loads in erlangs and have one mean length. */
    public static PriorityPool ofLoads(int channels, double... offeredLoads) {
        double[] meanLengths = new double[offeredLoads.length];
        Arrays.fill(meanLengths, 1);
        return of(channels, offeredLoads, meanLengths);
    }

    /**
     * A pool whose classes may differ in mean length.
     *
     * @param channels from 1 to {@link ErlangB#MAX_CHANNELS}
     * @param rates bursts in a unit of time, highest class first; 0 for a class with no traffic
     * @param meanLengths in the same unit of time
     */
    public static PriorityPool of(int channels, double[] rates, double[] meanLengths) {
        Require.channels(channels);
        Require.atLeast(1, rates.length, "The number of classes");
        Require.that(
                rates.length == meanLengths.length,
                "Each class needs a rate and a mean length, but there are %d and %d.",
                rates.length,
                meanLengths.length);
        List<BurstStream> streams = new ArrayList<>();
        double totalRate = 0;
        double totalLoad = 0;
        for (int i = 0; i < rates.length; i++) {
            Require.nonNegative(rates[i], "The rate of a class");
            Require.positive(meanLengths[i], "The mean burst length of a class");
            if (rates[i] > 0) {
                Require.positive(rates[i] * meanLengths[i], "The load of a class with traffic");
                streams.add(new BurstStream(rates[i], meanLengths[i]));
                totalRate += rates[i];
                totalLoad += rates[i] * meanLengths[i];
            }
        }
        Require.nonNegative(totalRate, "The total rate");
        Require.nonNegative(totalLoad, "The total load");
        return new PriorityPool(channels, rates.clone(), streams);
    }

    /**
     * Whether the classes with traffic, from the highest down to the one at this index, have one mean length. If their
     * lengths are also exponential, {@link #conservation()} is exact for that class.
     */
    public boolean hasOneMeanDownTo(int index) {
        long withTraffic =
                Arrays.stream(rates, 0, index + 1).filter(rate -> rate > 0).count();
        return withTraffic <= streamsOfOneMean();
    }

    /**
     * The losses (Λᵢ·B(k, Aᵢ) − Λᵢ₋₁·B(k, Aᵢ₋₁))/λᵢ of Vu and Zukerman, "Blocking Probability for Priority Classes in
     * Optical Burst Switching Networks", rearranged so that nothing cancels. Exact for exponential lengths of one mean.
     *
     * @throws UnsolvableException if unequal means take a loss above 1
     */
    public ClassLosses conservation() {
        double[] losses = conservation(streams.size());
        for (int i = streamsOfOneMean(); i < losses.length; i++) {
            if (!(losses[i] <= 1 + ROUNDING)) {
                throw new UnsolvableException(
                        UnsolvableException.Reason.OUT_OF_RANGE,
                        String.format(
                                Locale.ROOT,
                                "The conservation formula gives class %d a loss of %.6g, which is above 1: it assumes"
                                        + " one mean burst length, and these differ too much. Use the exact method.",
                                classOf(i) + 1,
                                losses[i]));
            }
        }
        return byClass(losses);
    }

    /**
     * The approximation of Yang and Stol, "Blocking Probabilities in Multi-Service Systems with Preemptive Scheduling",
     * in which each class settles into the channels that the higher ones leave. O(k²) a class at most.
     *
     * @throws UnsolvableException past {@link #MAX_PARTITION_CHANNELS}
     */
    public ClassLosses partition() {
        return partition(Progress.NONE);
    }

    /** As {@link #partition()}, with progress and cancellation. */
    public ClassLosses partition(Progress progress) {
        partitionCost().requireWithinLimit();
        return byClass(Partition.losses(channels, streams, progress));
    }

    /** What {@link #partition()} would take. */
    public Cost partitionCost() {
        double operations = 10.0 * channels * streams.size() + Math.max(0, streams.size() - 2.0) * channels * channels;
        if (channels <= MAX_PARTITION_CHANNELS) {
            return Cost.accepted(0, operations);
        }
        return Cost.refused(
                0,
                operations,
                "The partition method takes at most %s channels, not %s. Use conservation.",
                Cost.count(MAX_PARTITION_CHANNELS),
                Cost.count(channels));
    }

    /**
     * The exact losses for exponential lengths of any means: by the conservation formula as far down the classes as the
     * means are equal, and from there by the Markov chain of each class and those above it.
     *
     * @throws UnsolvableException past {@link #MAX_CHAIN_SIZE}, or if a chain's iteration does not converge
     */
    public ClassLosses exact() {
        return exact(Progress.NONE);
    }

    /** As {@link #exact()}, with progress and cancellation. */
    public ClassLosses exact(Progress progress) {
        Cost cost = exactCost();
        cost.requireWithinLimit();
        int closedForm = streamsOfOneMean();
        double[] losses = Arrays.copyOf(conservation(closedForm), streams.size());
        double done = 0;
        for (int i = closedForm; i < losses.length; i++) {
            PriorityChain chain = chainOf(i);
            double next = Math.min(1, done + chain.operations() / cost.operations());
            losses[i] = chain.lossOfLowestClass(progress.stage(done, next));
            done = next;
        }
        return byClass(losses);
    }

    /** What {@link #exact()} would take. */
    public Cost exactCost() {
        double operations = streams.size() * 100 * Math.sqrt(channels);
        double states = 0;
        int mostChannels = channels;
        for (int i = streamsOfOneMean(); i < streams.size(); i++) {
            PriorityChain chain = chainOf(i);
            operations += chain.operations();
            states = chain.states();
            mostChannels = chain.mostChannelsWithin(MAX_CHAIN_SIZE);
        }
        if (mostChannels == channels) {
            return Cost.accepted(states, operations);
        }
        return Cost.refused(
                states,
                operations,
                "%d classes of unequal mean length on %s channels make a chain of %s states; the exact method's limit"
                        + " for these classes is %s channels. Use conservation, partition or simulation.",
                streams.size(),
                Cost.count(channels),
                Cost.count(states),
                Cost.count(mostChannels));
    }

    /** B(k, Aᵢ)·(1 + Λᵢ₋₁/λᵢ·(1 − B(k, Aᵢ₋₁)/B(k, Aᵢ))) for the first streams. */
    private double[] conservation(int count) {
        double[] losses = new double[count];
        double rateAbove = 0;
        double loadAbove = 0;
        for (int i = 0; i < count; i++) {
            BurstStream stream = streams.get(i);
            losses[i] = ErlangB.loss(channels, loadAbove + stream.load());
            if (i > 0 && losses[i] > 0) {
                losses[i] *= 1 + ErlangB.relativeRise(channels, loadAbove, stream.load()) / stream.rate() * rateAbove;
            }
            rateAbove += stream.rate();
            loadAbove += stream.load();
        }
        return losses;
    }

    /** A class cannot tell apart neighbouring classes above it that have one mean, so its chain merges them. */
    private PriorityChain chainOf(int lowest) {
        List<BurstStream> merged = new ArrayList<>();
        for (BurstStream stream : streams.subList(0, lowest)) {
            int last = merged.size() - 1;
            if (last >= 0 && stream.hasMeanOf(merged.get(last))) {
                merged.set(last, new BurstStream(merged.get(last).rate() + stream.rate(), stream.meanLength()));
            } else {
                merged.add(stream);
            }
        }
        merged.add(streams.get(lowest));
        return new PriorityChain(channels, merged);
    }

    private int streamsOfOneMean() {
        int count = 0;
        while (count < streams.size() && streams.get(count).hasMeanOf(streams.get(0))) {
            count++;
        }
        return count;
    }

    private int classOf(int stream) {
        int index = -1;
        for (int seen = 0; seen <= stream; seen += rates[index] > 0 ? 1 : 0) {
            index++;
        }
        return index;
    }

    private ClassLosses byClass(double[] streamLosses) {
        List<OptionalDouble> losses = new ArrayList<>(rates.length);
        double totalRate = 0;
        for (double rate : rates) {
            totalRate += rate;
        }
        double total = 0;
        int stream = 0;
        for (double rate : rates) {
            if (rate > 0) {
                double loss = Math.min(1, streamLosses[stream++]);
                losses.add(OptionalDouble.of(loss));
                total += rate / totalRate * loss;
            } else {
                losses.add(OptionalDouble.empty());
            }
        }
        return new ClassLosses(losses, stream == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.min(1, total)));
    }
}

package org.erlux.solver.network.streams;

import java.util.Arrays;
import java.util.List;

/**
 * A pool of k channels that is offered Poisson bursts and independent streams, each known by the distribution of its
 * bursts in progress on the link that it comes from.
 *
 * <p>A burst that the pool drops goes on holding its channel upstream. So the number m in progress, carried or not, has
 * the convolution Q of those distributions whatever the pool does, and bursts are taken to arrive at the rate that
 * keeps it so: Λ(m) = (m + 1)·Q(m + 1)/Q(m). The chain on n carried and d = m − n dropped bursts then gives the chance
 * g(m) that the pool is full when m are in progress. A stream loses the mean of g over what its arrivals find.
 *
 * <p>With Poisson bursts alone that is Erlang B, and with one binomial stream it is the chain of on-off sources.
 */
public final class StreamPool {
    /** Under this many erlangs of Poisson bursts a channel, the streams still make a difference. */
    private static final double SWAMPED = 1000;

    /** As {@link Occupancy#SCALE}, with room for a rate. */
    private static final double LEVEL_SCALE = 0x1p960;

    /**
     * What a pool loses and sends on.
     *
     * @param losses of the Poisson bursts, and then of each stream
     * @param sent the bursts in progress on the pool's link
     */
    public record Result(double[] losses, Occupancy sent) {}

    private final int channels;
    private final List<Occupancy> streams;

    /** The Poisson bursts with none of the streams, with the first, with the first two, and so on. */
    private final Occupancy[] partialSums;

    private final Occupancy total;

    private StreamPool(int channels, double poisson, List<Occupancy> streams) {
        this.channels = channels;
        this.streams = streams;
        partialSums = new Occupancy[streams.size() + 1];
        partialSums[0] = Occupancy.poisson(poisson, channels);
        for (int j = 0; j < streams.size(); j++) {
            partialSums[j + 1] = partialSums[j].plus(streams.get(j), channels);
        }
        total = partialSums[streams.size()];
    }

    /** Whether a Poisson load is small enough to be solved here. The work grows with its square root. */
    public static boolean canTake(int channels, double poisson) {
        return poisson <= Math.min(SWAMPED * channels, 100_000);
    }

    /**
     * A pool that refuses the bursts that find it full.
     *
     * @param preempting the share of those arrivals that displace another burst instead. That one has its channels
     *     further on already, so both are sent
     */
    public static Result dropping(int channels, double poisson, List<Occupancy> streams, double preempting) {
        if (streams.isEmpty() && preempting == 0) {
            Occupancy busy = Occupancy.erlang(poisson, channels);
            return new Result(new double[] {busy.probability(channels)}, busy);
        }
        return new StreamPool(channels, poisson, streams).drop(preempting);
    }

    /** A pool that cuts the head off. A burst that finds m ≥ k in progress loses (m + 1 − k)/(m + 1) of a length. */
    public static Result segmenting(int channels, double poisson, List<Occupancy> streams) {
        return new StreamPool(channels, poisson, streams).segment();
    }

    private Result segment() {
        double[] lost = new double[total.most() + 1];
        double[] sent = new double[Math.min(channels, total.most()) + 1];
        for (int m = total.least(); m <= total.most(); m++) {
            lost[m] = Math.max(0, m + 1.0 - channels) / (m + 1);
            sent[Math.min(m, channels)] += total.probability(m);
        }
        return new Result(foundByArrivals(lost), Occupancy.of(0, sent));
    }

    /**
     * Solves the chain level by level, from the most dropped bursts down. d grows only when the pool is full, so the
     * flow between two levels gives that one state, and the rest of its level is a tridiagonal system.
     */
    private Result drop(double preempting) {
        int least = total.least();
        int most = total.most();
        if (most < channels) {
            return new Result(new double[streams.size() + 1], total);
        }
        double[] rates = new double[most + 1];
        for (int m = least; m < most; m++) {
            rates[m] = (m + 1) * (total.probability(m + 1) / total.probability(m));
        }
        double[] full = new double[most + 1];
        double[] level = new double[channels + 1];
        double[] staying = new double[channels];
        double[] sent = new double[preempting > 0 ? most + 1 : channels + 1];
        double above = 0;
        for (int d = most - channels; d >= 0; d--) {
            if (preempting > 0) {
                addOneIfPreempted(sent, preempting);
            }
            int m = channels + d;
            if (m >= least) {
                level[channels] = m == most ? LEVEL_SCALE * total.probability(m) : (d + 1) * above / rates[m];
                full[m] = Math.min(1, level[channels] / total.probability(m) / LEVEL_SCALE);
                above = solveLevel(d, rates, level, staying, sent);
            }
        }
        return new Result(foundByArrivals(full), Occupancy.of(0, sent));
    }

    /**
     * Turns level d + 1 into level d, whose full state is known, and adds it to what is sent. The elimination carries
     * the rate of leaving the level, so it never subtracts.
     *
     * @return the probability of the states from which the level below is reached
     */
    private double solveLevel(int d, double[] rates, double[] level, double[] staying, double[] sent) {
        int first = Math.max(0, total.least() - d);
        double leaving = 0;
        double inflow = 0;
        for (int n = first; n < channels; n++) {
            leaving = n + d == total.least() ? 0 : d + n * leaving;
            staying[n] = 1 / (rates[n + d] + leaving);
            level[n] = (level[n] * (d + 1) + inflow) * staying[n];
            inflow = level[n] * rates[n + d];
            leaving *= staying[n];
        }
        double mass = 0;
        for (int n = channels; n >= first; n--) {
            if (n < channels) {
                level[n] += (n + 1) * staying[n] * level[n + 1];
            }
            sent[n] += level[n];
            mass += n + d > total.least() ? level[n] : 0;
        }
        return mass;
    }

    /** A step of Horner's rule over the levels, by which level d sends a binomial number of its d bursts. */
    private static void addOneIfPreempted(double[] sent, double preempting) {
        for (int n = sent.length - 1; n > 0; n--) {
            sent[n] = (1 - preempting) * sent[n] + preempting * sent[n - 1];
        }
        sent[0] *= 1 - preempting;
    }

    /**
     * For the Poisson bursts and each stream, the mean of a function of the number in progress that its arrivals find.
     * A stream's arrival finds n of its own with probability (n + 1)·P(n + 1) ÷ its load. Going from the last stream to
     * the first, the function is averaged over each in turn, so the work is linear in their number.
     */
    private double[] foundByArrivals(double[] valueByCount) {
        double[] means = new double[streams.size() + 1];
        double[] value = new double[valueByCount.length];
        Arrays.setAll(value, count -> Occupancy.SCALE * valueByCount[count]);
        for (int j = streams.size(); j > 0; j--) {
            Occupancy stream = streams.get(j - 1);
            Occupancy before = partialSums[j - 1];
            double[] own = stream.probabilities();
            double[] found = foundOfItself(stream);
            double[] averaged = new double[value.length];
            for (int i = before.least(); i <= Math.min(before.most(), value.length - 1); i++) {
                int shift = i + stream.least();
                int count = Math.min(own.length, value.length - shift);
                double seen = 0;
                double mean = 0;
                for (int n = 0; n < count; n++) {
                    mean += own[n] * value[shift + n];
                    seen += found[n] * value[shift + n];
                }
                averaged[i] = mean < Occupancy.TINY * Occupancy.SCALE ? 0 : mean;
                means[j] += before.probability(i) * seen;
            }
            value = averaged;
        }
        for (int i = partialSums[0].least(); i < value.length; i++) {
            means[0] += partialSums[0].probability(i) * value[i];
        }
        Arrays.setAll(means, j -> Math.min(1, means[j] / Occupancy.SCALE));
        return means;
    }

    /** From the stream's least count up. A stream too thin for a double never finds itself. */
    private static double[] foundOfItself(Occupancy stream) {
        double[] found = new double[stream.probabilities().length];
        for (int n = 0; n < found.length - 1; n++) {
            found[n] = (stream.least() + n + 1) * stream.probabilities()[n + 1] / stream.mean();
        }
        if (stream.most() == 0) {
            found[0] = 1;
        }
        return found;
    }
}

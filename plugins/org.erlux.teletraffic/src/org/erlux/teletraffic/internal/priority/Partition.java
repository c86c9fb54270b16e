package org.erlux.teletraffic.internal.priority;

import java.util.List;
import org.erlux.teletraffic.Progress;

/**
 * Yang and Stol's approximation, with one vector carried down the classes in place of their nested sums: the
 * probability that the classes so far leave m channels.
 *
 * <p>Given m, a class is a birth-death chain on 0…m whose top state also empties at the rate Λ of the higher classes.
 * Below the top it is a truncated Poisson distribution, which Erlang's recursion gives without overflow.
 */
public final class Partition {

    private final int channels;

    /** B(n, A) of the current class alone, by n. */
    private final double[] blocking;

    /** 1 − B(n, A), by n. */
    private final double[] passing;

    /** The largest n whose B(n, A) has not underflowed. */
    private int reach;

    private Partition(int channels, double load) {
        this.channels = channels;
        blocking = new double[channels];
        passing = new double[channels];
        blocking[0] = 1;
        for (int n = 1; n < channels && blocking[n - 1] >= Double.MIN_NORMAL; n++) {
            double overflow = load * blocking[n - 1];
            blocking[n] = overflow / (n + overflow);
            passing[n] = n / (n + overflow);
            reach = n;
        }
    }

    public static double[] losses(int channels, List<BurstStream> streams, Progress progress) {
        double[] losses = new double[streams.size()];
        double[] left = new double[channels + 1];
        left[channels] = 1;
        double rateAbove = 0;
        double full = 0;
        for (int i = 0; i < losses.length; i++) {
            BurstStream stream = streams.get(i);
            Partition chain = new Partition(channels, stream.load());
            double fills = chain.removeFilled(left, stream, rateAbove);
            full += fills;
            losses[i] = full + fills / stream.rate() * rateAbove;
            rateAbove += stream.rate();
            if (i + 1 < losses.length) {
                left = chain.leave(left, progress.stage((double) i / losses.length, (i + 1.0) / losses.length));
            }
        }
        return losses;
    }

    /** Takes out of {@code left}, and returns, the probability that the class fills whatever is left to it. */
    private double removeFilled(double[] left, BurstStream stream, double rateAbove) {
        double fills = 0;
        for (int m = 1; m <= channels; m++) {
            double odds = blocking[m - 1] * (stream.load() / (m + rateAbove * stream.meanLength()));
            left[m] /= 1 + odds;
            fills += left[m] * odds;
        }
        return fills;
    }

    private double[] leave(double[] left, Progress progress) {
        double[] next = new double[channels + 1];
        for (int m = 1; m <= channels; m++) {
            if (left[m] > 0) {
                progress.report((double) m / channels);
            }
            double atMostN = left[m];
            for (int n = Math.min(m - 1, reach); n >= 0 && atMostN >= Double.MIN_NORMAL; n--) {
                next[m - n] += atMostN * blocking[n];
                atMostN *= passing[n];
            }
        }
        return next;
    }
}

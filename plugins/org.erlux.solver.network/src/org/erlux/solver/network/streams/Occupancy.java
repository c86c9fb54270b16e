package org.erlux.solver.network.streams;

import java.util.function.IntToDoubleFunction;

/**
 * The distribution of a number of bursts in progress. Every operation adds and multiplies probabilities, so nothing
 * cancels or overflows. The upper tail is kept down to what a double holds, since small losses are made of it. The
 * lower tail is cut early, since no loss depends on it.
 */
public final class Occupancy {
    /** No bursts at all. */
    public static final Occupancy IDLE = new Occupancy(0, new double[] {1});

    /** Just above the doubles that lose digits and are slow. */
    static final double TINY = 1e-306;

    /** Sums are worked out this many times too large, as products of two small probabilities would be slow too. */
    static final double SCALE = 0x1p1020;

    /** A part of a sum that does not show in it. */
    private static final double NEGLIGIBLE = 1e-18;

    private final int least;
    private final double[] probabilities;
    private final double mean;

    private Occupancy(int least, double[] probabilities) {
        this.least = least;
        this.probabilities = probabilities;
        double sum = 0;
        for (int i = 0; i < probabilities.length; i++) {
            sum += (least + i) * probabilities[i];
        }
        mean = sum;
    }

    /** The distribution in proportion to some weights of the counts from {@code least} up. */
    static Occupancy of(int least, double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        int from = 0;
        while (weights[from] < NEGLIGIBLE * total) {
            from++;
        }
        int to = weights.length;
        while (weights[to - 1] < TINY * total) {
            to--;
        }
        double[] kept = new double[to - from];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = weights[from + i] / total;
        }
        return new Occupancy(least + from, kept);
    }

    /** The Poisson distribution, as far past a number of channels as matters to their loss. */
    static Occupancy poisson(double load, int channels) {
        int mode = (int) load;
        int most = Math.max(mode, channels) + 30 + (int) (10 * Math.sqrt(load));
        Occupancy whole = unimodal(0, mode, most, count -> load / (count + 1));
        return cutPast(channels, whole.least, whole.probabilities.length, index -> whole.probabilities[index]);
    }

    /** The busy channels of a pool that is offered Poisson bursts. */
    static Occupancy erlang(double load, int channels) {
        return unimodal(0, (int) Math.min(channels, load), channels, count -> load / (count + 1));
    }

    /** The busy channels of a pool that <em>carries</em> a load, if what it is offered is Poisson. */
    public static Occupancy carrying(double carried, int channels) {
        if (carried >= channels * (1 - 1e-9)) {
            return new Occupancy(channels, new double[] {1});
        }
        // Newton's method. The carried load is concave in the offered, and its slope is the variance ÷ the offered.
        double offered = carried;
        Occupancy busy = erlang(offered, channels);
        while (carried - busy.mean > 1e-14 * carried) {
            offered *= 1 + (carried - busy.mean) / busy.variance();
            busy = erlang(offered, channels);
        }
        return busy;
    }

    /** Works outward from the likeliest count, by the ratio P(n + 1) ÷ P(n), so that no weight is above 1. */
    private static Occupancy unimodal(int least, int mode, int most, IntToDoubleFunction ratio) {
        int from = mode;
        for (double weight = 1; from > least && weight > NEGLIGIBLE; ) {
            weight /= ratio.applyAsDouble(--from);
        }
        int to = mode;
        for (double weight = 1; to < most && weight > TINY; ) {
            weight *= ratio.applyAsDouble(to++);
        }
        double[] weights = new double[to - from + 1];
        weights[mode - from] = 1;
        for (int count = mode; count > from; count--) {
            weights[count - 1 - from] = weights[count - from] / ratio.applyAsDouble(count - 1);
        }
        for (int count = mode; count < to; count++) {
            weights[count + 1 - from] = weights[count - from] * ratio.applyAsDouble(count);
        }
        return of(from, weights);
    }

    int least() {
        return least;
    }

    int most() {
        return least + probabilities.length - 1;
    }

    public double probability(int count) {
        return count < least || count > most() ? 0 : probabilities[count - least];
    }

    /** From {@link #least} up; not to be changed. */
    double[] probabilities() {
        return probabilities;
    }

    public double mean() {
        return mean;
    }

    public double variance() {
        double sum = 0;
        for (int i = 0; i < probabilities.length; i++) {
            sum += (least + i - mean) * (least + i - mean) * probabilities[i];
        }
        return sum;
    }

    /**
     * What is left when each burst is kept with a probability p. That is the generating function at 1 − p + p·z: by
     * Horner's rule for the bursts above the least count, and a binomial number of the others.
     */
    public Occupancy thinned(double kept) {
        if (kept >= 1) {
            return this;
        }
        double left = 1 - kept;
        double[] sum = new double[probabilities.length + 1];
        int top = 0;
        for (int step = probabilities.length - 1; step >= 0; step--) {
            if (kept * sum[top] >= TINY * SCALE) {
                top++;
            }
            for (int i = top; i > 0; i--) {
                sum[i] = left * sum[i] + kept * sum[i - 1];
            }
            sum[0] = left * sum[0] + SCALE * probabilities[step];
        }
        if (least == 0) {
            return of(0, sum);
        }
        int mode = Math.min(least, (int) ((least + 1) * kept));
        return of(0, sum).plus(unimodal(0, mode, least, n -> (least - n) * kept / (n + 1) / left), Integer.MAX_VALUE);
    }

    /** The busy ones among some of the channels, if every choice of busy channels is as likely as any other. */
    public Occupancy among(int some, int channels) {
        double[] sum = new double[some + 1];
        for (int count = least; count <= most(); count++) {
            int busy = Math.min(count, channels);
            int others = channels - some;
            Occupancy hypergeometric = unimodal(
                    Math.max(0, busy - others),
                    (int) ((busy + 1L) * (some + 1) / (channels + 2)),
                    Math.min(some, busy),
                    n -> (double) (some - n) * (busy - n) / (n + 1) / (others - busy + n + 1));
            for (int n = hypergeometric.least; n <= hypergeometric.most(); n++) {
                sum[n] += probability(count) * hypergeometric.probability(n);
            }
        }
        return of(0, sum);
    }

    /** The sum with an independent number, as far past a number of channels as matters to their loss. */
    Occupancy plus(Occupancy other, int channels) {
        double[] theirs = other.probabilities.clone();
        for (int i = 0; i < theirs.length; i++) {
            theirs[i] *= SCALE;
        }
        return cutPast(channels, least + other.least, probabilities.length + theirs.length - 1, index -> {
            double sum = 0;
            int last = Math.min(index, probabilities.length - 1);
            for (int i = Math.max(0, index - theirs.length + 1); i <= last; i++) {
                sum += probabilities[i] * theirs[index - i];
            }
            return sum;
        });
    }

    /** The sum of independent copies, as far past a number of channels as matters to their loss. */
    public Occupancy times(int copies, int channels) {
        if (copies == 1) {
            return this;
        }
        Occupancy half = times(copies / 2, channels);
        Occupancy even = half.plus(half, channels);
        return copies % 2 == 0 ? even : even.plus(this, channels);
    }

    /** Works probabilities out upward, until one is negligible beside the likeliest at which the channels overflow. */
    private static Occupancy cutPast(int channels, int least, int length, IntToDoubleFunction probabilityByIndex) {
        double[] weights = new double[length];
        double likeliest = 0;
        for (int i = 0; i < length; i++) {
            weights[i] = probabilityByIndex.applyAsDouble(i);
            if (least + i > channels) {
                likeliest = Math.max(likeliest, weights[i]);
                if (weights[i] < NEGLIGIBLE * likeliest) {
                    break;
                }
            }
        }
        return of(least, weights);
    }
}

package org.erlux.teletraffic;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Poisson requests of several widths on one link of C slots, which need not be adjacent. A request is lost if fewer
 * slots are free than its width. Whatever the holding times, the weights q(n) of n busy slots follow the
 * Kaufman-Roberts recursion,
 *
 * <pre>n·q(n) = Σ A_c·b_c·q(n − b_c)</pre>
 *
 * for loads A_c and widths b_c. All terms are positive, and the work is C × the classes.
 *
 * @param slots C, from 1 to {@link ErlangB#MAX_CHANNELS}
 */
public record KaufmanRoberts(int slots, List<Requests> classes) {

    /** The most {@link Cost#operations()}. */
    public static final double MAX_OPERATIONS = 1e11;

    /** The largest load of a class, in erlangs. */
    public static final double MAX_LOAD = 1e100;

    private static final double RESCALE_ABOVE = 1e100;

    private static final int OPERATIONS_PER_TERM = 10;

    /**
     * The requests of one class.
     *
     * @param width in slots
     * @param load the mean number of requests in progress if none were lost
     */
    public record Requests(int width, double load) {

        /** Checks the arguments. */
        public Requests {
            Require.atLeast(1, width, "The width of a request");
            Require.nonNegative(load, "The offered load");
        }
    }

    /** Checks the arguments. */
    public KaufmanRoberts {
        Require.channels(slots);
        classes = List.copyOf(classes);
    }

    /**
     * The share of requests that each class loses. The total takes all classes to have one mean holding time.
     *
     * @throws UnsolvableException past one of this type's limits
     */
    public ClassLosses losses() {
        return losses(Progress.NONE);
    }

    /** As {@link #losses()}, with progress and cancellation. */
    public ClassLosses losses(Progress progress) {
        cost().requireWithinLimit();
        double[] tails = weights(progress);
        for (int busy = slots - 1; busy >= 0; busy--) {
            tails[busy] += tails[busy + 1];
        }
        double load = classes.stream().mapToDouble(Requests::load).sum();
        List<OptionalDouble> byClass = new ArrayList<>();
        double total = 0;
        for (Requests requests : classes) {
            double loss = tails[Math.max(0, slots + 1 - requests.width())] / tails[0];
            byClass.add(requests.load() > 0 ? OptionalDouble.of(loss) : OptionalDouble.empty());
            total += requests.load() / load * loss;
        }
        return new ClassLosses(byClass, load > 0 ? OptionalDouble.of(Math.min(1, total)) : OptionalDouble.empty());
    }

    /** What {@link #losses()} would take. */
    public Cost cost() {
        double operations = (double) OPERATIONS_PER_TERM * slots * classes.size();
        if (classes.stream().anyMatch(requests -> requests.load() > MAX_LOAD)) {
            return Cost.refused(0, operations, "A load is past the limit of %s erlangs.", Cost.count(MAX_LOAD));
        }
        if (operations <= MAX_OPERATIONS) {
            return Cost.accepted(0, operations);
        }
        return Cost.refused(
                0,
                operations,
                "%s classes on %s slots take %s operations, past the limit of %s. Merge the classes of one width.",
                Cost.count(classes.size()),
                Cost.count(slots),
                Cost.count(operations),
                Cost.count(MAX_OPERATIONS));
    }

    /** Each weight has a binary exponent of its own, so that a change of scale need not touch those before it. */
    private double[] weights(Progress progress) {
        double[] weights = new double[slots + 1];
        int[] exponents = new int[slots + 1];
        weights[0] = 1;
        int exponent = 0;
        for (int busy = 1; busy <= slots; busy++) {
            progress.report((double) busy / slots);
            double sum = 0;
            for (Requests requests : classes) {
                int before = busy - requests.width();
                if (before >= 0) {
                    double weight = requests.load() * requests.width() * weights[before];
                    sum += Math.scalb(weight, exponents[before] - exponent);
                }
            }
            int shift = sum > RESCALE_ABOVE ? Math.getExponent(sum / busy) : 0;
            exponent += shift;
            weights[busy] = Math.scalb(sum / busy, -shift);
            exponents[busy] = exponent;
        }
        for (int busy = 0; busy <= slots; busy++) {
            weights[busy] = Math.scalb(weights[busy], exponents[busy] - exponent);
        }
        return weights;
    }
}

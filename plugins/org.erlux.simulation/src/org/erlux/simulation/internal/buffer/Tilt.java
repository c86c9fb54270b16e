package org.erlux.simulation.internal.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.erlux.simulation.SlottedBuffer;
import org.erlux.simulation.internal.random.Choice;

/**
 * The changed traffic under which one class of a buffer is often lost. It depends on the class's <em>level</em>, the
 * place that its next packet would be written to. Any such change leaves the estimate unbiased; a good one makes its
 * variance small.
 *
 * <p>At each level, the classes that can raise it have their odds of arriving multiplied by z, the root above 1 of
 * E[z^packets in a slot] = z. That is the factor by which each further level is rarer, and under it every path to a
 * level has the same likelihood ratio.
 */
final class Tilt {

    /** Keeps z finite where one more level is all but impossible. */
    private static final double STEEPEST = 1e12;

    /**
     * How one group of inputs sends at some level.
     *
     * @param meanSilence the mean of the exponential variate whose whole part is the number of silent inputs
     * @param logSilenceRatio the logarithm of the likelihood ratio of one silent input
     * @param logPacketRatios the same for a packet of each class
     */
    record Odds(int inputs, double meanSilence, double logSilenceRatio, Choice classes, double[] logPacketRatios) {}

    private final SlottedBuffer buffer;
    private final List<SlottedBuffer.Inputs> groups;
    private final int trafficClass;
    private final List<Odds[]> regimes = new ArrayList<>();
    private final int[] regimeOfLevel;
    private final double[] logImportance;
    private int usualLevel;

    Tilt(SlottedBuffer buffer, int trafficClass) {
        this.buffer = buffer;
        this.trafficClass = trafficClass;
        groups = buffer.inputs().stream().filter(group -> group.load() > 0).toList();
        regimeOfLevel = new int[buffer.delayLines() + 1];
        logImportance = new double[buffer.delayLines() + 2];
        int threshold = buffer.threshold(trafficClass);
        double[] roots = IntStream.rangeClosed(0, buffer.classes())
                .mapToDouble(this::root)
                .toArray();
        double logHeadroom = logHeadroom();
        Map<List<Number>, Integer> known = new HashMap<>();
        for (int level = 0; level <= buffer.delayLines(); level++) {
            int raising = classesAdmittedAt(Math.min(level, threshold - 1));
            boolean losing = level >= threshold;
            double logFactor = Math.log(roots[raising]);
            if (level > threshold) {
                logFactor = Math.min(logFactor, logHeadroom);
                logHeadroom -= logFactor;
            }
            boolean climbs = level < (overwrites() ? buffer.delayLines() : threshold);
            logImportance[level + 1] = logImportance[level] + (climbs ? logFactor : 0);
            usualLevel = logImportance[level] == 0 ? level : usualLevel;
            double factor = Math.exp(logFactor);
            regimeOfLevel[level] = known.computeIfAbsent(
                    List.of(raising, factor, losing ? 1 : 0), key -> addRegime(raising, factor, losing));
        }
    }

    int trafficClass() {
        return trafficClass;
    }

    /** The highest level that the class reaches with no help. */
    int usualLevel() {
        return usualLevel;
    }

    /** The logarithm of how much likelier a loss is from a level than from the usual one. */
    double logImportance(int level) {
        return logImportance[level];
    }

    /** The distinct ways in which the groups of inputs send. */
    List<Odds[]> regimes() {
        return regimes;
    }

    int regimeAt(int level) {
        return regimeOfLevel[level];
    }

    private boolean overwrites() {
        return buffer.policy() == SlottedBuffer.Policy.PBSO;
    }

    /**
     * How much more a loss can gain in likelihood beyond the threshold. Under PBSO it still takes a higher packet, or a
     * full buffer, whichever is likelier.
     */
    private double logHeadroom() {
        double higherLoad =
                IntStream.range(0, trafficClass).mapToDouble(buffer::load).sum();
        return overwrites() ? Math.max(0, -Math.log(higherLoad)) : 0;
    }

    private int classesAdmittedAt(int level) {
        int admitted = 0;
        while (admitted < buffer.classes() && buffer.threshold(admitted) > level) {
            admitted++;
        }
        return admitted;
    }

    /** The z of the first so many classes; 1 if they fill the buffer unaided, or never send two packets at once. */
    private double root(int classes) {
        double[] chances = groups.stream()
                .mapToDouble(group ->
                        IntStream.range(0, classes).mapToDouble(group::load).sum() / group.count())
                .toArray();
        // ln E[z^packets] ÷ ln z − 1, which rises with ln z from load − 1.
        UnivariateFunction excess = logZ -> IntStream.range(0, chances.length)
                                .mapToDouble(group ->
                                        groups.get(group).count() * Math.log1p(chances[group] * Math.expm1(logZ)))
                                .sum()
                        / logZ
                - 1;
        long senders = IntStream.range(0, chances.length)
                .mapToLong(group -> chances[group] > 0 ? groups.get(group).count() : 0)
                .sum();
        double least = 1e-9;
        if (senders < 2 || excess.value(least) >= 0) {
            return 1;
        }
        double most = Math.log(STEEPEST);
        return excess.value(most) <= 0 ? STEEPEST : Math.exp(new BrentSolver(1e-12).solve(1000, excess, least, most));
    }

    private int addRegime(int raising, double factor, boolean losing) {
        regimes.add(groups.stream()
                .map(group -> odds(group, raising, factor, losing))
                .toArray(Odds[]::new));
        return regimes.size() - 1;
    }

    private Odds odds(SlottedBuffer.Inputs group, int raising, double factor, boolean losing) {
        double[] factors = new double[buffer.classes()];
        double[] weights = new double[factors.length];
        Arrays.setAll(factors, each -> each < raising ? factor : 1);
        Arrays.setAll(weights, each -> factors[each] * group.load(each) / group.count());
        double sending = Arrays.stream(weights).sum();
        double silent = 1 - group.load() / group.count();
        double scale = silent + sending;
        if (losing && weights[trafficClass] > 0) {
            // A class with a tiny share must still be drawn often where it is lost.
            Arrays.setAll(weights, each -> 0.75 * weights[each] + (each == trafficClass ? 0.25 * sending : 0));
        }
        double[] ratios = new double[factors.length];
        Arrays.setAll(ratios, each -> Math.log(group.load(each) / group.count() * scale / weights[each]));
        return new Odds(group.count(), 1 / Math.log1p(sending / silent), Math.log(scale), new Choice(weights), ratios);
    }
}

package org.erlux.simulation.internal.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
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
 * E[z^packets in a slot] = z^channels. That is the factor by which each further level is rarer, and under it every path
 * to a level has the same likelihood ratio. But z stops where one slot's packets would overshoot the class's threshold.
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
        regimeOfLevel = new int[buffer.places() + 1];
        logImportance = new double[buffer.places() + 2];
        int threshold = buffer.threshold(trafficClass);
        double[] roots = IntStream.rangeClosed(0, buffer.classes())
                .mapToDouble(this::root)
                .toArray();
        double logHeadroom = logHeadroom();
        Map<List<Number>, Integer> known = new HashMap<>();
        for (int level = 0; level <= buffer.places(); level++) {
            int raising = classesAdmittedAt(Math.min(level, threshold - 1));
            boolean losing = level >= threshold;
            double logFactor = Math.log(roots[raising]);
            if (level > threshold) {
                logFactor = Math.min(logFactor, logHeadroom);
                logHeadroom -= logFactor;
            }
            boolean climbs = level < (overwrites() ? buffer.places() : threshold);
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

    /** The z of the first so many classes; 1 if they fill the buffer unaided, or cannot outnumber the channels. */
    private double root(int classes) {
        double[] chances = groups.stream()
                .mapToDouble(group ->
                        IntStream.range(0, classes).mapToDouble(group::load).sum() / group.count())
                .toArray();
        if (overInputs(chances, chance -> chance > 0 ? 1 : 0) <= buffer.channels()) {
            return 1;
        }
        // Both rise with ln z: ln E[z^packets] ÷ ln z from the load, and likewise the mean packets under the tilt.
        UnivariateFunction growth =
                logZ -> overInputs(chances, chance -> Math.log1p(chance * Math.expm1(logZ))) / logZ - buffer.channels();
        double enough = Math.max(buffer.threshold(trafficClass), buffer.channels()) + 1.0;
        UnivariateFunction overshoot =
                logZ -> overInputs(chances, chance -> chance / (chance + (1 - chance) * Math.exp(-logZ))) - enough;
        return Math.exp(Math.min(zeroOf(growth), zeroOf(overshoot)));
    }

    private double overInputs(double[] chances, DoubleUnaryOperator ofOneInput) {
        return IntStream.range(0, chances.length)
                .mapToDouble(group -> groups.get(group).count() * ofOneInput.applyAsDouble(chances[group]))
                .sum();
    }

    private static double zeroOf(UnivariateFunction risingWithLogZ) {
        double least = 1e-9;
        double most = Math.log(STEEPEST);
        if (risingWithLogZ.value(least) >= 0) {
            return 0;
        }
        return risingWithLogZ.value(most) <= 0 ? most : new BrentSolver(1e-12).solve(1000, risingWithLogZ, least, most);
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

package org.erlux.simulation.internal.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.erlux.simulation.SlottedBuffer;
import org.erlux.simulation.internal.random.Choice;

/**
 * The changed traffic under which one class of a buffer is often lost. It depends on the class's <em>level</em>, the
 * place that its next packet would be written to. Any such change leaves the estimate unbiased; a good one makes its
 * variance small.
 *
 * <p>At each level, the classes that can raise it have their odds of arriving multiplied by their {@link Roots#decay},
 * under which all long paths to a level have the same likelihood ratio. Near a threshold that is too steep: a path may
 * linger there, or need only a few packets more. So each slot is drawn from a mixture of <em>grades</em>, of which the
 * first is the full tilt and the others are ever milder.
 */
final class Tilt {

    /** The distance between grades, in the square root of the packets of a slot: about 1.5 standard deviations. */
    private static final double GRADE_STEP = 0.75;

    private static final int MOST_STEPS = 4;

    /**
     * How one group of inputs sends at some level.
     *
     * @param meanSilence the mean of the exponential variate whose whole part is the number of silent inputs
     * @param logSilenceRatio the logarithm of the likelihood ratio of one silent input
     * @param logPacketRatios the same for a packet of each class
     */
    record Odds(int inputs, double meanSilence, double logSilenceRatio, Choice classes, double[] logPacketRatios) {}

    /** The odds of the first so many classes are multiplied by a factor, at a level that is losing or not. */
    private record Regime(int raising, double factor, boolean losing) {}

    /** A way to soften the full tilt: by no more than a factor, and on no fewer than so many classes. */
    private record Grade(int raising, double cap) {
        Regime soften(Regime full) {
            return new Regime(Math.max(raising, full.raising()), Math.min(cap, full.factor()), full.losing());
        }
    }

    private final SlottedBuffer buffer;
    private final int trafficClass;
    private final double higherLoad;
    private final double[] logImportance;
    private final double logExposure;
    private final int usualLevel;
    private final List<Odds[]> regimes = new ArrayList<>();

    // By grade, then level.
    private final int[][] regimeNumbers;

    Tilt(SlottedBuffer buffer, int trafficClass) {
        this.buffer = buffer;
        this.trafficClass = trafficClass;
        higherLoad = IntStream.range(0, trafficClass).mapToDouble(buffer::load).sum();
        logExposure = Math.log1p(higherLoad / buffer.load(trafficClass));
        NavigableSet<Grade> grades =
                new TreeSet<>(Comparator.comparingInt(Grade::raising).thenComparingDouble(grade -> -grade.cap()));
        Regime[] full = fullTilt(grades);
        logImportance = new double[full.length];
        int top = overwrites() ? buffer.places() : buffer.threshold(trafficClass);
        for (int level = 1; level < full.length; level++) {
            logImportance[level] = logImportance[level - 1] + (level <= top ? Math.log(full[level - 1].factor()) : 0);
        }
        usualLevel = (int) Arrays.stream(logImportance).filter(log -> log == 0).count() - 1;
        Map<Regime, Integer> numbers = new HashMap<>();
        regimeNumbers = grades.stream()
                .map(grade -> Arrays.stream(full)
                        .mapToInt(regime -> numbers.computeIfAbsent(grade.soften(regime), this::addRegime))
                        .toArray())
                .toArray(int[][]::new);
    }

    int trafficClass() {
        return trafficClass;
    }

    /** The highest level that the class reaches with no help. */
    int usualLevel() {
        return usualLevel;
    }

    /** The logarithm of about how much likelier a loss is from a state than from the usual level. */
    double logImportance(DelayLines lines) {
        int level = lines.placeFor(trafficClass);
        boolean exposed = trafficClass > 0 && lines.placeFor(trafficClass - 1) < level;
        return logImportance[level] + (exposed ? logExposure : 0);
    }

    /** The distinct ways in which the groups of inputs with any load send. */
    List<Odds[]> regimes() {
        return regimes;
    }

    int grades() {
        return regimeNumbers.length;
    }

    int regimeAt(int grade, int level) {
        return regimeNumbers[grade][level];
    }

    private boolean overwrites() {
        return buffer.policy() == SlottedBuffer.Policy.PBSO;
    }

    /** The regime of each level. It collects the grades on the way. */
    private Regime[] fullTilt(Set<Grade> grades) {
        int threshold = buffer.threshold(trafficClass);
        // Beyond the threshold, a loss under PBSO still takes a higher packet or a full buffer, whichever is likelier.
        double headroom = overwrites() ? Math.max(1, 1 / higherLoad) : 1;
        Map<Integer, Double> factors = new HashMap<>();
        Regime[] full = new Regime[buffer.places() + 1];
        for (int level = 0; level < full.length; level++) {
            int raising = classesAdmittedAt(Math.min(level, threshold - 1));
            double factor = factors.computeIfAbsent(raising, classes -> factor(classes, grades));
            if (level > threshold) {
                factor = Math.min(factor, headroom);
                headroom /= factor;
            }
            full[level] = new Regime(raising, factor, level >= threshold);
        }
        return full;
    }

    /** The z of the first so many classes, but not so large that one slot would overshoot the class's threshold. */
    private double factor(int classes, Set<Grade> grades) {
        Roots roots = new Roots(buffer, classes);
        double enough = Math.max(buffer.threshold(trafficClass), buffer.channels()) + 1.0;
        double factor = Math.min(roots.decay(), roots.bringing(enough));
        grades.add(new Grade(classes, factor));
        for (int step = 1; step <= MOST_STEPS; step++) {
            double root = Math.sqrt(roots.packetsUnder(factor)) - step * GRADE_STEP;
            if (root >= Math.sqrt(buffer.channels())) {
                grades.add(new Grade(classes, roots.bringing(root * root)));
            }
        }
        return factor;
    }

    private int classesAdmittedAt(int level) {
        int admitted = 0;
        while (admitted < buffer.classes() && buffer.threshold(admitted) > level) {
            admitted++;
        }
        return admitted;
    }

    private int addRegime(Regime regime) {
        regimes.add(buffer.inputs().stream()
                .filter(group -> group.load() > 0)
                .map(group -> odds(group, regime))
                .toArray(Odds[]::new));
        return regimes.size() - 1;
    }

    private Odds odds(SlottedBuffer.Inputs group, Regime regime) {
        double[] weights = new double[buffer.classes()];
        Arrays.setAll(
                weights, each -> (each < regime.raising() ? regime.factor() : 1) * group.load(each) / group.count());
        double sending = Arrays.stream(weights).sum();
        double silent = 1 - group.load() / group.count();
        double scale = silent + sending;
        if (regime.losing() && weights[trafficClass] > 0 && weights[trafficClass] < sending / 4) {
            // A class with a tiny share must still be drawn often where it is lost.
            Arrays.setAll(weights, each -> 0.75 * weights[each] + (each == trafficClass ? 0.25 * sending : 0));
        }
        double[] logRatios = new double[weights.length];
        Arrays.setAll(logRatios, each -> Math.log(group.load(each) / group.count() * scale / weights[each]));
        return new Odds(
                group.count(), 1 / Math.log1p(sending / silent), Math.log(scale), new Choice(weights), logRatios);
    }
}

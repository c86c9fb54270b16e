package org.erlux.study.design;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.text.Numbers;
import org.erlux.study.advice.Trials;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;

/**
 * Finds the granularity with the least total loss. The loss has a corner, and often a local minimum, wherever the
 * granularity divides a fixed length. So the search tries a geometric grid and the corners first, and only then closes
 * in on the best of them, by Brent's method.
 */
final class GranularitySearch {
    /** How finely to search. */
    private record Effort(double gridRatio, int corners, double tolerance, int digits) {}

    private static final Effort FORMULA = new Effort(1.4, 24, 1e-6, 6);
    private static final Effort SIMULATION = new Effort(2, 3, 0.1, 2);

    /** The longest step tried, in mean lengths. Light traffic does best with steps of several. */
    private static final double LONGEST_STEP = 64;

    /** A step this far to the side of a corner shows whether the loss falls there. */
    private static final double BESIDE = 1.001;

    private static final int MOST_EVALUATIONS = 200;

    private final Question<PortSnapshot> question;
    private final PortSnapshot port;
    private final BufferSnapshot buffer;
    private final Supplier<Progress> steps;
    private final NavigableMap<Double, Solution> solved = new TreeMap<>();

    GranularitySearch(Question<PortSnapshot> question, Progress progress) {
        this.question = question;
        this.port = Trials.withoutTargets(question.system());
        this.buffer = port.buffer().orElseThrow();
        this.steps = Searches.steps(progress);
    }

    double best(double present) {
        solve(present);
        Effort effort = isSimulated() ? SIMULATION : FORMULA;
        scan(effort);
        List<Double> corners = laws().stream()
                .flatMapToDouble(GranularitySearch::fixedLengths)
                .distinct()
                .flatMap(length -> cornersNear(length, least(), effort.corners()))
                .boxed()
                .toList();
        corners.forEach(this::solve);
        double best = least();
        double below = Objects.requireNonNullElse(solved.lowerKey(best), best / effort.gridRatio());
        double above = Objects.requireNonNullElse(solved.higherKey(best), best * effort.gridRatio());
        if (!corners.contains(best)) {
            closeIn(below, above, effort);
        } else if (effort == FORMULA && logLoss(best / BESIDE) < logLoss(best)) {
            closeIn(below, best, effort);
        } else if (effort == FORMULA && logLoss(best * BESIDE) < logLoss(best)) {
            closeIn(best, above, effort);
        }
        return logLoss(least()) < logLoss(present) ? least() : present;
    }

    /** From where all the lines together delay by a tenth of a burst, up to where the loss has been rising twice. */
    private void scan(Effort effort) {
        DoubleSummaryStatistics means =
                laws().stream().mapToDouble(LengthLaw::mean).summaryStatistics();
        double step = means.getMin() / (effort == FORMULA ? 10 : 2) / (buffer.delayLines() - 1);
        int rises = 0;
        for (double last = Double.POSITIVE_INFINITY;
                step <= LONGEST_STEP * means.getMax() && (rises < 2 || step <= 2 * means.getMax());
                step *= effort.gridRatio()) {
            double loss = logLoss(Numbers.toDigits(step, 2));
            rises = loss >= last ? rises + 1 : 0;
            last = loss;
        }
    }

    /** The divisors of a length that lie nearest a step. */
    private static DoubleStream cornersNear(double length, double step, int count) {
        int first = (int) Math.max(1, Math.min(1e6, Math.round(length / step)) - count / 2);
        return IntStream.range(first, first + count).mapToDouble(parts -> length / parts);
    }

    private void closeIn(double low, double high, Effort effort) {
        new BrentOptimizer(effort.tolerance(), Double.MIN_VALUE)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(step -> logLoss(Numbers.toDigits(step, effort.digits()))),
                        GoalType.MINIMIZE,
                        new SearchInterval(low, high));
    }

    private double least() {
        return solved.keySet().stream()
                .min(Comparator.comparingDouble(this::logLoss))
                .orElseThrow();
    }

    private double logLoss(double granularity) {
        return Math.log(Math.max(Double.MIN_NORMAL, Trials.totalLoss(solve(granularity))));
    }

    Solution solve(double granularity) {
        return solved.computeIfAbsent(
                granularity,
                step -> question.solve(
                        port.withBuffer(
                                new BufferSnapshot(buffer.delayLines(), step, buffer.policy(), buffer.thresholds())),
                        steps.get()));
    }

    boolean isSimulated() {
        return Trials.isSimulated(solved.firstEntry().getValue());
    }

    private List<LengthLaw> laws() {
        return IntStream.of(port.loadedRanks())
                .mapToObj(rank -> port.classes().get(rank).length())
                .toList();
    }

    private static DoubleStream fixedLengths(LengthLaw law) {
        if (law instanceof LengthLaw.Mixture mixture) {
            return mixture.parts().stream().flatMapToDouble(part -> fixedLengths(part.law()));
        }
        return law instanceof LengthLaw.Fixed ? DoubleStream.of(law.mean()) : DoubleStream.empty();
    }
}

package org.erlux.solver.buffer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/**
 * Finds the best thresholds for a buffer of one size, by branch and bound.
 *
 * <p>Every step of PBS and PBSO takes maxima and minima of the pointers and the thresholds, so on the same arrivals a
 * higher threshold never gives a lower pointer. Raising any threshold therefore never lowers the loss of the highest
 * class, and never raises the total loss. Within a box of settings the lowest corner thus bounds the first and the
 * highest corner the second, and most boxes can be dropped unopened. The result is that of trying every setting; two
 * classes take about 2·log₂ B trials.
 */
final class ThresholdSearch {
    /** Keeps rounding from lifting a bound above the truth. */
    private static final double SLACK = 1 - 1e-9;

    /** Settings that meet the targets come first, by total loss, and then the others by how far they miss. */
    private record Score(double miss, double totalLoss) implements Comparable<Score> {
        static Score of(double worstRatio, double totalLoss) {
            return new Score(Math.max(1, worstRatio), totalLoss);
        }

        @Override
        public int compareTo(Score other) {
            return miss != other.miss ? Double.compare(miss, other.miss) : Double.compare(totalLoss, other.totalLoss);
        }
    }

    /** The thresholds of the classes with load, but for the highest, and the figures that they give. */
    record Trial(List<Integer> thresholds, Solution solution, double worstRatio, double totalLoss) {
        boolean meetsTargets() {
            return worstRatio <= 1;
        }
    }

    /** The settings between two corners, none of which scores better than the bound. */
    private record Box(List<Integer> low, List<Integer> high, Score bound) {}

    private final Question<PortSnapshot> question;
    private final PortSnapshot port;
    private final int delayLines;
    private final Supplier<Progress> steps;
    private final Targets targets;
    private final int[] ranks;
    private final Map<List<Integer>, Trial> trials = new HashMap<>();
    private final Queue<Box> open = new PriorityQueue<>(Comparator.comparing(Box::bound));
    private Trial best;
    private boolean started;

    ThresholdSearch(Question<PortSnapshot> question, int delayLines, Supplier<Progress> steps) {
        this.question = question;
        this.port = question.system();
        this.delayLines = delayLines;
        this.steps = steps;
        this.targets = new Targets(port.classes());
        this.ranks = port.loadedRanks();
    }

    /** The setting with the least total loss of those that meet the targets; if none does, the nearest miss. */
    Trial best() {
        start();
        while (!open.isEmpty() && open.peek().bound().compareTo(score(best)) < 0) {
            split(open.remove());
        }
        return best;
    }

    /** Whether any setting meets the targets, which is quicker to tell than which is best. */
    boolean canMeetTargets() {
        start();
        while (!best.meetsTargets() && !open.isEmpty() && open.peek().bound().miss() <= 1) {
            split(open.remove());
        }
        return best.meetsTargets();
    }

    /** The setting that treats all classes alike, as FIFO does. It has the least total loss of all. */
    Trial unshared() {
        return trial(Collections.nCopies(BufferSettings.count(port), delayLines));
    }

    /** What the targets of all classes, taken together, allow the total loss to be. A class with none may lose all. */
    double allowedTotalLoss() {
        return weighted(rank -> port.classes().get(rank).lossTarget().orElse(1));
    }

    private void start() {
        if (!started) {
            started = true;
            add(Collections.nCopies(BufferSettings.count(port), 0), unshared().thresholds());
        }
    }

    private void split(Box box) {
        int widest = IntStream.range(0, box.low().size())
                .boxed()
                .max(Comparator.comparingInt(
                        index -> box.high().get(index) - box.low().get(index)))
                .orElseThrow();
        int middle = (box.low().get(widest) + box.high().get(widest)) / 2;
        List<Integer> raised = new ArrayList<>(box.low());
        List<Integer> lowered = new ArrayList<>(box.high());
        // Thresholds never rise from class to class, so a bound on one is a bound on its neighbours.
        raised.subList(0, widest + 1).replaceAll(places -> Math.max(places, middle + 1));
        lowered.subList(widest, lowered.size()).replaceAll(places -> Math.min(places, middle));
        add(raised, box.high());
        add(box.low(), lowered);
    }

    private void add(List<Integer> low, List<Integer> high) {
        double leastTotal = trial(high).totalLoss();
        if (low.equals(high)) {
            return;
        }
        // Thresholds of 0 make the largest chain and seldom rule anything out, so that corner waits until it is alone.
        double ofHighest = low.get(0) == 0
                ? 0
                : trial(low)
                        .solution()
                        .figure(ranks[0], Metrics.LOSS)
                        .map(targets::ratio)
                        .orElse(0.0);
        double untargeted = weighted(rank -> targets.existFor(rank) ? 0 : 1);
        double ofTotal = (SLACK * leastTotal - untargeted)
                / weighted(rank -> port.classes().get(rank).lossTarget().orElse(0));
        open.add(new Box(low, high, Score.of(Math.max(ofHighest, ofTotal), leastTotal)));
    }

    /** Solves one setting, or recalls it. */
    private Trial trial(List<Integer> thresholds) {
        return trials.computeIfAbsent(List.copyOf(thresholds), setting -> {
            Solution solution = question.solve(BufferSettings.with(port, delayLines, setting), steps.get());
            double totalLoss = weighted(rank -> solution.figure(rank, Metrics.LOSS)
                    .map(loss -> loss.value().orElse(0))
                    .orElse(0.0));
            Trial trial = new Trial(setting, solution, targets.worstRatio(solution.figures()), totalLoss);
            if (best == null || score(trial).compareTo(score(best)) < 0) {
                best = trial;
            }
            return trial;
        });
    }

    private static Score score(Trial trial) {
        return Score.of(trial.worstRatio(), trial.totalLoss());
    }

    /** The mean over the offered packets of something that depends on their class. */
    private double weighted(IntToDoubleFunction byRank) {
        return IntStream.of(ranks)
                        .mapToDouble(rank -> port.offeredLoad(rank) * byRank.applyAsDouble(rank))
                        .sum()
                / port.offeredLoad();
    }
}

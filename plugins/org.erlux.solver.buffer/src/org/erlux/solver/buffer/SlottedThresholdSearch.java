package org.erlux.solver.buffer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Metrics;
import org.erlux.solver.buffer.ThresholdTrials.Score;
import org.erlux.solver.buffer.ThresholdTrials.Trial;
import org.erlux.study.recommend.Targets;

/**
 * Finds the best thresholds for a slotted buffer of one size, by branch and bound.
 *
 * <p>Every step of PBS and PBSO takes maxima and minima of the pointers and the thresholds, so on the same arrivals a
 * higher threshold never gives a lower pointer. Raising any threshold therefore never lowers the loss of the highest
 * class, and never raises the total loss. Within a box of settings the lowest corner thus bounds the first and the
 * highest corner the second, and most boxes can be dropped unopened. The result is that of trying every setting; two
 * classes take about 2·log₂ B trials.
 */
final class SlottedThresholdSearch implements ThresholdSearch {
    /** Keeps rounding from lifting a bound above the truth. */
    private static final double SLACK = 1 - 1e-9;

    /** The settings between two corners, none of which scores better than the bound. */
    private record Box(List<Integer> low, List<Integer> high, Score bound) {}

    private final ThresholdTrials trials;
    private final PortSnapshot port;
    private final Targets targets;
    private final int[] ranks;
    private final Queue<Box> open = new PriorityQueue<>(Comparator.comparing(Box::bound));
    private boolean started;

    SlottedThresholdSearch(ThresholdTrials trials) {
        this.trials = trials;
        this.port = trials.port();
        this.targets = new Targets(port.classes());
        this.ranks = port.loadedRanks();
    }

    @Override
    public Trial best() {
        start();
        while (!open.isEmpty() && open.peek().bound().compareTo(trials.best().score()) < 0) {
            split(open.remove());
        }
        return trials.best();
    }

    @Override
    public boolean canMeetTargets() {
        start();
        while (!trials.best().meetsTargets()
                && !open.isEmpty()
                && open.peek().bound().miss() <= 1) {
            split(open.remove());
        }
        return trials.best().meetsTargets();
    }

    /** No thresholds lose less in total than none, and a class with no target may lose all. */
    @Override
    public boolean mightMeetTargets() {
        return trials.unshared().score().totalLoss()
                <= weighted(rank -> port.classes().get(rank).lossTarget().orElse(1));
    }

    @Override
    public boolean isExhaustive() {
        return true;
    }

    private void start() {
        if (!started) {
            started = true;
            add(
                    Collections.nCopies(BufferSettings.count(port), 0),
                    trials.unshared().thresholds());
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
        double leastTotal = trials.at(high).score().totalLoss();
        if (low.equals(high)) {
            return;
        }
        // Thresholds of 0 make the largest chain and seldom rule anything out, so that corner waits until it is alone.
        double ofHighest = low.get(0) == 0
                ? 0
                : trials.at(low)
                        .solution()
                        .figure(ranks[0], Metrics.LOSS)
                        .map(targets::ratio)
                        .orElse(0.0);
        double untargeted = weighted(rank -> targets.existFor(rank) ? 0 : 1);
        double ofTotal = (SLACK * leastTotal - untargeted)
                / weighted(rank -> port.classes().get(rank).lossTarget().orElse(0));
        open.add(new Box(low, high, Score.of(Math.max(ofHighest, ofTotal), leastTotal)));
    }

    /** The mean over the offered packets of something that depends on their class. */
    private double weighted(IntToDoubleFunction byRank) {
        return IntStream.of(ranks)
                        .mapToDouble(rank -> port.offeredLoad(rank) * byRank.applyAsDouble(rank))
                        .sum()
                / port.offeredLoad();
    }
}

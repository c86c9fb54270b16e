package org.erlux.solver.buffer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Finds thresholds for bursts. Turning a burst away can spare a void and so lower the total loss, which leaves nothing
 * to bound a search by. Every setting is tried where they are few, and otherwise one class after another is moved to
 * its best threshold, on ever finer grids, until none moves.
 */
final class BurstThresholdSearch implements ThresholdSearch {
    private static final int FEW_QUICK_SETTINGS = 600;
    private static final int FEW_SLOW_SETTINGS = 10;
    private static final int GRID_STEPS = 6;

    private final ThresholdTrials trials;
    private final int classes;
    private final boolean exhaustive;

    /** Prepares a search by a method that is quick, or is not. */
    BurstThresholdSearch(ThresholdTrials trials, boolean quick) {
        this.trials = trials;
        this.classes = BufferSettings.count(trials.port());
        this.exhaustive = BufferSettings.settingsAmong(trials.delayLines() + 1, classes)
                <= (quick ? FEW_QUICK_SETTINGS : FEW_SLOW_SETTINGS);
    }

    @Override
    public ThresholdTrials.Trial best() {
        searchUntil(() -> false);
        return trials.best();
    }

    @Override
    public boolean canMeetTargets() {
        searchUntil(() -> trials.best().meetsTargets());
        return trials.best().meetsTargets();
    }

    @Override
    public boolean mightMeetTargets() {
        return true;
    }

    @Override
    public boolean isExhaustive() {
        return exhaustive;
    }

    private void searchUntil(BooleanSupplier done) {
        if (exhaustive) {
            BufferSettings.settings(trials.delayLines(), 1, classes)
                    .takeWhile(setting -> !done.getAsBoolean())
                    .forEach(trials::at);
            return;
        }
        for (ThresholdTrials.Trial start = null; start != trials.best(); ) {
            start = trials.best();
            for (int index = 0; index < classes && !done.getAsBoolean(); index++) {
                move(trials.best().thresholds(), index);
            }
        }
    }

    private void move(List<Integer> from, int index) {
        int low = 0;
        int high = trials.delayLines();
        for (int stride = high; stride > 1; ) {
            stride = (high - low + GRID_STEPS - 1) / GRID_STEPS;
            int floor = low;
            int step = stride;
            int best = IntStream.iterate(high, places -> places >= floor, places -> places - step)
                    .boxed()
                    .min(Comparator.comparing(
                            places -> trials.at(with(from, index, places)).score()))
                    .orElseThrow();
            low = Math.max(0, best - stride);
            high = Math.min(trials.delayLines(), best + stride);
        }
    }

    /** A setting with one threshold moved, and those that it passes with it. */
    private static List<Integer> with(List<Integer> setting, int index, int places) {
        List<Integer> moved = new ArrayList<>(setting);
        moved.subList(0, index).replaceAll(other -> Math.max(other, places));
        moved.subList(index, moved.size()).replaceAll(other -> Math.min(other, places));
        moved.set(index, places);
        return moved;
    }
}

package org.erlux.solver.buffer;

import java.util.function.Supplier;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.study.recommend.Question;

/** Finds the best thresholds for a buffer of one size. */
interface ThresholdSearch {
    static ThresholdSearch of(Question<PortSnapshot> question, int delayLines, Supplier<Progress> steps) {
        ThresholdTrials trials = new ThresholdTrials(question, delayLines, steps);
        return question.system().isSlotted()
                ? new SlottedThresholdSearch(trials)
                : new BurstThresholdSearch(
                        trials,
                        question.solvers()
                                .choose(BufferSettings.with(question.system(), delayLines), question.request())
                                .isQuick());
    }

    /** The setting with the least total loss of those that meet the targets; if none does, the nearest miss. */
    ThresholdTrials.Trial best();

    /** Whether any setting meets the targets, which is quicker to tell than which is best. */
    boolean canMeetTargets();

    /** False only if no setting can meet the targets; it takes one trial at most. */
    boolean mightMeetTargets();

    /** Whether {@link #best} gives what trying every setting would. */
    boolean isExhaustive();
}

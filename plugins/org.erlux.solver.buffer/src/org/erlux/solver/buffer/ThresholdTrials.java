package org.erlux.solver.buffer;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.study.advice.Trials;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/** Solves a buffer of one size at one setting of its thresholds after another, and keeps the best. */
final class ThresholdTrials {
    /** Settings that meet the targets come first, by total loss, and then the others by how far they miss. */
    record Score(double miss, double totalLoss) implements Comparable<Score> {
        static Score of(double worstRatio, double totalLoss) {
            return new Score(Math.max(1, worstRatio), totalLoss);
        }

        @Override
        public int compareTo(Score other) {
            return miss != other.miss ? Double.compare(miss, other.miss) : Double.compare(totalLoss, other.totalLoss);
        }
    }

    /** The thresholds of the classes with load, but for the highest, and the figures that they give. */
    record Trial(List<Integer> thresholds, Solution solution, Score score) {
        boolean meetsTargets() {
            return score.miss() <= 1;
        }
    }

    private final Question<PortSnapshot> question;
    private final int delayLines;
    private final Supplier<Progress> steps;
    private final Map<List<Integer>, Trial> trials = new HashMap<>();
    private Trial best;

    ThresholdTrials(Question<PortSnapshot> question, int delayLines, Supplier<Progress> steps) {
        this.question = question;
        this.delayLines = delayLines;
        this.steps = steps;
    }

    PortSnapshot port() {
        return question.system();
    }

    int delayLines() {
        return delayLines;
    }

    /** Solves one setting, or recalls it. */
    Trial at(List<Integer> thresholds) {
        return trials.computeIfAbsent(List.copyOf(thresholds), setting -> {
            Solution solution = question.solve(BufferSettings.with(port(), delayLines, setting), steps.get());
            double miss = new Targets(port().classes()).worstRatio(solution.figures());
            Trial trial = new Trial(setting, solution, Score.of(miss, Trials.totalLoss(solution)));
            if (best == null || trial.score().compareTo(best.score()) < 0) {
                best = trial;
            }
            return trial;
        });
    }

    /** The setting that treats all classes alike, as FIFO does. */
    Trial unshared() {
        return at(Collections.nCopies(BufferSettings.count(port()), delayLines));
    }

    /** The best so far. */
    Trial best() {
        return best == null ? unshared() : best;
    }
}

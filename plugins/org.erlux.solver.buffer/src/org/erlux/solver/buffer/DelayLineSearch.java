package org.erlux.solver.buffer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Trust;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;

/**
 * Finds the fewest delay lines at which some thresholds meet every target. One more line, with every threshold one
 * higher, loses no more in any class, so whatever suffices has no larger number that does not.
 */
final class DelayLineSearch {
    /** The search gives up beyond this, which is far more fibre than has been built into a buffer. */
    private static final int MAX_DELAY_LINES = 512;

    /** A simulation's warm-up grows as the square of the lines, and each size takes many runs. */
    private static final int MAX_SIMULATED_LINES = 64;

    private final Question<PortSnapshot> question;
    private final Supplier<Progress> steps;
    private final Map<Integer, ThresholdSearch> searches = new HashMap<>();
    private final int most;
    private final Searches.Fewest fewest;

    DelayLineSearch(Question<PortSnapshot> question, Supplier<Progress> steps) {
        this.question = question;
        this.steps = steps;
        int present = question.system().buffer().orElseThrow().delayLines();
        // One line may have a formula where more have none.
        PortSnapshot buffered = BufferSettings.with(question.system(), Math.max(2, present));
        boolean simulated = !buffered.isSlotted()
                && question.solvers()
                                .choose(buffered, question.request())
                                .trust()
                                .orElseThrow()
                        == Trust.SIMULATED;
        this.most = Math.max(present, simulated ? MAX_SIMULATED_LINES : MAX_DELAY_LINES);
        // This bound is quick to work out at any size.
        Searches.Fewest atLeast = Searches.fewestSolvable(count -> at(count).mightMeetTargets(), present, most);
        this.fewest = atLeast.count().isEmpty()
                ? atLeast
                : Searches.fewestSolvable(
                        count -> at(count).canMeetTargets(),
                        Math.max(present, atLeast.count().getAsInt()),
                        most);
    }

    private ThresholdSearch at(int delayLines) {
        return searches.computeIfAbsent(delayLines, count -> ThresholdSearch.of(question, count, steps));
    }

    OptionalInt count() {
        return fewest.count();
    }

    /** The best thresholds at the {@link #count}. */
    ThresholdTrials.Trial best() {
        return at(count().orElseThrow()).best();
    }

    /** What the search could not check; empty if nothing. */
    String obstacle() {
        return fewest.obstacle();
    }

    /** The outcome, in a sentence or two. */
    String whatWouldDo() {
        if (count().isPresent()) {
            List<Integer> thresholds = best().thresholds();
            return Names.count(count().getAsInt(), "delay line") + " would do, with " + BufferSettings.noun(thresholds)
                    + " " + Changes.list(BufferSettings.asValues(thresholds)) + ".";
        }
        double channelLoad = question.system().offeredLoad() / question.system().channels();
        if (channelLoad > 1) {
            return "More delay lines will not help: at a channel load of " + Numbers.rounded(channelLoad, 3)
                    + ", at least " + Numbers.rounded(100 * (1 - 1 / channelLoad), 2)
                    + "% of the traffic is lost. Lower the load.";
        }
        return obstacle().isEmpty()
                ? "Not even " + most + " delay lines would do. "
                        + (question.system().isSlotted()
                                ? "Lower the load."
                                : "Try another granularity, or lower the load.")
                : "No number of delay lines that was tried would do. " + obstacle();
    }
}

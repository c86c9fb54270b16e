package org.erlux.study.circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.erlux.analysis.Verdict;
import org.erlux.study.recommend.Searches;

/**
 * Finds the lowest step, from 1 to a limit, at which every demand meets its target in each of some states of a system.
 * Blocking mostly falls from step to step, but need not: a few more slots can let in a wide request that shuts out
 * several narrow ones. So the steps just below an answer can be tried too.
 */
final class TargetSearch {
    /**
     * The end of a search.
     *
     * @param step empty if the targets are not met even at the limit
     * @param missedAt the highest step below it that is shown to miss a target, or 0; those between are undecided
     * @param tightest the index of the state that needs the most
     */
    record Found(OptionalInt step, int missedAt, int tightest) {}

    private final List<StepTrials> states;
    private final int most;
    private final int lookBack;

    /** The states that have missed a target so far, the latest first. The others are solved only to check an answer. */
    private final List<StepTrials> binding = new ArrayList<>();

    /** Prepares a search that tries so many steps below an answer before it is content. */
    TargetSearch(List<StepTrials> states, int most, int lookBack) {
        this.states = states;
        this.most = most;
        this.lookBack = lookBack;
    }

    Found from(int start) {
        int step = Math.min(start, most);
        Optional<StepTrials> next = Optional.of(worstFirst(step).get(0));
        while (next.isPresent()) {
            binding.add(0, next.get());
            OptionalInt found = lowest(step);
            if (found.isEmpty()) {
                return new Found(found, most, states.indexOf(binding.get(0)));
            }
            int answer = found.getAsInt();
            next = worstFirst(answer).stream()
                    .filter(state -> !binding.contains(state) && verdict(state, answer) != Verdict.MET)
                    .findFirst();
            step = answer;
        }
        IntPredicate mayBeMet = at -> binding.stream().noneMatch(state -> verdict(state, at) == Verdict.MISSED);
        int missedAt = Searches.fewest(mayBeMet, step, step).orElse(step) - 1;
        return new Found(OptionalInt.of(step), missedAt, states.indexOf(binding.get(0)));
    }

    /** The lowest step up to an answer at which the classes of the first state meet their targets, each as a whole. */
    int forClasses(int answer) {
        return Searches.fewest(step -> states.get(0).ofClasses(step) == Verdict.MET, answer, answer)
                .orElse(answer);
    }

    private List<StepTrials> worstFirst(int step) {
        return states.stream()
                .sorted(Comparator.comparingDouble(
                        state -> -state.rough(step).standing().worstRatio()))
                .toList();
    }

    private OptionalInt lowest(int start) {
        IntPredicate seemsMet = step -> binding.stream().allMatch(state -> verdict(state, step) == Verdict.MET);
        // A short run may pass by luck, so an answer must stand the longest too.
        IntPredicate isMet = seemsMet.and(
                step -> binding.stream().allMatch(state -> state.thorough(step).verdict() == Verdict.MET));
        OptionalInt found = Searches.fewest(seemsMet, start, most);
        if (found.isPresent() && !isMet.test(found.getAsInt())) {
            found = Searches.fewest(isMet, found.getAsInt(), most);
        }
        if (found.isEmpty()) {
            return found;
        }
        int lowest = found.getAsInt();
        for (int step = lowest - 1; step >= Math.max(1, lowest - lookBack); step--) {
            lowest = isMet.test(step) ? step : lowest;
        }
        return OptionalInt.of(lowest);
    }

    private static Verdict verdict(StepTrials state, int step) {
        return state.decisive(step).verdict();
    }
}

package org.erlux.study.circuit;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.erlux.analysis.Solution;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.text.Numbers;
import org.erlux.study.advice.Loads;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;

/**
 * The largest factor on the load of circuits that a simulation shows to meet every target. Simulated blocking is not
 * smooth, so the factors are steps of 1%, where a formula's are solved for.
 */
public final class LoadSearch {
    private static final double STEP = 1.01;
    private static final int DIGITS = 3;
    private static final double MIN_FACTOR = 1e-6;

    /** A load this far beyond the slots is no design, and its warm-up is long. */
    private static final int MAX_SLOT_LOAD = 10;

    private LoadSearch() {}

    /** Answers for a system with some of the traffic in question, and with a target. */
    public static Answer answer(Question<CircuitSystem> question, Progress progress) {
        CircuitSystem system = question.system();
        double load = Loads.offered(system.network(), question.rank());
        double slots = system.network().links().stream()
                .mapToDouble(link -> link.port().channels())
                .sum();
        // The first step has the most load, so that blocking falls from step to step.
        int present = 1 + stepsIn(Math.max(STEP, MAX_SLOT_LOAD * slots / load));
        int last = present + stepsIn(1 / MIN_FACTOR);
        IntToDoubleFunction factor = step -> Numbers.toDigits(Math.pow(STEP, present - step), DIGITS);
        StepTrials trials = new StepTrials(
                question, step -> system.scaled(question.rank(), factor.applyAsDouble(step)), Searches.steps(progress));
        TargetSearch search = new TargetSearch(List.of(trials), last, 0);
        TargetSearch.Found found = search.from(present);
        Solution before = trials.fair(present).whole();
        if (found.step().isEmpty()) {
            Trial least = trials.rough(last);
            String remedy =
                    question.rank().isPresent() ? " Add slots, or lower the load of all classes." : " Add slots.";
            String note =
                    least.explainMiss("with next to none of this traffic") + (least.outOfReach() > 0 ? "" : remedy);
            return new Answer.Proposal(List.of(1.0), List.of(1.0), false, note, before, before);
        }
        int step = found.step().getAsInt();
        if (step == 1) {
            throw SolverException.refusal("No target limits this traffic: all are met at " + MAX_SLOT_LOAD
                    + " erlangs a slot. Give its class a loss target, or a tighter one.");
        }
        Trial after = trials.thorough(step);
        int forClasses = system.lonePort() ? step : search.forClasses(step);
        String note = "After the change this traffic comes to " + erlangs(load * factor.applyAsDouble(step)) + "."
                + after.remarks("Then")
                + (found.missedAt() == 0
                        ? ""
                        : " At " + erlangs(load * factor.applyAsDouble(found.missedAt())) + " a target is missed"
                                + (found.missedAt() == step - 1 ? "." : ", and in between the simulation cannot tell."))
                + (forClasses == step
                        ? ""
                        : " For the target to hold over all requests of a class, and not for each demand, it could be "
                                + erlangs(load * factor.applyAsDouble(forClasses)) + ".");
        return new Answer.Proposal(
                List.of(1.0), List.of(factor.applyAsDouble(step)), true, note, before, after.whole());
    }

    private static int stepsIn(double factor) {
        return (int) Math.ceil(Math.log(factor) / Math.log(STEP));
    }

    private static String erlangs(double load) {
        return Numbers.rounded(load, DIGITS + 1) + " Erl";
    }
}

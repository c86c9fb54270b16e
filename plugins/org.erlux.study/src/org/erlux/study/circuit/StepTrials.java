package org.erlux.study.circuit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.Verdict;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Trust;
import org.erlux.study.recommend.Question;

/** Solves one system, intact or cut, at the steps of a search. Nothing is solved twice. */
final class StepTrials {
    private record Run(int step, int length) {}

    private final Solvers solvers;
    private final IntFunction<CircuitSystem> systemAt;
    private final Supplier<Progress> progress;
    private final List<Request> lengths;
    private final Map<Run, Trial> done = new HashMap<>();

    /** Prepares the trials of a system that has traffic with a target. Its first step stands for all in the method. */
    StepTrials(Question<CircuitSystem> question, IntFunction<CircuitSystem> systemAt, Supplier<Progress> progress) {
        this.solvers = question.solvers();
        this.systemAt = systemAt;
        this.progress = progress;
        this.lengths = systemAt.apply(1).trust(solvers, question.request()) == Trust.SIMULATED
                ? RunLengths.ofSearch(question.system().network(), question.request())
                : List.of(question.request());
    }

    /** By the shortest run. */
    Trial rough(int step) {
        return run(step, 0);
    }

    /** By a run that is good enough to show, and need decide nothing. */
    Trial fair(int step) {
        Trial longest = done.get(new Run(step, lengths.size() - 1));
        return longest != null ? longest : run(step, lengths.size() / 2);
    }

    /**
     * By the longest run.
     *
     * @throws SolverException if that could never show the targets met
     */
    Trial thorough(int step) {
        Trial found = run(step, lengths.size() - 1);
        if (found.verdict() != Verdict.MISSED && found.isTooShort()) {
            throw SolverException.refusal("The simulation had too few requests to show that the targets are met."
                    + " Simulate more with --arrivals, or loosen the targets.");
        }
        return found;
    }

    /** By the shortest run that tells how the demands stand to their targets, or else the longest. */
    Trial decisive(int step) {
        Trial found = firstDecided(step, Trial::verdict);
        return found.verdict() == Verdict.UNDECIDED ? thorough(step) : found;
    }

    /** How the classes stand, each as a whole. They have many more requests than a demand, so no long run is made. */
    Verdict ofClasses(int step) {
        Function<Trial, Verdict> verdict = trial -> trial.ofClasses().verdict();
        return verdict.apply(firstDecided(step, verdict));
    }

    /** Of the runs short of the longest. */
    private Trial firstDecided(int step, Function<Trial, Verdict> verdict) {
        int length = 0;
        while (length < lengths.size() - 2 && verdict.apply(run(step, length)) == Verdict.UNDECIDED) {
            length++;
        }
        return run(step, length);
    }

    private Trial run(int step, int length) {
        return done.computeIfAbsent(new Run(step, length), run -> {
            CircuitSystem system = systemAt.apply(step);
            return Trial.of(system.network(), system.solve(solvers, lengths.get(length), progress.get()));
        });
    }
}

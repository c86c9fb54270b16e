package org.erlux.study.recommend;

import java.util.OptionalInt;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;

/**
 * What a recommender is asked.
 *
 * @param rank the one class that the change is confined to, if it is
 * @param request the method that the user wants the alternatives solved by
 */
public record Question<S>(S system, OptionalInt rank, Solvers solvers, Request request) {

    /** Solves an alternative by the user's method. With none, a simulation runs until the targets are decided. */
    public Solution solve(PortSnapshot alternative, Progress progress) {
        return SimulatedTrial.of(solvers, alternative, request)
                .map(trial -> trial.run(progress))
                .orElseGet(() -> solvers.solve(alternative, request, progress));
    }
}

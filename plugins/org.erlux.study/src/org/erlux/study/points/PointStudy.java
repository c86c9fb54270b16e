package org.erlux.study.points;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;

/**
 * Work made of points that do not depend on each other, so that it can be stopped, resumed and split with no effect on
 * its result.
 *
 * @param <R> the result
 */
public interface PointStudy<R> {
    /** Its points: how many there are, how many are kept, and the running of one part. */
    Points<?> points();

    /**
     * Takes the points that a store has, solves the rest and keeps each as it ends. Cancel gives what is known.
     *
     * @throws SolverException if there is no result to give
     * @throws CancellationException if cancelled before there is one
     */
    R run(PointStore store, Progress progress);

    /** The result as far as a store has it, as if cancelled there; empty if that is too little. It solves nothing. */
    Optional<R> recall(PointStore store, Progress progress);

    /** Solves every point, and keeps none. */
    default R run(Progress progress) {
        return run(PointStore.NONE, progress);
    }
}

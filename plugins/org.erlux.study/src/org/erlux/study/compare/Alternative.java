package org.erlux.study.compare;

import java.util.Optional;
import java.util.OptionalDouble;
import org.erlux.analysis.Solution;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;

/**
 * One way to build or to solve a port, and what it gives.
 *
 * @param present whether the port is built or solved this way now
 * @param solution empty where there is none, with the reason as the note
 * @param exact the exact figures, where this is an approximation to them
 */
public record Alternative(
        String label, boolean present, Optional<Solution> solution, Optional<Solution> exact, String note) {

    /** The loss of a class, or of {@link Figure#TOTAL}, if it has a value. */
    public Optional<Figure> loss(int rank) {
        return lossIn(solution, rank);
    }

    /** The relative error of a loss: approximation ÷ exact − 1. */
    public OptionalDouble error(int rank) {
        double truth =
                lossIn(exact, rank).map(figure -> figure.value().orElseThrow()).orElse(0.0);
        return truth == 0 || loss(rank).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(loss(rank).get().value().orElseThrow() / truth - 1);
    }

    private static Optional<Figure> lossIn(Optional<Solution> figures, int rank) {
        return figures.flatMap(found -> found.figure(rank, Metrics.LOSS))
                .filter(figure -> figure.value().isPresent());
    }
}

package org.erlux.analysis.solver.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;

/** Lays out the loss figures of a port. */
public final class Losses {

    private Losses() {}

    /** A loss that is approximate if an assumption fails, and otherwise exact. */
    public static Figure of(int rank, double loss, Optional<String> failedAssumption) {
        return failedAssumption
                .map(assumption -> Figure.approximate(rank, Metrics.LOSS, loss, assumption))
                .orElseGet(() -> Figure.exact(rank, Metrics.LOSS, loss));
    }

    /** A figure for each class with load, and one for {@link Figure#TOTAL} if there are several, in a growable list. */
    public static List<Figure> byClassAndTotal(PortSnapshot port, IntFunction<Figure> figureOfRank) {
        List<Figure> figures = new ArrayList<>();
        for (int rank : port.loadedRanks()) {
            figures.add(figureOfRank.apply(rank));
        }
        if (figures.size() > 1) {
            figures.add(figureOfRank.apply(Figure.TOTAL));
        }
        return figures;
    }
}

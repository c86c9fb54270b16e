package org.erlux.study.sweep;

import java.util.List;
import java.util.Optional;
import org.erlux.analysis.solver.Figure;
import org.erlux.model.text.Names;

/**
 * What one method found for one subject at one point.
 *
 * @param solver the id of the solver that did it; empty, as the method is, if none did
 * @param gap why there are no figures; empty if there are
 */
record Reading(String solver, String method, List<Figure> figures, String gap) {

    static final Reading CANCELLED = gap("Cancelled.");

    static Reading gap(String reason) {
        return new Reading("", "", List.of(), Names.inOneLine(reason));
    }

    Optional<Figure> figure(int rank) {
        return figures.stream().filter(figure -> figure.rank() == rank).findFirst();
    }
}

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
 * @param leftOut one of the demands that the figures leave out, and why; empty if they leave out none
 */
record Reading(String solver, String method, List<Figure> figures, String gap, String leftOut) {

    static final Reading CANCELLED = gap("Cancelled.");

    Reading(String solver, String method, List<Figure> figures, String gap) {
        this(solver, method, figures, gap, "");
    }

    static Reading gap(String reason) {
        return new Reading("", "", List.of(), Names.inOneLine(reason));
    }

    Reading leavingOut(String demand) {
        return isGap() ? this : new Reading(solver, method, figures, gap, demand);
    }

    boolean isGap() {
        return !gap.isEmpty();
    }

    boolean has(String metric) {
        return figures.stream().anyMatch(figure -> figure.metric().equals(metric));
    }

    Reading only(String metric) {
        List<Figure> chosen = figures.stream()
                .filter(figure -> figure.metric().equals(metric))
                .toList();
        return new Reading(solver, method, chosen, gap, leftOut);
    }

    Optional<Figure> figure(int rank) {
        return figures.stream().filter(figure -> figure.rank() == rank).findFirst();
    }
}

package org.erlux.analysis.solver;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.erlux.analysis.snapshot.PortSnapshot;

/** A method for one output port. It is asked only about ports that are offered some load. */
public non-sealed interface PortMethod extends Method<PortSnapshot> {
    /**
     * Finds the figures of a port that {@link #check} has accepted, in any order. A class with no load is left out;
     * the user is told so. Where several classes have load, add their total.
     *
     * @throws SolverException if there is no answer to give
     * @throws CancellationException if cancelled before anything is known
     */
    List<Figure> solve(PortSnapshot port, Settings settings, Progress progress);
}

package org.erlux.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.erlux.analysis.solver.Method;
import org.erlux.analysis.solver.Solver;

/**
 * A solver as its plug-in declares it.
 *
 * @param id stored with each result
 * @param name shown to the user
 */
public record InstalledSolver(String id, String name, Solver solver) {
    /** Its port methods, then its network methods. */
    public List<Method<?>> methods() {
        return Stream.<Method<?>>concat(solver.portMethods().stream(), solver.networkMethods().stream())
                .toList();
    }
}

package org.erlux.analysis;

import java.util.Optional;
import org.erlux.analysis.solver.Method;
import org.erlux.analysis.solver.Settings;

/**
 * Which method the user wants.
 *
 * @param solver the id of the one solver to ask; empty for any
 * @param method the method's name; empty for the most trustworthy one that applies
 */
public record Request(Optional<String> solver, Optional<String> method, Settings settings) {
    /** The exact method where one applies, or else the best approximation, or else a simulation. */
    public static final Request DEFAULT = new Request(Optional.empty(), Optional.empty(), Settings.NONE);

    /** A method by its name, or as "solver:method". */
    public static Request of(String method, Settings settings) {
        String[] parts = method.split(":", 2);
        return new Request(
                parts.length == 2 ? Optional.of(parts[0]) : Optional.empty(),
                Optional.of(parts[parts.length - 1]),
                settings);
    }

    boolean admits(InstalledSolver installed, Method<?> offered) {
        return solver.orElse(installed.id()).equals(installed.id())
                && method.orElse(offered.name()).equals(offered.name());
    }
}

package org.erlux.analysis;

import java.util.Optional;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Method;
import org.erlux.model.Trust;

/** A method, and what it says about one system. */
public record Candidate<M extends Method<?>>(InstalledSolver solver, M method, Applicability applicability) {
    public boolean applies() {
        return applicability instanceof Applicability.Applies;
    }

    /** Whether it applies, and may run after every edit. */
    public boolean isQuick() {
        return applicability instanceof Applicability.Applies applies && applies.quick();
    }

    /** The trust of its figures; empty if it does not apply. */
    public Optional<Trust> trust() {
        return applicability instanceof Applicability.Applies applies ? Optional.of(applies.trust()) : Optional.empty();
    }

    /** The solver and the method, as menus name them. */
    public String label() {
        return solver.name().equalsIgnoreCase(method.name()) ? solver.name() : solver.name() + ": " + method.name();
    }
}

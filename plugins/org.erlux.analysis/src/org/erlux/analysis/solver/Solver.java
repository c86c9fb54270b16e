package org.erlux.analysis.solver;

import java.util.List;

/**
 * A family of methods, contributed to the extension point {@code org.erlux.analysis.solvers}. Solvers and methods are
 * made once and called from many threads, so they keep no state.
 */
public interface Solver {
    /** The methods for one port, the preferred first. */
    default List<PortMethod> portMethods() {
        return List.of();
    }

    /** The methods for a network with demands, the preferred first. */
    default List<NetworkMethod> networkMethods() {
        return List.of();
    }

    /** The publications that the methods rest on, each by author and title. */
    default List<String> sources() {
        return List.of();
    }

    /** Those of the {@link #sources} that the method of this name rests on; by default, all of them. */
    default List<String> sourcesOf(String method) {
        return sources();
    }
}

package org.erlux.solver.network;

import java.util.List;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.Solver;

/** Whole networks, by iterating over their links. The first method is the default. */
public final class NetworkSolver implements Solver {
    private final List<NetworkMethod> methods = List.of(new StreamsMethod(), new FixedPointMethod());

    @Override
    public List<NetworkMethod> networkMethods() {
        return methods;
    }
}

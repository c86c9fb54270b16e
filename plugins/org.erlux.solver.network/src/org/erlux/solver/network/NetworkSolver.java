package org.erlux.solver.network;

import java.util.List;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.Solver;

/** Whole networks, by a fixed point over the methods of their ports. */
public final class NetworkSolver implements Solver {
    private final List<NetworkMethod> methods = List.of(new FixedPointMethod());

    @Override
    public List<NetworkMethod> networkMethods() {
        return methods;
    }
}

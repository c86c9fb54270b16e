package org.erlux.solver.erlang;

import java.util.List;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Solver;
import org.erlux.analysis.solver.support.EquivalentPortMethod;

/** Solves a bufferless port that drops Poisson bursts and treats every class alike. */
public final class ErlangSolver implements Solver {

    @Override
    public List<PortMethod> portMethods() {
        return EquivalentPortMethod.of(new ErlangMethod());
    }
}

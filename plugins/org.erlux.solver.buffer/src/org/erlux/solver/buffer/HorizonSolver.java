package org.erlux.solver.buffer;

import java.util.List;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Solver;
import org.erlux.analysis.solver.support.EquivalentPortMethod;

/** Solves a port whose delay lines are fed by Poisson bursts. */
public final class HorizonSolver implements Solver {

    @Override
    public List<PortMethod> portMethods() {
        return EquivalentPortMethod.of(new HorizonMethod());
    }
}

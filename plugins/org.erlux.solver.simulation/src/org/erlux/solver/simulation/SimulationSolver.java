package org.erlux.solver.simulation;

import java.util.List;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Solver;

/** Simulation of ports and networks, as a check on the formulas and for what they do not cover. */
public final class SimulationSolver implements Solver {

    @Override
    public List<PortMethod> portMethods() {
        return List.of(PortSimulation.PLAIN, PortSimulation.RARE_EVENT);
    }

    @Override
    public List<NetworkMethod> networkMethods() {
        return List.of(new NetworkSimulation());
    }
}

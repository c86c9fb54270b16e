package org.erlux.solver.lightpath;

import java.util.List;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Solver;

/** Finds the blocking of circuits in WDM and flex-grid networks. */
public final class LightpathSolver implements Solver {
    private final CircuitMethod fixedPoint = new FixedPointMethod();
    private final CircuitMethod kaufmanRoberts = new KaufmanRobertsMethod();
    private final CircuitMethod simulation = new SimulationMethod();

    @Override
    public List<PortMethod> portMethods() {
        return List.of(
                new OneLinkMethod("exact", "Erlang B for a port whose circuits all have one width.", fixedPoint),
                new OneLinkMethod(kaufmanRoberts.name(), kaufmanRoberts.description(), kaufmanRoberts),
                new OneLinkMethod(
                        simulation.name(), "Simulates every request for a circuit, with 95% intervals.", simulation));
    }

    @Override
    public List<NetworkMethod> networkMethods() {
        return List.of(fixedPoint, kaufmanRoberts, simulation);
    }
}

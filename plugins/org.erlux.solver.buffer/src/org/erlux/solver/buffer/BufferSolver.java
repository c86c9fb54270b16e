package org.erlux.solver.buffer;

import java.util.List;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Solver;
import org.erlux.analysis.solver.support.EquivalentPortMethod;

/** Solves a slotted port with a buffer of fibre delay lines. */
public final class BufferSolver implements Solver {

    @Override
    public List<PortMethod> portMethods() {
        return EquivalentPortMethod.of(new ExactMethod(), new SortedMethod());
    }

    @Override
    public List<String> sources() {
        return List.of("Harai and Murata, “Performance Analysis of Prioritized Buffer Management in Photonic Packet"
                + " Switches for DiffServ Assured Forwarding”");
    }
}

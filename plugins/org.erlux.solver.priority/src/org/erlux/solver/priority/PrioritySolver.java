package org.erlux.solver.priority;

import java.util.List;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Solver;
import org.erlux.analysis.solver.support.EquivalentPortMethod;

/** Solves a bufferless port whose Poisson classes have priority, by preemption or by offset times. */
public final class PrioritySolver implements Solver {

    @Override
    public List<PortMethod> portMethods() {
        return EquivalentPortMethod.of(new ExactMethod(), new ConservationMethod(), new PartitionMethod());
    }

    @Override
    public List<String> sources() {
        return List.of(
                "Vu and Zukerman, “Blocking Probability for Priority Classes in Optical Burst Switching Networks”",
                "Yang and Stol, “Blocking Probabilities in Multi-Service Systems with Preemptive Scheduling”");
    }
}

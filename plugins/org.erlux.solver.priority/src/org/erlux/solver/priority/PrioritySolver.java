package org.erlux.solver.priority;

import java.util.List;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Solver;
import org.erlux.analysis.solver.support.EquivalentPortMethod;

/** Solves a bufferless port whose Poisson classes have priority, by preemption or by offset times. */
public final class PrioritySolver implements Solver {
    private static final String VU_AND_ZUKERMAN =
            "Vu and Zukerman, “Blocking Probability for Priority Classes in Optical Burst Switching Networks”";
    private static final String YANG_AND_STOL =
            "Yang and Stol, “Blocking Probabilities in Multi-Service Systems with Preemptive Scheduling”";

    @Override
    public List<PortMethod> portMethods() {
        return EquivalentPortMethod.of(new ExactMethod(), new ConservationMethod(), new PartitionMethod());
    }

    @Override
    public List<String> sources() {
        return List.of(VU_AND_ZUKERMAN, YANG_AND_STOL);
    }

    @Override
    public List<String> sourcesOf(String method) {
        return switch (method) {
            case "conservation" -> List.of(VU_AND_ZUKERMAN);
            case "partition" -> List.of(YANG_AND_STOL);
            default -> List.of();
        };
    }
}

package org.erlux.solver.segmentation;

import java.util.List;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Solver;
import org.erlux.analysis.solver.support.EquivalentPortMethod;

/** Solves a bufferless port that drops only the head of a burst that finds no channel. */
public final class SegmentationSolver implements Solver {

    @Override
    public List<PortMethod> portMethods() {
        return EquivalentPortMethod.of(new ExactMethod(), new TimeAverageMethod());
    }

    @Override
    public List<String> sources() {
        return List.of("Neuts, Vu and Zukerman, “Performance Analysis of Optical Composite Burst Switching”");
    }
}

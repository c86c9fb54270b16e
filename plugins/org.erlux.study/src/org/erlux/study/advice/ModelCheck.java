package org.erlux.study.advice;

import org.erlux.analysis.solver.Settings;
import org.erlux.model.OutputPort;

/** A recommender whose change can bring into use a part of the model that the port's snapshot leaves out. */
public interface ModelCheck {
    /** Refuses, by a {@code SolverException}, a port that would not be as solved once the answer was applied. */
    void check(OutputPort port, Settings settings);
}

package org.erlux.solver.onoff;

import java.util.List;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Solver;
import org.erlux.analysis.solver.support.EquivalentPortMethod;

/** Solves a bufferless port that is fed by a finite population of on-off senders. */
public final class OnOffSolver implements Solver {

    @Override
    public List<PortMethod> portMethods() {
        return EquivalentPortMethod.of(new OnOffMethod());
    }

    @Override
    public List<String> sources() {
        return List.of("Akar and Gunalay, “Stochastic Analysis of Finite Population Bufferless Multiplexing in Optical"
                + " Packet/Burst Switching Systems”");
    }
}

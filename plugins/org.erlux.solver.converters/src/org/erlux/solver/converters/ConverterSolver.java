package org.erlux.solver.converters;

import java.util.List;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Solver;
import org.erlux.analysis.solver.support.EquivalentPortMethod;

/** Solves a bufferless port whose wavelengths share a pool of converters. */
public final class ConverterSolver implements Solver {

    @Override
    public List<PortMethod> portMethods() {
        return EquivalentPortMethod.of(new ConverterMethod());
    }
}

package org.erlux.study.design;

import org.erlux.analysis.solver.SolverException;
import org.erlux.model.OutputPort;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;

/** A port without conversion ignores its tuning range and its switch's pool, and its snapshot shows neither. */
final class UnusedConverters {
    private UnusedConverters() {}

    /** Refuses a port on which turning conversion on would bring either into use. */
    static void refuse(OutputPort port) {
        if (Models.converts(port)) {
            return;
        }
        if (port.getWavelengths().getTuningRange() != null) {
            throw SolverException.refusal("Its conversion is none, so its tuning range would not be allowed for."
                    + " Turn conversion on, or clear the range, and ask again.");
        }
        if (((Switch) port.eContainer()).getConverterPool() != null) {
            throw SolverException.refusal("Its conversion is none, so the converters of its switch would not be"
                    + " allowed for. Turn conversion on, and ask again.");
        }
    }
}

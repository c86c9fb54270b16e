package org.erlux.analysis.solver.runs;

import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.simulation.LengthLaw.Erlang;
import org.erlux.simulation.LengthLaw.Exponential;
import org.erlux.simulation.LengthLaw.Fixed;
import org.erlux.simulation.LengthLaw.Lognormal;
import org.erlux.simulation.LengthLaw.Mixture;
import org.erlux.simulation.LengthLaw.Pareto;
import org.erlux.simulation.LengthLaw.Part;

/** Describes a length law in the simulators' terms. */
public final class SimulatedLaws {
    private SimulatedLaws() {}

    public static org.erlux.simulation.LengthLaw of(LengthLaw law) {
        if (law instanceof LengthLaw.Erlang erlang) {
            return new Erlang(erlang.mean(), erlang.stages());
        }
        if (law instanceof LengthLaw.Lognormal lognormal) {
            return new Lognormal(lognormal.mean(), lognormal.variation());
        }
        if (law instanceof LengthLaw.Pareto pareto) {
            return new Pareto(pareto.mean(), pareto.shape());
        }
        if (law instanceof LengthLaw.Mixture mixture) {
            return new Mixture(mixture.parts().stream()
                    .map(part -> new Part(part.probability(), of(part.law())))
                    .toList());
        }
        return law instanceof LengthLaw.Fixed ? new Fixed(law.mean()) : new Exponential(law.mean());
    }
}

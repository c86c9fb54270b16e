package org.erlux.solver.priority;

import java.util.Optional;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Trust;
import org.erlux.teletraffic.ClassLosses;
import org.erlux.teletraffic.PriorityPool;

/** Vu and Zukerman's formula. */
final class ConservationMethod extends PriorityMethod {

    @Override
    public String name() {
        return "conservation";
    }

    @Override
    public String description() {
        return "Vu and Zukerman's differences of Erlang B: exact for exponential burst lengths of one mean.";
    }

    @Override
    Applicability check(PortSnapshot port, PriorityPool pool, Trust trust) {
        // Only working the formula out shows whether it stays within [0, 1], and that takes microseconds.
        pool.conservation();
        return new Applicability.Applies(trust, true);
    }

    @Override
    ClassLosses losses(PriorityPool pool, Progress progress) {
        return pool.conservation();
    }

    @Override
    Optional<String> failedAssumption(PortSnapshot port, PriorityPool pool, int rank) {
        boolean exponential = firstNotExponential(port, rank).isEmpty();
        if (pool.hasOneMeanDownTo(rank)) {
            return exponential ? Optional.empty() : Optional.of("Assumes exponential burst lengths.");
        }
        return Optional.of("Assumes " + (exponential ? "" : "exponential ")
                + "burst lengths of one mean in all classes; as the means differ, it can be far off.");
    }
}

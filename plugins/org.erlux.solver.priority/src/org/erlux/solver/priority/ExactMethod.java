package org.erlux.solver.priority;

import java.util.Optional;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.model.Trust;
import org.erlux.teletraffic.ClassLosses;
import org.erlux.teletraffic.PriorityPool;

/** The Markov chain of the classes in service. */
final class ExactMethod extends PriorityMethod {

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "The Markov chain of preemptive priority: exact for exponential burst lengths of any means.";
    }

    @Override
    Applicability check(PortSnapshot port, PriorityPool pool, Trust trust) {
        return firstNotExponential(port, port.classes().size())
                .filter(trafficClass -> port.loadedRanks().length > 1)
                .<Applicability>map(trafficClass -> new Applicability.Refused(
                        "it needs exponential burst lengths, which " + trafficClass.name() + " does not have"))
                .orElseGet(() -> Computations.costing(pool.exactCost(), trust));
    }

    @Override
    ClassLosses losses(PriorityPool pool, Progress progress) {
        return pool.exact(progress::checkpoint);
    }

    @Override
    Optional<String> failedAssumption(PortSnapshot port, PriorityPool pool, int rank) {
        return Optional.empty();
    }
}

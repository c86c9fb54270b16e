package org.erlux.solver.priority;

import java.util.Optional;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.model.Trust;
import org.erlux.teletraffic.ClassLosses;
import org.erlux.teletraffic.PriorityPool;

/** Yang and Stol's approximation. */
final class PartitionMethod extends PriorityMethod {

    @Override
    public String name() {
        return "partition";
    }

    @Override
    public String description() {
        return "Yang and Stol's chain for each class on the channels left to it: exact for the highest class only.";
    }

    @Override
    Applicability check(PortSnapshot port, PriorityPool pool, Trust trust) {
        return Computations.costing(pool.partitionCost(), trust);
    }

    @Override
    ClassLosses losses(PriorityPool pool, Progress progress) {
        return pool.partition(progress::checkpoint);
    }

    @Override
    Optional<String> failedAssumption(PortSnapshot port, PriorityPool pool, int rank) {
        return Optional.of("Assumes that a class settles into the channels left to it before the higher classes change"
                + (firstNotExponential(port, rank).isEmpty() ? "." : ", and that burst lengths are exponential."));
    }
}

package org.erlux.solver.priority;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.analysis.solver.support.Losses;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Contention;
import org.erlux.model.Trust;
import org.erlux.teletraffic.ClassLosses;
import org.erlux.teletraffic.PriorityPool;

/** A way to solve the preemptive model of a port. All agree on the highest class with load, which sees Erlang B. */
abstract sealed class PriorityMethod implements PortMethod permits ExactMethod, ConservationMethod, PartitionMethod {

    private static final String RESERVATION = "Takes a lower burst to be cut short when a higher one needs its channel,"
            + " where offset times refuse it beforehand.";

    /** What the method says of a port that the preemptive model fits, given the trust that its figures would have. */
    abstract Applicability check(PortSnapshot port, PriorityPool pool, Trust trust);

    abstract ClassLosses losses(PriorityPool pool, Progress progress);

    /** The method's own assumption that fails for a class below the highest with load. */
    abstract Optional<String> failedAssumption(PortSnapshot port, PriorityPool pool, int rank);

    @Override
    public final Applicability check(PortSnapshot port) {
        if (port.contention() != Contention.PREEMPT && port.contention() != Contention.OFFSET) {
            return new Applicability.Unrelated("it is for a port whose contention rule is preempt or offset");
        }
        return Computations.check(() -> PortChecks.poissonBursts(port)
                .or(() -> port.contention() == Contention.OFFSET
                        ? new Offsets(port).shortfall().map(Applicability.Refused::new)
                        : Optional.empty())
                .orElseGet(() -> {
                    PriorityPool pool = pool(port);
                    boolean exact = caveat(port, pool, Figure.TOTAL).isEmpty();
                    return check(port, pool, exact ? Trust.EXACT : Trust.APPROXIMATE);
                }));
    }

    @Override
    public final List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        return Computations.run(() -> {
            PriorityPool pool = pool(port);
            ClassLosses losses = losses(pool, progress);
            List<Figure> figures = Losses.byClassAndTotal(port, rank -> {
                OptionalDouble loss = rank == Figure.TOTAL ? losses.total() : losses.loss(rank);
                return loss.isPresent()
                        ? Losses.of(rank, loss.getAsDouble(), caveat(port, pool, rank))
                        : Figure.missing(rank, Metrics.LOSS, "The class has too little traffic to compute with.");
            });
            Offsets offsets = new Offsets(port);
            figures.replaceAll(offsets::qualify);
            figures.addAll(offsets.figures());
            return figures;
        });
    }

    /** The first class with load, down to this rank, whose lengths are not exponential. */
    static Optional<ClassSnapshot> firstNotExponential(PortSnapshot port, int rank) {
        return Arrays.stream(port.loadedRanks())
                .filter(other -> other <= rank)
                .mapToObj(port.classes()::get)
                .filter(trafficClass -> !trafficClass.length().isExponential())
                .findFirst();
    }

    /** Every assumption that fails for a class. Whatever fails for one fails for the lowest, and so for the total. */
    private Optional<String> caveat(PortSnapshot port, PriorityPool pool, int rank) {
        int[] ranks = port.loadedRanks();
        int subject = rank == Figure.TOTAL ? ranks[ranks.length - 1] : rank;
        if (subject == ranks[0]) {
            return Optional.empty();
        }
        Optional<String> own = failedAssumption(port, pool, subject);
        return port.contention() == Contention.OFFSET
                ? Optional.of(RESERVATION + own.map(" "::concat).orElse(""))
                : own;
    }

    private static PriorityPool pool(PortSnapshot port) {
        double[] means = new double[port.classes().size()];
        double[] rates = new double[means.length];
        for (int rank = 0; rank < means.length; rank++) {
            means[rank] = port.classes().get(rank).length().mean();
            rates[rank] = port.offeredLoad(rank) / port.pools() / means[rank];
        }
        return PriorityPool.of((int) port.channelsPerPool(), rates, means);
    }
}

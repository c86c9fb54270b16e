package org.erlux.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Trust;

/** The port of a link with the method that solves it. It remembers its last answer, as many loads stand still. */
final class LinkPort {
    private final PortSnapshot port;
    private final PortMethod method;
    private final Settings settings;
    private double[] lastLoads;
    private List<Figure> lastFigures;

    /**
     * Picks the method for a port that is offered some demands' loads, by rank.
     *
     * @throws SolverException if no method that the fixed point can use applies
     */
    LinkPort(PortSnapshot port, double[] loads, Function<PortSnapshot, PortMethod> portMethods, Settings settings) {
        this.port = port;
        this.settings = settings;
        try {
            method = portMethods.apply(loaded(loads));
        } catch (SolverException none) {
            throw plainReason(port).map(SolverException::refusal).orElse(none);
        }
        if (method.check(loaded(loads)) instanceof Applicability.Applies applies
                && applies.trust() == Trust.SIMULATED) {
            throw SolverException.refusal(
                    "the iteration cannot settle on the simulated figures of “" + method.name() + "”");
        }
    }

    /** The port methods know nothing of demands, so their objections would mislead in these cases. */
    private static Optional<String> plainReason(PortSnapshot port) {
        if (port.buffer().isPresent()) {
            return Optional.of("its FDL buffer takes slotted packets, and demands are Poisson bursts");
        }
        return PortChecks.activeSources(port).stream().allMatch(Traffic.Poisson.class::isInstance)
                ? Optional.empty()
                : Optional.of("it has a local source that is not Poisson, and no method mixes that with demands");
    }

    /** The port with its local sources only. */
    PortSnapshot port() {
        return port;
    }

    /** The figures when demands offer these loads, by rank, on top of the local sources. */
    List<Figure> figures(double[] loads, Progress progress) {
        if (!Arrays.equals(loads, lastLoads)) {
            lastFigures = method.solve(loaded(loads), settings, progress);
            lastLoads = loads.clone();
        }
        return lastFigures;
    }

    /** The loss of each class under these loads; 0 for one that has no load. */
    double[] losses(double[] loads, Progress progress) {
        double[] losses = new double[loads.length];
        BitSet found = new BitSet();
        for (Figure figure : figures(loads, progress)) {
            if (figure.rank() != Figure.TOTAL
                    && figure.metric().equals(Metrics.LOSS)
                    && figure.value().isPresent()) {
                losses[figure.rank()] = figure.value().getAsDouble();
                found.set(figure.rank());
            }
        }
        for (int rank = 0; rank < loads.length; rank++) {
            if (loads[rank] > 0 && !found.get(rank)) {
                throw SolverException.refusal("the method “" + method.name() + "” gives no loss for "
                        + port.classes().get(rank).name());
            }
        }
        return losses;
    }

    /** The port when demands offer these loads, by rank. */
    PortSnapshot loaded(double[] loads) {
        List<Traffic> traffic = new ArrayList<>(port.traffic());
        for (int rank = 0; rank < loads.length; rank++) {
            if (loads[rank] > 0) {
                traffic.add(new Traffic.Poisson(rank, loads[rank]));
            }
        }
        return port.withTraffic(traffic);
    }
}

package org.erlux.solver.converters;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.analysis.solver.support.Losses;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Contention;
import org.erlux.model.Trust;
import org.erlux.teletraffic.SharedConverters;

/** The chain of a port's own converters. Poisson arrivals all see the same port, so every class has the same loss. */
final class ConverterMethod implements PortMethod {

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "The Markov chain of a port's own converters: exact for Poisson bursts of one exponential length law.";
    }

    @Override
    public Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    @Override
    public Applicability check(PortSnapshot port) {
        if (port.sharedPool().isPresent()) {
            return new Applicability.Refused("it cannot allow for converters that the ports of a switch share");
        }
        if (port.buffer().isEmpty() && port.tuningRange().isPresent()) {
            return new Applicability.Refused("it needs converters that reach every wavelength; clear the tuning range");
        }
        if (port.converters().isEmpty()) {
            return new Applicability.Unrelated("it is for a port with a converter pool");
        }
        return checkPort(port)
                .or(() -> port.converters().getAsInt() >= port.channels() ? Optional.empty() : checkLengths(port))
                .orElseGet(() ->
                        Computations.check(() -> Computations.costing(pool(port).cost(), Trust.EXACT)));
    }

    @Override
    public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        SharedConverters.Performance performance =
                Computations.run(() -> pool(port).exact(progress::checkpoint));
        List<Figure> figures =
                Losses.byClassAndTotal(port, rank -> Figure.exact(rank, Metrics.LOSS, performance.loss()));
        double use = performance.busyConverters() / port.converters().getAsInt();
        figures.add(Figure.exact(Figure.TOTAL, Metrics.CONVERTER_USE, use));
        figures.addAll(new Offsets(port).figures());
        return figures;
    }

    private static Optional<Applicability> checkPort(PortSnapshot port) {
        Optional<Applicability> objection = PortChecks.poissonBursts(port);
        if (objection.isPresent()) {
            return objection.get().objection().flatMap(PortChecks::refused);
        }
        if (port.fibres() > 1) {
            return PortChecks.refused("it needs one fibre, not " + port.fibres());
        }
        boolean withoutPriority = port.contention() == Contention.DROP
                || port.contention() != Contention.SEGMENT && port.loadedRanks().length == 1
                || port.contention() == Contention.OFFSET && new Offsets(port).areAllEqual();
        return withoutPriority
                ? Optional.empty()
                : PortChecks.refused("it cannot honour the contention rule "
                        + port.contention().getLiteral() + "; set the rule to drop");
    }

    private static Optional<Applicability> checkLengths(PortSnapshot port) {
        double mean = port.classes().get(port.loadedRanks()[0]).length().mean();
        for (int rank : port.loadedRanks()) {
            ClassSnapshot trafficClass = port.classes().get(rank);
            if (!trafficClass.length().isExponential()) {
                return PortChecks.refused(
                        "it needs exponential burst lengths, which " + trafficClass.name() + " does not have");
            }
            if (trafficClass.length().mean() != mean) {
                return PortChecks.refused("it needs one mean burst length for all classes");
            }
        }
        return Optional.empty();
    }

    private static SharedConverters pool(PortSnapshot port) {
        return new SharedConverters(port.wavelengths(), port.converters().getAsInt(), port.offeredLoad());
    }
}

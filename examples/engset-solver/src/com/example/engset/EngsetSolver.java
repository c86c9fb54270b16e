package com.example.engset;

import java.util.List;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.Solver;
import org.erlux.model.Contention;
import org.erlux.model.Trust;

/** Engset's formula for a finite population: a solver with one method, which is the solver itself. */
public final class EngsetSolver implements Solver, PortMethod {
    private static final String ASSUMPTION =
            "Engset lets a blocked sender fall silent at once; in fact it sends its burst to the end.";
    private static final int QUICK_CHANNELS = 1_000_000;

    @Override
    public List<PortMethod> portMethods() {
        return List.of(this);
    }

    @Override
    public String name() {
        return "engset";
    }

    @Override
    public String description() {
        return "Engset's call congestion, the classical model of a finite population.";
    }

    @Override
    public Applicability check(PortSnapshot port) {
        if (port.traffic().size() != 1 || !(port.traffic().get(0) instanceof Traffic.OnOff senders)) {
            return new Applicability.Unrelated("it is for one population of on-off sources");
        }
        if (port.contention() != Contention.DROP || port.buffer().isPresent() || port.pools() > 1) {
            return new Applicability.Refused("it needs the drop rule, full conversion and no buffer");
        }
        if (senders.offShape().isEmpty()) {
            return new Applicability.Refused("it needs off times that do not depend on the bursts");
        }
        return new Applicability.Applies(Trust.APPROXIMATE, port.channels() <= QUICK_CHANNELS);
    }

    /** E(n) = a·E(n−1) ÷ (n + a·E(n−1)) from E(0) = 1, where a = (K − n)·β and β is on time ÷ off time. */
    @Override
    public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        Traffic.OnOff senders = (Traffic.OnOff) port.traffic().get(0);
        double onToOff = senders.load() / (senders.population() - senders.load());
        double loss = 1;
        for (long channel = 1; channel <= port.channels() && loss > 0; channel++) {
            progress.checkpoint((double) channel / port.channels());
            double overflow = (senders.population() - channel) * onToOff * loss;
            loss = overflow / (channel + overflow);
        }
        return List.of(Figure.approximate(senders.rank(), Metrics.LOSS, loss, ASSUMPTION));
    }
}

package org.erlux.solver.erlang;

import java.util.List;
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
import org.erlux.teletraffic.ErlangB;

/** Erlang B on each pool of a port. Poisson arrivals all see the same pool, so every class has the same loss. */
final class ErlangMethod implements PortMethod {

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "Erlang's loss formula: exact for Poisson bursts of any lengths, with no priority and no buffer.";
    }

    @Override
    public Applicability check(PortSnapshot port) {
        boolean withoutPriority = port.contention() == Contention.DROP
                || port.contention() == Contention.OFFSET && new Offsets(port).areAllEqual();
        if (!withoutPriority) {
            return new Applicability.Unrelated("it is for a port that drops the bursts of all classes alike");
        }
        return PortChecks.poissonBursts(port).orElse(Computations.EXACT_FORMULA);
    }

    @Override
    public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        return Computations.run(() -> {
            double loss = ErlangB.loss((int) port.channelsPerPool(), port.offeredLoad() / port.pools());
            List<Figure> figures = Losses.byClassAndTotal(port, rank -> Figure.exact(rank, Metrics.LOSS, loss));
            figures.addAll(new Offsets(port).figures());
            return figures;
        });
    }
}

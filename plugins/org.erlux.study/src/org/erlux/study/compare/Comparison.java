package org.erlux.study.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.recommend.Searches;

/**
 * The alternatives for a port, side by side at the same traffic.
 *
 * @param port the port as it is
 */
public record Comparison(PortSnapshot port, List<Comparison.Group> groups) {

    /** The alternatives in one respect, such as the buffer policy. */
    public record Group(String title, List<Alternative> alternatives) {}

    /**
     * Solves the alternatives. One that no method can do gets the reason in place of figures.
     *
     * @throws SolverException if the port is offered no traffic
     * @throws CancellationException if cancelled
     */
    public static Comparison of(Solvers solvers, Recommenders recommenders, PortSnapshot port, Progress progress) {
        if (port.offeredLoad() == 0) {
            throw SolverException.refusal("The port is offered no traffic, so there is nothing to compare.");
        }
        Alternatives alternatives = new Alternatives(solvers, recommenders, port, Searches.steps(progress));
        List<Group> groups = new ArrayList<>();
        // With one class there is nothing to share, so every policy is FIFO.
        if (port.buffer().isPresent() && port.loadedRanks().length > 1) {
            groups.add(new Group("Buffer policy", alternatives.policies()));
        }
        if (!port.isSlotted()) {
            groups.add(new Group("Contention", alternatives.contentions()));
        }
        groups.add(new Group("Delay lines", alternatives.delayLines()));
        if (port.wavelengths() > 1) {
            groups.add(new Group("Wavelength conversion", alternatives.conversions()));
        }
        groups.add(new Group("Method", alternatives.methods()));
        groups.removeIf(group -> group.alternatives().isEmpty());
        return new Comparison(port, List.copyOf(groups));
    }
}

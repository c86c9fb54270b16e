package org.erlux.solver.network;

import java.util.function.Function;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Contention;
import org.erlux.model.Trust;
import org.erlux.routing.NetworkLimits;

/** The reduced-load approximation for one-way reservation; see {@link FixedPoint}. */
final class FixedPointMethod implements NetworkMethod {
    /** Up to this many demands and links, a network whose ports are quick is solved in some 50 ms. */
    private static final int QUICK_DEMANDS = 3000;

    private static final int QUICK_LINKS = 250;
    private static final int QUICK_CHANNELS = 2000;

    @Override
    public String name() {
        return "fixed-point";
    }

    @Override
    public String description() {
        return "Solves each link by its port's method, under the load that the links upstream let through, until the"
                + " loads settle; approximate, as it takes the links to be independent.";
    }

    @Override
    public Applicability check(NetworkSnapshot network) {
        return NetworkLimits.objection(network)
                .<Applicability>map(Applicability.Refused::new)
                .orElseGet(() -> new Applicability.Applies(Trust.APPROXIMATE, isQuick(network)));
    }

    /** Priority among classes of unlike means takes a chain on each link, in each iteration. */
    private static boolean isQuick(NetworkSnapshot network) {
        boolean oneMean = network.classes().stream()
                        .map(each -> each.length().mean())
                        .distinct()
                        .count()
                <= 1;
        return network.demands().size() <= QUICK_DEMANDS
                && network.links().size() <= QUICK_LINKS
                && network.links().stream()
                        .map(NetworkSnapshot.Hop::port)
                        .allMatch(port -> port.channelsPerPool() <= QUICK_CHANNELS
                                && port.buffer().isEmpty()
                                && (oneMean
                                        || port.contention() == Contention.DROP
                                        || port.contention() == Contention.SEGMENT));
    }

    @Override
    public NetworkFigures solve(
            NetworkSnapshot network,
            Function<PortSnapshot, PortMethod> portMethods,
            Settings settings,
            Progress progress) {
        return new FigureWriter(SolvedNetwork.of(new NetworkTraffic(network), portMethods, settings, progress)).write();
    }
}

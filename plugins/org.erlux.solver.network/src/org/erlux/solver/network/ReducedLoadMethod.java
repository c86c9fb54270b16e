package org.erlux.solver.network;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.Contention;
import org.erlux.model.Trust;
import org.erlux.routing.NetworkLimits;
import org.erlux.solver.network.traffic.NetworkTraffic;

/** A method for one-way reservation that solves each link under what the links upstream let through. */
public abstract sealed class ReducedLoadMethod implements NetworkMethod permits StreamsMethod, FixedPointMethod {
    /** Up to this many demands and links, a network whose ports are quick is solved in some 50 ms. */
    private static final int QUICK_DEMANDS = 3000;

    private static final int QUICK_LINKS = 250;
    private static final int QUICK_CHANNELS = 2000;

    /** Where the iteration starts: the traffic as it would be if no link lost anything. */
    public abstract Equilibrium lossless(NetworkTraffic traffic);

    /** Each is left to the port's method, which honours or refuses it. */
    @Override
    public final Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    @Override
    public final Applicability check(NetworkSnapshot network) {
        return NetworkLimits.objection(network)
                .<Applicability>map(Applicability.Refused::new)
                .orElseGet(() -> new Applicability.Applies(Trust.APPROXIMATE, isQuick(network)));
    }

    /** Priority among classes of unlike means takes a chain on each link, in each iteration. */
    boolean isQuick(NetworkSnapshot network) {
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
                                && port.laterSettings().isEmpty()
                                && (oneMean
                                        || port.contention() == Contention.DROP
                                        || port.contention() == Contention.SEGMENT));
    }

    @Override
    public final boolean leavesOutPorts(NetworkSnapshot network, Function<PortSnapshot, PortMethod> portMethods) {
        // Most networks need not be routed to tell.
        if (network.links().stream().allMatch(link -> alwaysHasFormula(link.port()))) {
            return false;
        }
        NetworkTraffic traffic = new NetworkTraffic(network);
        return IntStream.range(0, traffic.linkCount())
                .filter(link -> traffic.uses(link) && !alwaysHasFormula(traffic.port(link)))
                .mapToObj(link -> LinkPort.loaded(traffic.port(link), traffic.unthinned(link)))
                .anyMatch(port -> canOnlyBeSimulated(port, portMethods));
    }

    private static boolean alwaysHasFormula(PortSnapshot port) {
        return port.buffer().isEmpty()
                && port.laterSettings().isEmpty()
                && port.contention() != Contention.OFFSET
                && port.traffic().stream().allMatch(Traffic.Poisson.class::isInstance);
    }

    private static boolean canOnlyBeSimulated(PortSnapshot port, Function<PortSnapshot, PortMethod> portMethods) {
        try {
            return LinkPort.needsSimulation(port, portMethods.apply(port));
        } catch (SolverException notEvenThat) {
            return false;
        }
    }

    @Override
    public final NetworkFigures solve(
            NetworkSnapshot network,
            Function<PortSnapshot, PortMethod> portMethods,
            Settings settings,
            Progress progress) {
        return SolvedNetwork.of(this, new NetworkTraffic(network), portMethods, settings, progress)
                .figures();
    }
}

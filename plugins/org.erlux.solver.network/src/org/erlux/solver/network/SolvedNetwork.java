package org.erlux.solver.network;

import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.text.Names;
import org.erlux.solver.network.traffic.NetworkTraffic;

/**
 * A network at its fixed point. A link whose port cannot be solved is set aside with the reason, and taken to lose
 * nothing, which is the safe side for the links after it.
 *
 * @param ports by link; null for one that no demand uses or that is set aside
 */
public record SolvedNetwork(
        NetworkTraffic traffic, LinkPort[] ports, Equilibrium state, SortedMap<Integer, String> failedLinks) {

    /** Picks the method of each port that demands use, and solves the network. */
    public static SolvedNetwork of(
            ReducedLoadMethod method,
            NetworkTraffic traffic,
            Function<PortSnapshot, PortMethod> portMethods,
            Settings settings,
            Progress progress) {
        SolvedNetwork start = lossless(method, traffic, portMethods, settings, progress);
        while (true) {
            try {
                Equilibrium state = start.state.with(start.ports, Equilibrium.FULL_PRECISION, progress);
                return new SolvedNetwork(traffic, start.ports, state, start.failedLinks);
            } catch (LinkException unsolved) {
                start.ports[unsolved.link()] = null;
                start.failedLinks.put(unsolved.link(), cannotHandle(unsolved.getMessage()));
            }
        }
    }

    /** Picks the method of each port that demands use, and takes nothing to be lost yet. */
    public static SolvedNetwork lossless(
            ReducedLoadMethod method,
            NetworkTraffic traffic,
            Function<PortSnapshot, PortMethod> portMethods,
            Settings settings,
            Progress progress) {
        LinkPort[] ports = new LinkPort[traffic.linkCount()];
        SortedMap<Integer, String> failed = new TreeMap<>();
        for (int link = 0; link < ports.length; link++) {
            progress.checkpoint(0);
            try {
                if (traffic.uses(link)) {
                    ports[link] = new LinkPort(traffic.port(link), traffic.unthinned(link), portMethods, settings);
                }
            } catch (SolverException unsolved) {
                failed.put(link, cannotHandle(unsolved.getMessage()));
            }
        }
        failOtherSharers(traffic, failed);
        return new SolvedNetwork(traffic, ports, method.lossless(traffic), failed);
    }

    /** A port that no demand crosses is not on its own either, if it shares converters with one that they do. */
    private static void failOtherSharers(NetworkTraffic traffic, SortedMap<Integer, String> failed) {
        List<NetworkSnapshot.Hop> links = traffic.network().links();
        BitSet switches = new BitSet();
        failed.keySet().stream()
                .map(links::get)
                .filter(link -> LinkPort.sharesConverters(link.port()))
                .forEach(link -> switches.set(link.from()));
        for (int link = 0; link < links.size(); link++) {
            PortSnapshot port = links.get(link).port();
            if (switches.get(links.get(link).from()) && LinkPort.sharesConverters(port) && port.offeredLoad() > 0) {
                failed.putIfAbsent(
                        link, "It shares its switch's converters with demands. Analyse by the method “simulation”.");
            }
        }
    }

    /** The figures, each with the trust that it has earned. */
    public NetworkFigures figures() {
        return new FigureWriter(this).write();
    }

    private static String cannotHandle(String reason) {
        return "No formula solves this port with the demands on it. " + Names.sentence(reason);
    }
}

package org.erlux.solver.network;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.text.Names;

/**
 * A network at its fixed point. A link whose port cannot be solved is set aside with the reason, and taken to lose
 * nothing, which is the safe side for the links after it.
 *
 * @param ports by link; null for one that no demand uses or that is set aside
 */
record SolvedNetwork(
        NetworkTraffic traffic, LinkPort[] ports, FixedPoint.State state, SortedMap<Integer, String> failedLinks) {

    static SolvedNetwork of(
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
        FixedPoint fixedPoint = new FixedPoint(traffic);
        while (true) {
            try {
                return new SolvedNetwork(
                        traffic, ports, fixedPoint.solve(ports, fixedPoint.noThinning(), progress), failed);
            } catch (FixedPoint.LinkException unsolved) {
                ports[unsolved.link()] = null;
                failed.put(unsolved.link(), cannotHandle(unsolved.getMessage()));
            }
        }
    }

    private static String cannotHandle(String reason) {
        return "The fixed point cannot handle this port. " + Names.capitalised(reason)
                + (reason.endsWith(".") ? "" : ".");
    }
}

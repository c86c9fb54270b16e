package org.erlux.analysis;

import java.util.List;
import java.util.function.Predicate;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Result;

/**
 * The results that a released method got wrong. Where a correction concerns a result, its mark is part of the result's
 * fingerprint, so one that was saved before the correction is stale and any other stays fresh. So is a recommendation
 * for a system that it concerns. Marks are saved in files: add rows, and change none.
 */
final class Corrections {
    /**
     * One correction.
     *
     * @param ports the ports, solved on their own, that it concerns
     * @param results which results for such a port or network were wrong
     */
    record Correction(
            String mark,
            Predicate<PortSnapshot> ports,
            Predicate<NetworkSnapshot> networks,
            Predicate<Result> results) {}

    private static final List<Correction> ALL = List.of(
            // The simulated total weighed the classes by their erlangs, and not by their bursts.
            new Correction(
                    "total",
                    port -> false,
                    Corrections::hasDemandsOfUnlikeMeans,
                    result -> "simulation".equals(result.getSolver())
                            && result.getTrafficClass() == null
                            && Metrics.LOSS.equals(result.getMetric())));

    private Corrections() {}

    static List<Correction> concerning(PortSnapshot port) {
        return ALL.stream().filter(each -> each.ports().test(port)).toList();
    }

    static List<Correction> concerning(NetworkSnapshot network) {
        return ALL.stream().filter(each -> each.networks().test(network)).toList();
    }

    /** The marks of all of some corrections. */
    static String marks(List<Correction> corrections) {
        return corrections.stream().map(each -> "+" + each.mark()).reduce("", String::concat);
    }

    /** The marks of those that concern a result. */
    static String marks(List<Correction> corrections, Result result) {
        return corrections.isEmpty()
                ? ""
                : marks(corrections.stream()
                        .filter(each -> each.results().test(result))
                        .toList());
    }

    private static boolean hasDemandsOfUnlikeMeans(NetworkSnapshot network) {
        return network.demands().stream()
                        .mapToInt(NetworkSnapshot.Flow::rank)
                        .distinct()
                        .mapToDouble(
                                rank -> network.classes().get(rank).length().mean())
                        .distinct()
                        .count()
                > 1;
    }
}

package org.erlux.analysis;

import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.analysis.solver.support.Totals;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.Subject;
import org.erlux.model.Trust;

/**
 * The results that a released method got wrong. Where a correction concerns a result, its mark is part of the result's
 * fingerprint, so one that was saved before the correction is stale and any other stays fresh. So is a recommendation
 * that holds such a result. Marks are saved in files: add rows, and change none.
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
            BiPredicate<Subject, Result> results) {}

    private static final List<Correction> ALL = List.of(
            // The simulated total weighed the classes by their erlangs, and not by their bursts.
            new Correction(
                    "total",
                    port -> false,
                    Corrections::hasDemandsOfUnlikeMeans,
                    (subject, result) -> "simulation".equals(result.getSolver())
                            && result.getTrafficClass() == null
                            && Metrics.LOSS.equals(result.getMetric())),
            // The offset times above a class left out the one that it states.
            new Correction(
                    "stated-offset",
                    OffsetCorrections::statesLongerOffset,
                    OffsetCorrections.onSomeLink(OffsetCorrections::statesLongerOffset)
                            .or(OffsetCorrections::leansOnStatedOffset),
                    (subject, result) -> Metrics.OFFSET.equals(result.getMetric()) || isAdvice(result, "offsets")),
            // So did a simulation of a network, and of a port if that class has no traffic there.
            new Correction(
                    "simulated-offset",
                    OffsetCorrections::leansOnIdleClass,
                    OffsetCorrections.onSomeLink(OffsetCorrections::leansOnIdleClass)
                            .or(OffsetCorrections::leansOnStatedOffset),
                    (subject, result) -> result.getTrust() == Trust.SIMULATED),
            // A simulation left a slotted port out of its routes, and so its processing time out of their offsets.
            new Correction(
                    "passed-over",
                    port -> false,
                    OffsetCorrections::passesOverProcessing,
                    (subject, result) -> result.getTrust() == Trust.SIMULATED),
            // A loss was called exact although the offset times did not give the priority that it assumes.
            new Correction(
                    "offset-priority",
                    OffsetCorrections::isNotIsolated,
                    OffsetCorrections::mayNotBeIsolated,
                    (subject, result) -> result.getTrust() == Trust.EXACT
                            && !Metrics.OFFSET.equals(result.getMetric())
                            && !(subject instanceof OutputPort port && port.getContention() != Contention.OFFSET)),
            // A network's figure was called exact although it left out demands whose ports could not be solved.
            new Correction(
                    "left-out",
                    port -> false,
                    Corrections::hasBufferOrOtherSources,
                    (subject, result) -> result.getTrust() == Trust.EXACT
                            && Objects.toString(result.getNote(), "").startsWith("It leaves out")),
            // A total throughput was derived from the total loss, which counts bursts and not erlangs.
            new Correction(
                    "throughput",
                    port -> port.contention() != Contention.DROP && !Totals.weighErlangs(port),
                    network -> false,
                    (subject, result) -> isAdvice(result, "load")),
            // By rounding, a burst that lost its head met the one before it again at the next port, and was lost.
            new Correction(
                    "trimmed",
                    port -> false,
                    network -> differ(network, port -> port.contention() == Contention.SEGMENT),
                    Corrections::isSimulatedByErlux),
            // A burst did not keep its wavelength through a port that could have converted it.
            new Correction(
                    "kept-wavelength",
                    port -> false,
                    network -> differ(network, port -> port.conversion() == Conversion.FULL),
                    Corrections::isSimulatedByErlux));

    private Corrections() {}

    static List<Correction> concerning(PortSnapshot port) {
        return ALL.stream().filter(each -> each.ports().test(port)).toList();
    }

    static List<Correction> concerning(NetworkSnapshot network) {
        return ALL.stream().filter(each -> each.networks().test(network)).toList();
    }

    /** The marks of those that concern a result. */
    static String marks(List<Correction> corrections, Subject subject, Result result) {
        return corrections.isEmpty() ? "" : marks(corrections, subject, List.of(result));
    }

    /** The marks of those that concern any result of a recommendation. */
    static String marks(List<Correction> corrections, Subject subject, Recommendation advice) {
        return marks(
                corrections,
                subject,
                Stream.concat(advice.getBefore().stream(), advice.getAfter().stream())
                        .toList());
    }

    private static String marks(List<Correction> corrections, Subject subject, List<Result> results) {
        String marks = "";
        for (Correction each : corrections) {
            for (Result result : results) {
                if (each.results().test(subject, result)) {
                    marks = marks.concat("+").concat(String.valueOf(each.mark()));
                    break;
                }
            }
        }
        return marks;
    }

    private static boolean isAdvice(Result result, String question) {
        return result.eContainer() instanceof Recommendation advice && question.equals(advice.getParameter());
    }

    private static boolean hasBufferOrOtherSources(NetworkSnapshot network) {
        return network.links().stream()
                .map(NetworkSnapshot.Hop::port)
                .anyMatch(port -> port.buffer().isPresent()
                        || !PortChecks.activeSources(port).stream().allMatch(Traffic.Poisson.class::isInstance));
    }

    private static boolean isSimulatedByErlux(Subject subject, Result result) {
        return "simulation".equals(result.getSolver());
    }

    /** Whether some ports of a network are of a kind and others are not. */
    private static boolean differ(NetworkSnapshot network, Predicate<PortSnapshot> kind) {
        return network.links().stream()
                        .map(link -> kind.test(link.port()))
                        .distinct()
                        .count()
                > 1;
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

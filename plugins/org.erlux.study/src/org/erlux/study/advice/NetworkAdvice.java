package org.erlux.study.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.SilentProgress;
import org.erlux.model.OutputPort;
import org.erlux.model.text.Names;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/** What the recommenders for networks share. */
public final class NetworkAdvice {
    private NetworkAdvice() {}

    /** Whether any class with a demand or a local source on a link has a target. */
    public static boolean hasTarget(NetworkSnapshot network) {
        IntStream ofDemands =
                network.demands().stream().filter(demand -> demand.load() > 0).mapToInt(NetworkSnapshot.Flow::rank);
        IntStream ofSources = network.links().stream()
                .flatMapToInt(link -> IntStream.of(link.port().loadedRanks()));
        return new Targets(network.classes())
                .existFor(IntStream.concat(ofDemands, ofSources).distinct().toArray());
    }

    /** Advice that passed over a port would not be safe. */
    public static void requireAllLinks(NetworkSnapshot network, Map<Integer, String> failedLinks) {
        failedLinks.entrySet().stream().min(Map.Entry.comparingByKey()).ifPresent(failed -> {
            throw SolverException.refusal(network.links().get(failed.getKey()).portName() + ": " + failed.getValue());
        });
    }

    /** A sentence on the demands that miss their targets now, which the losses of whole classes hide. */
    public static String describeMisses(NetworkSnapshot network, NetworkFigures present) {
        Targets targets = new Targets(network.classes());
        long missed = present.demands().values().stream()
                .filter(figures -> !targets.areMet(figures))
                .count();
        return missed == 0
                ? ""
                : "Before any change, the targets are missed by " + Names.count(missed, "demand") + ". ";
    }

    /** Sentences on the demand that stands worst against its target, and on those with no figures. */
    public static String describeDemands(NetworkSnapshot network, NetworkFigures figures) {
        Targets targets = new Targets(network.classes());
        String worst = figures.demands().entrySet().stream()
                .filter(demand -> targets.worstRatio(demand.getValue()) > 0)
                .max(Comparator.comparingDouble(demand -> targets.worstRatio(demand.getValue())))
                .map(demand -> " The worst demand is then “"
                        + network.demands().get(demand.getKey()).name() + "”: "
                        + targets.describeWorst(demand.getValue()) + ".")
                .orElse("");
        return worst
                + (figures.failedDemands().isEmpty()
                        ? ""
                        : " This leaves out "
                                + Names.count(figures.failedDemands().size(), "demand") + " that cannot be carried.");
    }

    /** Solves the network, or an alternative to it, with the user's settings. */
    public static NetworkFigures solve(
            Question<NetworkSnapshot> question,
            Candidate<NetworkMethod> method,
            NetworkSnapshot network,
            Progress progress) {
        Request request = question.request();
        return method.method().solve(network, question.solvers().portMethods(request), request.settings(), progress);
    }

    /** The figures that must meet the targets: those of the demands, and of the links that have local sources. */
    public static List<Figure> heldToTargets(
            Question<NetworkSnapshot> question, NetworkSnapshot network, NetworkFigures figures, Progress progress) {
        Solvers solvers = question.solvers();
        List<Figure> held = new ArrayList<>();
        figures.demands().values().forEach(held::addAll);
        for (int link = 0; link < network.links().size(); link++) {
            PortSnapshot port = network.links().get(link).port();
            if (port.offeredLoad() > 0) {
                held.addAll(
                        figures.links().containsKey(link)
                                ? figures.links().get(link)
                                : solvers.solve(
                                                port,
                                                solvers.forPorts(question.request()),
                                                new SilentProgress(progress))
                                        .figures());
            }
        }
        return held;
    }

    /** Gives each link's port its recommended number of wavelengths. */
    public static void setWavelengths(List<OutputPort> ports, List<Double> counts) {
        if (counts.size() != ports.size()) {
            throw SolverException.refusal("The recommendation does not have a value for each link. Ask for it again.");
        }
        for (int link = 0; link < ports.size(); link++) {
            ports.get(link).getWavelengths().setCount(counts.get(link).intValue());
        }
    }

    /** The figures of the network as a whole. */
    public static Solution solution(Candidate<NetworkMethod> method, NetworkFigures figures) {
        return new Solution(method.solver().id(), method.method().name(), figures.network());
    }
}

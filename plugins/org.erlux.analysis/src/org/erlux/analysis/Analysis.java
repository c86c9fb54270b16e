package org.erlux.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;

/**
 * An analysis of some part of a model. It is prepared on the thread that owns the model, where it takes its snapshots,
 * and can then run on any thread while the model is edited.
 */
public final class Analysis {
    private final Solvers solvers;
    private final Request request;
    private final Network network;
    private final List<TrafficClass> classes;
    private final Map<Subject, String> fingerprints = new IdentityHashMap<>();
    private final Map<OutputPort, PortSnapshot> ports = new LinkedHashMap<>();
    private final List<Failure> invalid = new ArrayList<>();
    private Networked networked;

    /** The network's snapshot, with the model's objects in the same order. */
    private record Networked(NetworkSnapshot snapshot, List<OutputPort> linkPorts, List<Demand> demands) {}

    /**
     * Prepares to analyse what the selected objects stand for: a port, the ports of a switch, or everything. Whatever
     * depends on demands brings in the whole network.
     */
    public Analysis(Solvers solvers, Inputs inputs, Collection<? extends EObject> selection, Request request) {
        this.solvers = solvers;
        this.request = request;
        this.network = inputs.network();
        this.classes = List.copyOf(network.getClasses());
        for (Subject subject : subjectsOf(inputs, selection)) {
            try {
                if (subject instanceof OutputPort port) {
                    ports.put(port, inputs.snapshot(port));
                    remember(inputs, List.of(port));
                } else {
                    prepareNetwork(inputs);
                }
            } catch (SolverException obstacle) {
                invalid.add(new Failure(subject, obstacle.getMessage(), true));
            }
        }
    }

    /** What would be solved for a selection: ports on their own, and the network if any of it depends on demands. */
    public static List<Subject> subjectsOf(Inputs inputs, Collection<? extends EObject> selection) {
        Network network = inputs.network();
        Set<Subject> subjects = new LinkedHashSet<>();
        for (EObject selected : selection) {
            EObject scope = selected instanceof TrafficClass ? network : selected;
            if (!network.getDemands().isEmpty() && (scope == network || scope instanceof Demand)) {
                subjects.add(network);
            }
            Models.portsOf(scope).forEach(port -> subjects.add(inputs.isNetworked(port) ? network : port));
        }
        return List.copyOf(subjects);
    }

    private void prepareNetwork(Inputs inputs) {
        networked = new Networked(
                inputs.networkSnapshot(), Models.networkPorts(network), List.copyOf(network.getDemands()));
        remember(inputs, List.of(network));
        remember(inputs, networked.linkPorts());
        remember(inputs, networked.demands());
    }

    private void remember(Inputs inputs, List<? extends Subject> subjects) {
        subjects.forEach(
                subject -> fingerprints.put(subject, inputs.fingerprint(subject).orElseThrow()));
    }

    /** Solves each subject in turn. One that fails does not stop the others, and Cancel keeps what is known. */
    public Outcome run(Progress progress) {
        Outcome outcome = new Outcome(network, classes, fingerprints);
        invalid.forEach(outcome::add);
        int steps = ports.size() + (networked == null ? 0 : 1);
        int step = 0;
        try {
            if (networked != null) {
                Progress own = progress.step(step++, steps);
                attempt(network, outcome, () -> solveNetwork(outcome, own));
            }
            for (Map.Entry<OutputPort, PortSnapshot> port : ports.entrySet()) {
                solvePort(port.getKey(), port.getValue(), outcome, progress.step(step++, steps));
            }
        } catch (CancellationException cancelled) {
            return outcome;
        }
        progress.report(1);
        return outcome;
    }

    private void solvePort(OutputPort port, PortSnapshot snapshot, Outcome outcome, Progress progress) {
        progress.checkpoint(0);
        attempt(port, outcome, () -> outcome.add(port, solvers.solve(snapshot, request, progress)));
    }

    private void solveNetwork(Outcome outcome, Progress progress) {
        NetworkSnapshot snapshot = networked.snapshot();
        Candidate<NetworkMethod> chosen = solvers.choose(snapshot, request);
        Request forPorts = solvers.forPorts(request);
        Map<PortMethod, String> portMethodNames = Collections.synchronizedMap(new IdentityHashMap<>());
        Function<PortSnapshot, PortMethod> portMethods = port -> {
            Candidate<PortMethod> own = solvers.choose(port, forPorts);
            portMethodNames.put(
                    own.method(), own.solver().id() + ":" + own.method().name());
            return own.method();
        };
        NetworkFigures found = chosen.method().solve(snapshot, portMethods, request.settings(), progress);
        Function<List<Figure>, Solution> solution =
                figures -> new Solution(chosen.solver().id(), chosen.method().name(), figures);
        outcome.add(network, solution.apply(Solvers.explained(chosen, request, found.network())));
        found.links()
                .forEach((link, figures) -> outcome.add(
                        networked.linkPorts().get(link),
                        new Solution(
                                chosen.solver().id(),
                                chosen.method().name(),
                                figures,
                                Optional.ofNullable(found.portMethods().get(link))
                                        .map(portMethodNames::get))));
        found.demands()
                .forEach((demand, figures) -> outcome.add(networked.demands().get(demand), solution.apply(figures)));
        found.failedLinks()
                .forEach((link, reason) ->
                        outcome.add(new Failure(networked.linkPorts().get(link), reason, true)));
        found.failedDemands()
                .forEach((demand, reason) ->
                        outcome.add(new Failure(networked.demands().get(demand), reason, true)));
        for (int link = 0; link < snapshot.links().size(); link++) {
            if (!found.links().containsKey(link) && !found.failedLinks().containsKey(link)) {
                OutputPort port = networked.linkPorts().get(link);
                PortSnapshot alone = snapshot.links().get(link).port();
                attempt(port, outcome, () -> outcome.add(port, solvers.solve(alone, forPorts, progress)));
            }
        }
    }

    private static void attempt(Subject subject, Outcome outcome, Runnable work) {
        Failure.attempt(subject, work).ifPresent(outcome::add);
    }
}

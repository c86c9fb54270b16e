package org.erlux.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.query.Models;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.Validation;

/**
 * What a model gives its solvers as it stands now: problems, snapshots and fingerprints, each worked out once when
 * first asked for. Use it on the thread that owns the model, and make a new one after a change.
 */
public final class Inputs {
    private final Network network;
    private final Map<OutputPort, String> portPrints = new HashMap<>();
    private List<Problem> problems;
    private Map<Element, Problem> firstErrors;
    private Set<OutputPort> linkedPorts;
    private Snapshots snapshots;
    private NetworkSnapshot networkSnapshot;
    private String networkPrint;

    public Inputs(Network network) {
        this.network = network;
    }

    public Network network() {
        return network;
    }

    /** Every problem of the model, errors first. */
    public List<Problem> problems() {
        if (problems == null) {
            problems = Validation.check(network);
        }
        return problems;
    }

    /** Whether a subject's figures come from solving the whole network: all but a port that no demand can reach. */
    public boolean isNetworked(Subject subject) {
        if (!(subject instanceof OutputPort)) {
            return true;
        }
        if (linkedPorts == null) {
            linkedPorts = new HashSet<>();
            network.getLinks().forEach(link -> linkedPorts.add(link.getFrom()));
        }
        return !network.getDemands().isEmpty() && linkedPorts.contains(subject);
    }

    /** The first error that keeps a subject from being analysed. */
    public Optional<Problem> obstacle(Subject subject) {
        if (isNetworked(subject)) {
            return firstErrors().values().stream().findFirst();
        }
        return portObstacle((OutputPort) subject);
    }

    private Optional<Problem> portObstacle(OutputPort port) {
        if (firstErrors().isEmpty()) {
            return Optional.empty();
        }
        return Stream.of(List.of(port, port.eContainer()), Models.sourcesOf(port), network.getClasses())
                .flatMap(List::stream)
                .map(firstErrors::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private Map<Element, Problem> firstErrors() {
        if (firstErrors == null) {
            firstErrors = new LinkedHashMap<>();
            problems().stream()
                    .filter(problem -> problem.isError() && !(problem.element() instanceof Study))
                    .forEach(error -> firstErrors.putIfAbsent(error.element(), error));
        }
        return firstErrors;
    }

    /**
     * A port with its local sources.
     *
     * @throws SolverException if the port is invalid
     */
    public PortSnapshot snapshot(OutputPort port) {
        requireNo(portObstacle(port));
        return snapshots().of(port);
    }

    /**
     * The whole network.
     *
     * @throws SolverException if any of it is invalid
     */
    public NetworkSnapshot networkSnapshot() {
        if (networkSnapshot == null) {
            requireNo(obstacle(network));
            networkSnapshot = snapshots().ofNetwork();
        }
        return networkSnapshot;
    }

    private static void requireNo(Optional<Problem> obstacle) {
        if (obstacle.isPresent()) {
            throw SolverException.refusal(obstacle.get().describe());
        }
    }

    private Snapshots snapshots() {
        if (snapshots == null) {
            snapshots = new Snapshots(network);
        }
        return snapshots;
    }

    /** The digest of what a subject's figures depend on; empty while that is invalid or not in the model. */
    public Optional<String> fingerprint(Subject subject) {
        if (Models.networkOf(subject) != network || obstacle(subject).isPresent()) {
            return Optional.empty();
        }
        if (!isNetworked(subject)) {
            return Optional.of(
                    portPrints.computeIfAbsent((OutputPort) subject, port -> Fingerprint.of(snapshot(port))));
        }
        if (networkPrint == null) {
            networkPrint = Fingerprint.of(networkSnapshot());
        }
        return Optional.of(networkPrint);
    }

    /** The digest of what a recommendation on a subject depends on: its inputs and the loss targets. */
    public Optional<String> fingerprintWithTargets(Subject subject) {
        return fingerprint(subject).map(inputs -> Fingerprint.withTargets(inputs, network.getClasses()));
    }
}

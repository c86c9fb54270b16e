package org.erlux.analysis;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.query.Circuits;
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
    private final Map<OutputPort, List<Corrections.Correction>> portCorrections = new HashMap<>();
    private List<Problem> problems;
    private Map<Element, Problem> firstErrors;
    private Map<Subject, Integer> portPositions;
    private Map<Subject, Integer> demandPositions;
    private List<Corrections.Correction> networkCorrections;
    private Snapshots snapshots;
    private NetworkSnapshot networkSnapshot;
    private String networkPrint;
    private Boolean circuitsOnLinks;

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
        return (!network.getDemands().isEmpty() || hasCircuitsOnLinks()) && position(subject) != null;
    }

    /** A source's circuits depend on the length of its port's link, and on the link that shares its spectrum. */
    private boolean hasCircuitsOnLinks() {
        if (circuitsOnLinks == null) {
            circuitsOnLinks = Circuits.areSwitchedIn(network)
                    && network.getLinks().stream()
                            .anyMatch(link -> link.getFrom() != null
                                    && !Models.sourcesOf(link.getFrom()).isEmpty());
        }
        return circuitsOnLinks;
    }

    /** The index of a port or demand in the network's snapshot; null if it is not there. */
    private Integer position(Subject subject) {
        if (subject instanceof OutputPort) {
            if (portPositions == null) {
                portPositions = positions(Models.networkPorts(network));
            }
            return portPositions.get(subject);
        }
        if (demandPositions == null) {
            demandPositions = positions(network.getDemands());
        }
        return demandPositions.get(subject);
    }

    private static Map<Subject, Integer> positions(List<? extends Subject> subjects) {
        Map<Subject, Integer> positions = new IdentityHashMap<>(subjects.size());
        subjects.forEach(subject -> positions.put(subject, positions.size()));
        return positions;
    }

    /** The first error that keeps a subject from being analysed. */
    public Optional<Problem> obstacle(Subject subject) {
        if (isNetworked(subject)) {
            return firstErrors().isEmpty()
                    ? Optional.empty()
                    : Optional.of(firstErrors.values().iterator().next());
        }
        return portObstacle((OutputPort) subject);
    }

    private Optional<Problem> portObstacle(OutputPort port) {
        if (firstErrors().isEmpty()) {
            return Optional.empty();
        }
        List<Network> ofCircuits = Circuits.areSwitchedIn(network) ? List.of(network) : List.of();
        return Stream.concat(Stream.of(port), Models.sharersOf(port).stream())
                .flatMap(each -> Stream.of(
                        List.of(each, each.eContainer()), Models.sourcesOf(each), network.getClasses(), ofCircuits))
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
        // Two ports or demands can change places and leave the snapshot as it was.
        return Optional.of(subject == network ? networkPrint : networkPrint + "/" + position(subject));
    }

    /** What a fresh result adds to its subject's fingerprint, which must exist: the corrections that it postdates. */
    String revision(Subject subject, Result result) {
        return Corrections.marks(corrections(subject), subject, result);
    }

    private List<Corrections.Correction> corrections(Subject subject) {
        if (!isNetworked(subject)) {
            return portCorrections.computeIfAbsent(
                    (OutputPort) subject, port -> Corrections.concerning(snapshot(port)));
        }
        if (networkCorrections == null) {
            networkCorrections = Corrections.concerning(networkSnapshot());
        }
        return networkCorrections;
    }

    /** The digest of what advice on a subject depends on: its inputs, the loss targets, and whose pins routes are. */
    public Optional<String> fingerprintWithTargets(Subject subject) {
        return fingerprint(subject)
                .map(inputs -> Fingerprint.withTargets(
                        isNetworked(subject) ? inputs + Fingerprint.ofRecommendedRoutes(networkSnapshot()) : inputs,
                        network.getClasses()));
    }

    /** The fingerprint that a fresh recommendation on a subject has: that of the advice, and of its corrections. */
    public Optional<String> fingerprint(Subject subject, Recommendation recommendation) {
        return fingerprintWithTargets(subject)
                .map(advice -> advice + Corrections.marks(corrections(subject), subject, recommendation));
    }
}

package org.erlux.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.Demand;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Result;
import org.erlux.model.Subject;
import org.erlux.model.Switch;

/**
 * Migrates the results of a network that do not say which link or demand they were found for. Each gets the position
 * that its subject has now, unless the links of its switch seem to have changed ports since; those are left stale.
 */
final class ResultPositions {
    /** A loss as saved. A demand of one hop has that of its link, to the last digit. */
    private record Loss(EObject origin, EObject trafficClass, Double value) {}

    private final String unplaced;
    private final Map<Loss, List<Demand>> demandsByLoss = new HashMap<>();

    private ResultPositions(String unplaced) {
        this.unplaced = unplaced;
    }

    static void migrate(Network network) {
        network.getResults().stream()
                .map(result -> String.valueOf(result.getFingerprint()))
                .findFirst()
                .ifPresent(print -> new ResultPositions(print).place(network));
    }

    private void place(Network network) {
        for (int index = 0; index < network.getDemands().size(); index++) {
            Demand demand = network.getDemands().get(index);
            for (Result result : unplacedResults(demand)) {
                demandsByLoss
                        .computeIfAbsent(lossOf(demand.getSource(), result), loss -> new ArrayList<>())
                        .add(demand);
            }
            place(demand, index);
        }
        Map<EObject, List<Link>> leaving = network.getLinks().stream()
                .filter(link -> link.getFrom() != null && link.getTo() != null)
                .collect(Collectors.groupingBy(link -> link.getFrom().eContainer()));
        leaving.values().removeIf(links -> !areUnmoved(links));
        for (int index = 0; index < network.getLinks().size(); index++) {
            OutputPort port = network.getLinks().get(index).getFrom();
            if (port != null && leaving.containsKey(port.eContainer())) {
                place(port, index);
            }
        }
    }

    /** The demands of one hop tell; where they do not, links are taken to have been made in the order of the ports. */
    private boolean areUnmoved(List<Link> links) {
        List<Optional<Boolean>> evidence =
                links.stream().map(link -> leadsWhereItDid(link, links)).toList();
        if (evidence.contains(Optional.of(false))) {
            return false;
        }
        List<OutputPort> ports = ((Switch) links.get(0).getFrom().eContainer()).getOutputPorts();
        List<Integer> unproved = links.stream()
                .filter(link -> evidence.get(links.indexOf(link)).isEmpty())
                .map(link -> ports.indexOf(link.getFrom()))
                .toList();
        return unproved.equals(unproved.stream().sorted().toList());
    }

    private Optional<Boolean> leadsWhereItDid(Link link, List<Link> siblings) {
        return unplacedResults(link.getFrom()).stream()
                .filter(result -> result.getValue() != null && result.getValue() > 0)
                .flatMap(result ->
                        demandsByLoss.getOrDefault(lossOf(link.getFrom().eContainer(), result), List.of()).stream())
                .filter(demand -> siblings.stream().anyMatch(sibling -> endsAt(sibling, demand)))
                .map(demand -> endsAt(link, demand))
                .reduce(Boolean::logicalOr);
    }

    private static boolean endsAt(Link link, Demand demand) {
        return link.getTo().eContainer() == demand.getDestination();
    }

    private static Loss lossOf(EObject origin, Result result) {
        return new Loss(origin, result.getTrafficClass(), result.getValue());
    }

    private List<Result> unplacedResults(Subject subject) {
        return subject.getResults().stream()
                .filter(result -> unplaced.equals(result.getFingerprint()))
                .toList();
    }

    private void place(Subject subject, int position) {
        unplacedResults(subject).forEach(result -> result.setFingerprint(unplaced + "/" + position));
    }
}

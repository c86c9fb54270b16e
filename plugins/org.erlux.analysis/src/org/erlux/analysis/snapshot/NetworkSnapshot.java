package org.erlux.analysis.snapshot;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.erlux.model.Routing;

/**
 * Everything that the figures of a valid network depend on. Switches, links and demands are given by their index in
 * the model, and names are for messages only.
 */
public record NetworkSnapshot(
        List<ClassSnapshot> classes,
        Routing routing,
        List<String> switches,
        List<NetworkSnapshot.Hop> links,
        List<NetworkSnapshot.Flow> demands) {

    public NetworkSnapshot {
        classes = List.copyOf(classes);
        switches = List.copyOf(switches);
        links = List.copyOf(links);
        demands = List.copyOf(demands);
    }

    /** How it switches circuits, as its ports say; empty if it switches bursts, or has no link. */
    public Optional<CircuitSettings> circuits() {
        return links.isEmpty() ? Optional.empty() : links.get(0).port().circuits();
    }

    public NetworkSnapshot withLinks(List<Hop> others) {
        return new NetworkSnapshot(classes, routing, switches, others, demands);
    }

    public NetworkSnapshot withDemands(List<Flow> others) {
        return new NetworkSnapshot(classes, routing, switches, links, others);
    }

    /** With every link's port changed alike. */
    public NetworkSnapshot withPorts(UnaryOperator<PortSnapshot> change) {
        return withLinks(links.stream()
                .map(link -> link.withPort(change.apply(link.port())))
                .toList());
    }

    /**
     * A link with the port that it leaves. A port that has no link, but shares converters with one that has, comes
     * after the links as a hop from its switch to the same switch; no route takes it.
     *
     * @param portName such as "Core/out1"
     * @param length in kilometres
     * @param port with its local sources only
     */
    public record Hop(String portName, int from, int to, double length, PortSnapshot port) {
        public Hop withPort(PortSnapshot other) {
            return new Hop(portName, from, to, length, other);
        }
    }

    /**
     * A demand.
     *
     * @param load in erlangs
     * @param pinnedRoute the links, or empty for the shortest path
     * @param routeRecommended whether a recommendation pinned the route, and not the user; no figure may depend on it
     */
    public record Flow(
            String name,
            int source,
            int destination,
            int rank,
            double load,
            List<Integer> pinnedRoute,
            boolean routeRecommended) {
        public Flow {
            pinnedRoute = List.copyOf(pinnedRoute);
        }

        public Flow(String name, int source, int destination, int rank, double load, List<Integer> pinnedRoute) {
            this(name, source, destination, rank, load, pinnedRoute, false);
        }

        public Flow withLoad(double other) {
            return new Flow(name, source, destination, rank, other, pinnedRoute, routeRecommended);
        }

        public Flow withPinnedRoute(List<Integer> links) {
            return new Flow(name, source, destination, rank, load, links, routeRecommended);
        }
    }
}

package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Topology.Direction;
import org.erlux.importer.internal.topology.Topology.Edge;
import org.erlux.importer.internal.topology.Topology.Node;
import org.erlux.importer.internal.topology.Topology.Plane;
import org.erlux.importer.internal.topology.Topology.Point;

/** A {@link Topology} while a reader fills it in, nodes first. It turns the file's ids into indices. */
final class Draft {
    /** Coordinates beyond this are mistakes, and differences between them could overflow. */
    private static final double FARTHEST = 1e100;

    private final Notes notes;
    private final Map<String, Integer> indexById = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Flow> flows = new ArrayList<>();

    Draft(Notes notes) {
        this.notes = notes;
    }

    /** The point of two coordinates, if both are there. */
    static Optional<Point> point(Optional<Item> x, Optional<Item> y) {
        return x.flatMap(across -> y.map(down -> new Point(across.number(), down.number())));
    }

    void node(String id, String label, Optional<Point> position, int line) {
        Integer earlier = indexById.putIfAbsent(id, nodes.size());
        if (earlier != null) {
            throw ImportException.at(
                    line,
                    "the node " + Words.quote(id) + " is defined again, after line "
                            + nodes.get(earlier).line());
        }
        nodes.add(new Node(id, label, position, line));
    }

    void edge(Item from, Item to, Direction direction, Optional<Item> length) {
        edges.add(new Edge(
                index(from),
                index(to),
                direction,
                length.stream().mapToDouble(Item::amount).findFirst(),
                from.line()));
    }

    void flow(String id, Item source, Item destination, Item value) {
        flows.add(new Flow(id, index(source), index(destination), value.amount(), "", source.line()));
    }

    private int index(Item id) {
        Integer index = indexById.get(id.text());
        if (index == null) {
            throw ImportException.at(id.line(), "there is no node " + Words.quote(id.text()));
        }
        return index;
    }

    /** The plane of a format that does not say: degrees if every position could be, and otherwise the one given. */
    Plane degreesOr(Plane other) {
        if (!nodes.stream().flatMap(node -> node.position().stream()).allMatch(Point::isOnEarth)) {
            return other;
        }
        if (isSpread()) {
            notes.add(Note.Kind.ASSUMED, "The coordinates are degrees of longitude and latitude.");
        }
        return Plane.DEGREES;
    }

    private boolean isSpread() {
        return nodes.stream()
                .flatMap(node -> node.position().stream())
                .anyMatch(point -> point.x() != 0 || point.y() != 0);
    }

    Topology finish(String format, String name, String description, List<String> layers, Plane plane) {
        if (nodes.isEmpty()) {
            throw new ImportException("it is " + format + ", but has no nodes");
        }
        Limits.checkNetwork(nodes.size(), edges.size(), flows.size());
        // Programs that must write coordinates and have none put every node at the origin.
        boolean placed = isSpread();
        nodes.replaceAll(node -> placed && isPossible(node, plane)
                ? node
                : new Node(node.id(), node.label(), Optional.empty(), node.line()));
        return new Topology(format, name, description, layers, plane, nodes, edges, flows);
    }

    private boolean isPossible(Node node, Plane plane) {
        boolean possible = node.position()
                .map(point -> plane == Plane.DEGREES ? point.isOnEarth() : Math.hypot(point.x(), point.y()) < FARTHEST)
                .orElse(true);
        if (!possible) {
            notes.add(Note.Kind.DROPPED, "Coordinates that are off the map.", "line " + node.line());
        }
        return possible;
    }
}

package org.erlux.importer.internal.topology;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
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

    /** What Python, R and spreadsheets write for a missing number. */
    private static final Pattern UNKNOWN = Pattern.compile("(?i)[+-]?nan|na|n/a|none|null");

    private final Notes notes;
    private final Map<String, Integer> indexById = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Flow> flows = new ArrayList<>();
    private final Set<String> unusedNumbers = new LinkedHashSet<>();
    private final Set<Double> statedSlots = new TreeSet<>();
    private boolean ordered = true;

    Draft(Notes notes) {
        this.notes = notes;
    }

    /** The point of two coordinates, if both are there. */
    static Optional<Point> point(Optional<Item> x, Optional<Item> y) {
        Predicate<Item> known =
                value -> !isUnknown(value.text()) && !value.text().matches("(?i)[+-]?inf(inity)?");
        return x.filter(known)
                .flatMap(across -> y.filter(known).map(down -> new Point(across.number(), down.number())));
    }

    static boolean isUnknown(String value) {
        return UNKNOWN.matcher(value).matches();
    }

    /** The number of an edge's fibres. */
    static int fibres(String text, int line) {
        double count = Words.number(text, "the number of fibres", line);
        if (count < 1 || count > Limits.FIBRES || count % 1 != 0) {
            throw ImportException.at(
                    line,
                    "the number of fibres is " + Words.quote(text) + ", and must be whole, from 1 to " + Limits.FIBRES);
        }
        return (int) count;
    }

    /** The sum of some lengths as they were written, with no rounding error. */
    static double total(DoubleStream lengths) {
        return lengths.mapToObj(BigDecimal::valueOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    void node(String id, String label, Optional<Point> position, int line) {
        node(id, new Node(id, label, position, line));
    }

    /** Adds a node that the file's edges call by an id other than its own. */
    void node(String id, Node node) {
        Integer earlier = indexById.putIfAbsent(id, nodes.size());
        if (earlier != null) {
            throw ImportException.at(
                    node.line(),
                    "the node " + Words.quote(id) + " is defined again, after line "
                            + nodes.get(earlier).line());
        }
        nodes.add(node);
    }

    void edge(Item from, Item to, Direction direction, Optional<Item> length) {
        edge(from, to, direction, length.stream().mapToDouble(Item::amount).findFirst(), 1);
    }

    void edge(Item from, Item to, Direction direction, OptionalDouble length, int fibres) {
        if (Double.isInfinite(length.orElse(0))) {
            throw ImportException.at(from.line(), "the length is too large");
        }
        edges.add(new Edge(index(from), index(to), direction, length, fibres, from.line()));
    }

    /** Records an attribute of the edges that holds numbers and is not read. */
    void unusedNumber(String name) {
        unusedNumbers.add(name);
    }

    void statesSlots(double slots) {
        statedSlots.add(slots);
    }

    void nodesHaveNoOrder() {
        ordered = false;
    }

    boolean hasLengths() {
        return edges.stream().anyMatch(edge -> edge.length().isPresent());
    }

    ImportException noSuchLength(String attribute) {
        return new ImportException("no edge has the attribute " + Words.quote(attribute)
                + (unusedNumbers.isEmpty()
                        ? ""
                        : ". Those with numbers are: " + Words.few(List.copyOf(unusedNumbers))));
    }

    void flow(String id, Item source, Item destination, Item value) {
        flow(id, source, destination, value, "");
    }

    void flow(String id, Item source, Item destination, Item value, String trafficClass) {
        flows.add(new Flow(id, index(source), index(destination), value.amount(), trafficClass, source.line()));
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
        return new Topology(
                format,
                name,
                description,
                layers,
                plane,
                nodes,
                edges,
                flows,
                List.copyOf(unusedNumbers),
                List.copyOf(statedSlots),
                ordered);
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

package org.erlux.importer.internal.topology;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.TopologyOptions;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Units;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Topology.Direction;
import org.erlux.importer.internal.topology.Topology.Node;
import org.erlux.importer.internal.topology.Topology.Plane;
import org.erlux.importer.internal.topology.Topology.Point;

/** Makes a topology of what GML, GraphML and node-link JSON all hold: nodes and edges with named attributes. */
final class AttributedGraph {
    /** The names of a position in a drawing, which is never in degrees. */
    private static final String DRAWN_X = "drawn x";

    private static final String DRAWN_Y = "drawn y";

    /** The name that a reader gives to an edge's arrowheads, as GML has them: none, first, last or both. */
    static final String ARROW = "arrow";

    private static final String[] LONGITUDE = {"longitude", "lon", "long", "lng"};
    private static final String[] LATITUDE = {"latitude", "lat"};
    private static final String[] UNIT = {
        "length_units", "length_unit", "distance_units", "distance_unit", "units", "unit"
    };
    private static final List<String> LENGTH = List.of("length", "distance", "dist");

    /** An element, and which of its attributes have been put to use. */
    private record Attributes(Item element, Set<String> used) {
        Attributes(Item element) {
            this(element, new HashSet<>(Set.of("id", "source", "target", "directed", "hyperedge", ARROW)));
        }

        Optional<Item> take(String... names) {
            Optional<Item> found = element.find(names);
            found.ifPresent(attribute -> used.add(attribute.name()));
            return found;
        }
    }

    private final Item graph;
    private final Optional<Item> graphUnit;
    private final Optional<String> lengthAttribute;
    private final Notes notes;
    private final Draft draft;

    AttributedGraph(Item graph, TopologyOptions options, Notes notes) {
        this.graph = graph;
        graphUnit = graph.find(UNIT).filter(AttributedGraph::isOfLength);
        this.notes = notes;
        lengthAttribute = options.lengthAttribute().map(name -> Words.tidy(name).toLowerCase(Locale.ROOT));
        draft = new Draft(notes);
    }

    /** The attributes of a graph that are read. */
    static Stream<String> namesRead() {
        return Stream.concat(Stream.of("name", "description", "coordinates"), Stream.of(UNIT));
    }

    /** The one graph of a file that is read. */
    static Item first(List<Item> graphs, Notes notes) {
        if (graphs.isEmpty()) {
            throw new ImportException("it holds no graph");
        }
        graphs.stream()
                .skip(1)
                .forEach(other -> notes.add(Note.Kind.DROPPED, "Every graph but the first.", "line " + other.line()));
        return graphs.get(0);
    }

    static void noteGroup(Item group, Notes notes) {
        notes.add(Note.Kind.DROPPED, "Nodes that only group others.", group.textOf("label", "name", "id"));
    }

    /** The attributes of a node whose shape is drawn at some x and y. */
    static List<Item> drawnAt(Item shape) {
        return shape.find("x").isEmpty()
                ? List.of()
                : List.of(
                        Item.of(DRAWN_X, shape.textOf("x"), shape.line()),
                        Item.of(DRAWN_Y, shape.textOf("y"), shape.line()));
    }

    /** The arrowheads of an edge that has or lacks one at each end. */
    static Item arrow(boolean atSource, boolean atTarget, int line) {
        return Item.of(ARROW, atSource ? atTarget ? "both" : "first" : atTarget ? "last" : "none", line);
    }

    /** The topology, with the direction that an edge has if the graph does not call it directed. */
    Topology read(String format, Direction undirected) {
        return read(format, undirected, Plane.SCREEN, unused -> {});
    }

    /** As above, with the plane of coordinates that are not degrees, and a step that adds the demands. */
    Topology read(String format, Direction undirected, Plane flat, Consumer<Draft> demands) {
        Plane plane = nodes(flat);
        Direction byDefault = graph.says("directed") ? Direction.ONE_WAY : undirected;
        graph.all("edge").forEach(edge -> edge(new Attributes(edge), byDefault));
        if (lengthAttribute.isPresent() && !draft.hasLengths()) {
            throw draft.noSuchLength(lengthAttribute.get());
        }
        demands.accept(draft);
        return draft.finish(
                format,
                graph.textOf("network", "label", "name"),
                graph.textOf("description", "comment"),
                List.of(),
                plane);
    }

    private Plane nodes(Plane flat) {
        List<Item> nodes = graph.all("node");
        boolean geographic =
                nodes.stream().anyMatch(node -> node.find(LONGITUDE).isPresent());
        boolean plain =
                !geographic && nodes.stream().anyMatch(node -> node.find("x").isPresent());
        boolean numbered = areLabelsNumbersBesideNames(nodes);
        for (Item node : nodes) {
            Attributes attributes = new Attributes(node);
            String id = node.require("id").text();
            Optional<Point> position = geographic
                    ? Draft.point(attributes.take(LONGITUDE), attributes.take(LATITUDE))
                    : Draft.point(attributes.take(plain ? "x" : DRAWN_X), attributes.take(plain ? "y" : DRAWN_Y));
            String label = attributes.take("label", "name").map(Item::text).orElse("");
            if (numbered) {
                // NetworkX writes its own number as the id and the user's as the label, so traffic goes by the label.
                draft.node(
                        id,
                        new Node(label, attributes.take("name").map(Item::text).orElse(label), position, node.line()));
            } else {
                draft.node(id, label, position, node.line());
            }
            if (node.textOf("name").equals(label)) {
                attributes.take("name");
            }
            if (node.says("hyperedge")) {
                notes.add(
                        Note.Kind.ASSUMED,
                        "Each hyperedge pseudo-node, where links merely meet, is a switch like any other.",
                        "node " + id);
            }
            noteUnused(attributes);
        }
        if (geographic) {
            return Plane.DEGREES;
        }
        return plain && !graph.textOf("coordinates").equals("screen") ? draft.degreesOr(flat) : Plane.SCREEN;
    }

    private static boolean areLabelsNumbersBesideNames(List<Item> nodes) {
        return nodes.stream()
                                .map(node -> node.textOf("label"))
                                .filter(Words::isWhole)
                                .distinct()
                                .count()
                        == nodes.size()
                && nodes.stream().anyMatch(node -> node.find("name").isPresent());
    }

    private void edge(Attributes attributes, Direction byDefault) {
        Item edge = attributes.element();
        Direction direction = edge.find("directed").isEmpty()
                ? byDefault
                : edge.says("directed") ? Direction.ONE_WAY : Direction.BOTH_WAYS;
        String arrow = direction == Direction.ONE_WAY ? edge.textOf(ARROW) : "";
        if (arrow.equals("none") || arrow.equals("both")) {
            notes.add(Note.Kind.ASSUMED, "An edge drawn with no arrow, or with two, is a link each way.");
            direction = Direction.BOTH_WAYS;
        }
        boolean backward = arrow.equals("first");
        draft.edge(
                edge.require(backward ? "target" : "source"),
                edge.require(backward ? "source" : "target"),
                direction,
                length(attributes),
                attributes
                        .take("fibres", "fibers")
                        .map(count -> Draft.fibres(count.text(), count.line()))
                        .orElse(1));
        edge.find("slots")
                .or(() -> edge.find("wavelengths"))
                .filter(count -> Words.isWhole(count.text()))
                .ifPresent(count -> draft.statesSlots(Double.parseDouble(count.text())));
        noteUnused(attributes);
    }

    private OptionalDouble length(Attributes edge) {
        String[] names = lengthAttribute
                .map(Stream::of)
                .orElseGet(() -> Stream.concat(
                        LENGTH.stream(),
                        edge.element().children().stream().map(Item::name).filter(Units::namesLength)))
                .toArray(String[]::new);
        return edge.take(names).filter(given -> !Draft.isUnknown(given.text())).stream()
                .mapToDouble(given -> {
                    String number = given.text().replaceFirst(" ?km$", "");
                    String stated = edge.element()
                            .find(UNIT)
                            .filter(AttributedGraph::isOfLength)
                            .flatMap(own -> edge.take(own.name()))
                            .or(() -> graphUnit)
                            .map(Item::text)
                            .orElse("");
                    String unit = Units.ofLength(
                                    number.equals(given.text()) ? given.name() : "km", stated, given.line())
                            .orElse("kilometres");
                    notes.add(Note.Kind.ASSUMED, "An edge's " + Words.quote(given.name()) + " is in " + unit + ".");
                    return Units.kilometres(Words.amount(number, given.name(), given.line()), unit);
                })
                .findFirst();
    }

    /** A plain "unit" may be that of a capacity or a drawing. */
    private static boolean isOfLength(Item unit) {
        return unit.name().contains("_") || Units.isLength(unit.text());
    }

    private void noteUnused(Attributes attributes) {
        Item element = attributes.element();
        for (Item attribute : element.children()) {
            if (!attributes.used().contains(attribute.name())) {
                notes.add(
                        Note.Kind.DROPPED,
                        "Attributes that a model has no place for.",
                        element.name() + " " + attribute.name());
                if (element.name().equals("edge")
                        && Words.isDecimal(attribute.text().replaceFirst(" ?km$", ""))) {
                    draft.unusedNumber(attribute.name());
                }
            }
        }
    }
}

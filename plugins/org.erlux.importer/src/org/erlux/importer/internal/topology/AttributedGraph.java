package org.erlux.importer.internal.topology;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Topology.Direction;
import org.erlux.importer.internal.topology.Topology.Plane;

/** Makes a topology of what GML and GraphML both hold: nodes and edges with named attributes. */
final class AttributedGraph {
    private static final String[] LABEL = {"label", "name"};
    private static final String[] LONGITUDE = {"longitude", "lon", "long", "lng"};
    private static final String[] LATITUDE = {"latitude", "lat"};
    private static final String[] LENGTH = {"length", "distance", "dist"};
    private static final Set<String> USED = Stream.of(LABEL, LONGITUDE, LATITUDE, LENGTH, new String[] {
                "id", "x", "y", "hyperedge", "source", "target", "directed"
            })
            .flatMap(Stream::of)
            .collect(Collectors.toUnmodifiableSet());

    private AttributedGraph() {}

    static Topology read(String format, Item graph, Notes notes) {
        Draft draft = new Draft(notes);
        boolean geographic =
                graph.all("node").stream().anyMatch(node -> node.find(LONGITUDE).isPresent());
        for (Item node : graph.all("node")) {
            String id = node.require("id").text();
            draft.node(
                    id,
                    node.textOf(LABEL),
                    geographic
                            ? Draft.point(node.find(LONGITUDE), node.find(LATITUDE))
                            : Draft.point(node.find("x"), node.find("y")),
                    node.line());
            if (node.says("hyperedge")) {
                notes.add(
                        Note.Kind.ASSUMED,
                        "Each hyperedge pseudo-node, where links merely meet, is a switch like any other.",
                        "node " + id);
            }
            noteUnused(node, notes);
        }
        boolean directedByDefault = graph.says("directed");
        for (Item edge : graph.all("edge")) {
            boolean directed = edge.find("directed").isPresent() ? edge.says("directed") : directedByDefault;
            Optional<Item> length = edge.find(LENGTH);
            length.ifPresent(given ->
                    notes.add(Note.Kind.ASSUMED, "An edge's " + Words.quote(given.name()) + " is in kilometres."));
            draft.edge(
                    edge.require("source"),
                    edge.require("target"),
                    directed ? Direction.ONE_WAY : Direction.BOTH_WAYS,
                    length);
            noteUnused(edge, notes);
        }
        return draft.finish(
                format,
                graph.textOf("network", "label", "name"),
                graph.textOf("description", "comment"),
                List.of(),
                geographic ? Plane.DEGREES : Plane.SCREEN);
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

    private static void noteUnused(Item element, Notes notes) {
        for (Item attribute : element.children()) {
            boolean edgeLabel =
                    element.name().equals("edge") && attribute.name().equals("label");
            if (edgeLabel || !USED.contains(attribute.name())) {
                notes.add(
                        Note.Kind.DROPPED,
                        "Attributes that a model has no place for.",
                        element.name() + " " + attribute.name());
            }
        }
    }
}

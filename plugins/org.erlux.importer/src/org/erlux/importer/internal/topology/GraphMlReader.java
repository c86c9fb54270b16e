package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.erlux.importer.Note;
import org.erlux.importer.TopologyOptions;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.topology.Topology.Direction;

/** Reads GraphML, by turning its keyed data into the named attributes that GML has. */
final class GraphMlReader {
    private static final List<String> ELEMENTS = List.of("graph", "node", "edge");

    private final Set<String> linked = new HashSet<>();
    private final Map<String, String> nameByKey = new HashMap<>();
    private final Map<String, List<Item>> defaultsByElement = new HashMap<>();
    private final Notes notes;

    private GraphMlReader(Item root, Notes notes) {
        this.notes = notes;
        for (Item key : root.all("key")) {
            String name = key.textOf("attr.name", "yfiles.type", "id").toLowerCase(Locale.ROOT);
            nameByKey.put(key.require("id").text(), name);
            // A key that does not say what it is for is for all.
            String domain = key.textOf("for");
            for (String element : domain.isEmpty() || domain.equals("all") ? ELEMENTS : List.of(domain)) {
                key.find("default")
                        .ifPresent(value -> defaultsByElement
                                .computeIfAbsent(element, absent -> new ArrayList<>())
                                .add(Item.of(name, value.text(), value.line())));
            }
        }
        root.descendants()
                .filter(item -> item.name().equals("edge"))
                .forEach(edge -> Collections.addAll(linked, edge.textOf("source"), edge.textOf("target")));
        defaultsByElement.forEach((element, defaults) -> Limits.checkItems(
                defaults.size()
                        * root.descendants()
                                .filter(item -> item.name().equals(element))
                                .count(),
                "values"));
    }

    static Topology read(Item root, TopologyOptions options, Notes notes) {
        GraphMlReader reader = new GraphMlReader(root, notes);
        Item graph = AttributedGraph.first(root.all("graph"), notes);
        List<Item> parts = reader.attributes(graph);
        reader.collect(graph, false, parts);
        return new AttributedGraph(new Item("graph", "", graph.line(), parts), options, notes)
                .read("GraphML", Direction.BOTH_WAYS);
    }

    /** Gathers the nodes and edges of a graph, and of the graphs within its nodes, each with its own edgedefault. */
    private void collect(Item graph, boolean directedOutside, List<Item> parts) {
        boolean directed = graph.find("edgedefault")
                .map(value -> value.text().equalsIgnoreCase("directed"))
                .orElse(directedOutside);
        for (Item element : graph.children()) {
            if (element.name().equals("node") || element.name().equals("edge")) {
                List<Item> attributes = attributes(element);
                attributes.add(Item.of("directed", String.valueOf(directed), element.line()));
                Item part = new Item(element.name(), "", element.line(), attributes);
                if (part.name().equals("node")
                        && !element.all("graph").isEmpty()
                        && !linked.contains(part.textOf("id"))) {
                    AttributedGraph.noteGroup(part, notes);
                } else {
                    parts.add(part);
                }
                for (Item nested : element.all("graph")) {
                    notes.add(
                            Note.Kind.MERGED,
                            "Graphs within nodes are part of the one network.",
                            "line " + nested.line());
                    collect(nested, directed, parts);
                }
            } else if (element.name().equals("hyperedge")) {
                notes.add(Note.Kind.DROPPED, "Hyperedges, since a link has two ends.", "line " + element.line());
            }
        }
    }

    /** An element's own attributes, then its data, then the defaults: the first of a name is the one that counts. */
    private List<Item> attributes(Item element) {
        List<Item> attributes = new ArrayList<>();
        Stream.of("id", "source", "target", "directed")
                .flatMap(name -> element.find(name).stream())
                .forEach(attributes::add);
        for (Item data : element.all("data")) {
            String key = data.require("key").text();
            attributes.add(new Item(
                    nameByKey.getOrDefault(key, key.toLowerCase(Locale.ROOT)), data.text(), data.line(), List.of()));
            data.descendants().flatMap(GraphMlReader::fromYed).forEach(attributes::add);
        }
        attributes.addAll(defaultsByElement.getOrDefault(element.name(), List.of()));
        return attributes;
    }

    /** The editor yEd keeps labels, positions and arrowheads in markup of its own. */
    private static Stream<Item> fromYed(Item markup) {
        return switch (markup.name()) {
            case "nodelabel", "edgelabel" -> Stream.of(new Item("label", markup.text(), markup.line(), List.of()));
            case "geometry" -> AttributedGraph.drawnAt(markup).stream();
            case "arrows" ->
                Stream.of(AttributedGraph.arrow(
                        !markup.textOf("source").matches("none|"),
                        !markup.textOf("target").matches("none|"),
                        markup.line()));
            default -> Stream.empty();
        };
    }
}

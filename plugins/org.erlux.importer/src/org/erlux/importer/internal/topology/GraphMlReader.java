package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;

/** Reads GraphML, by turning its keyed data into the named attributes that GML has. */
final class GraphMlReader {
    private final Map<String, String> nameByKey = new HashMap<>();
    private final Map<String, List<Item>> defaultsByElement = new HashMap<>();
    private final Notes notes;

    private GraphMlReader(Item root, Notes notes) {
        this.notes = notes;
        for (Item key : root.all("key")) {
            String name = key.textOf("attr.name", "yfiles.type", "id").toLowerCase(Locale.ROOT);
            nameByKey.put(key.require("id").text(), name);
            key.find("default")
                    .ifPresent(value -> defaultsByElement
                            .computeIfAbsent(key.textOf("for"), element -> new ArrayList<>())
                            .add(new Item(name, value.text(), value.line(), List.of())));
        }
        defaultsByElement.forEach((element, defaults) -> Limits.checkItems(
                defaults.size()
                        * root.descendants()
                                .filter(item -> item.name().equals(element))
                                .count(),
                "values"));
    }

    static Topology read(Item root, Notes notes) {
        GraphMlReader reader = new GraphMlReader(root, notes);
        Item graph = AttributedGraph.first(root.all("graph"), notes);
        List<Item> parts = reader.attributes(graph);
        boolean directed = graph.textOf("edgedefault").equalsIgnoreCase("directed");
        parts.add(0, new Item("directed", String.valueOf(directed), graph.line(), List.of()));
        reader.collect(graph, parts);
        return AttributedGraph.read("GraphML", new Item("graph", "", graph.line(), parts), notes);
    }

    /** Gathers the nodes and edges of a graph, and of the graphs within its nodes. */
    private void collect(Item graph, List<Item> parts) {
        for (Item element : graph.children()) {
            if (element.name().equals("node") || element.name().equals("edge")) {
                parts.add(new Item(element.name(), "", element.line(), attributes(element)));
                for (Item nested : element.all("graph")) {
                    notes.add(
                            Note.Kind.MERGED,
                            "Graphs within nodes are part of the one network.",
                            "line " + nested.line());
                    collect(nested, parts);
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

    /** The editor yEd keeps a node's label and position in markup of its own. */
    private static Stream<Item> fromYed(Item markup) {
        return switch (markup.name()) {
            case "nodelabel" -> Stream.of(new Item("label", markup.text(), markup.line(), List.of()));
            case "geometry" -> Stream.concat(markup.find("x").stream(), markup.find("y").stream());
            default -> Stream.empty();
        };
    }
}

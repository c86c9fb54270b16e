package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.TopologyOptions;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Topology.Direction;
import org.erlux.importer.internal.topology.Topology.Plane;

/** Reads node-link JSON, as NetworkX, XLRON, TopoHub, D3 and Flex Net Sim write it. */
final class NodeLinkReader {
    private static final Map<String, String> SYNONYMS =
            Map.of("src", "source", "from", "source", "dst", "target", "to", "target", "destination", "target");

    /** NetworkX's key tells parallel edges apart, which their order does as well. */
    private static final Set<String> REWRITTEN = Set.of("id", "source", "target", "pos", "key");

    private final Item root;
    private final Notes notes;

    private NodeLinkReader(Item root, Notes notes) {
        this.root = root;
        this.notes = notes;
    }

    static Topology read(Item root, TopologyOptions options, Notes notes) {
        return new NodeLinkReader(root, notes).read(options);
    }

    private Topology read(TopologyOptions options) {
        if (!root.all("adjacency").isEmpty()
                || !root.all("links").isEmpty() && !root.all("edges").isEmpty()) {
            throw new ImportException("it does not have one list of “links” or “edges”. Write it as node-link data");
        }
        List<Item> edges = Stream.concat(root.all("links").stream(), root.all("edges").stream())
                .toList();
        List<Item> parts = new ArrayList<>();
        // Flex Net Sim, which writes src and dst, has one-way links and does not say so.
        boolean directed = root.find("directed").isPresent()
                ? root.says("directed")
                : edges.stream().anyMatch(edge -> edge.find("src").isPresent());
        parts.add(Item.of("directed", String.valueOf(directed), root.line()));
        for (Item holder :
                Stream.concat(root.all("graph").stream(), Stream.of(root)).toList()) {
            AttributedGraph.namesRead()
                    .flatMap(name -> holder.find(name).stream())
                    .forEach(parts::add);
        }
        List<Item> nodes = root.all("nodes");
        List<String> ids = new ArrayList<>();
        for (Item node : nodes) {
            ids.add(idOf(node, ids.size()));
            parts.add(node(node, ids.get(ids.size() - 1)));
        }
        List<Item> plain = edges.stream().map(NodeLinkReader::withUsualNames).toList();
        UnaryOperator<String> end = ends(plain, ids, nodes);
        plain.forEach(edge -> parts.add(edge(edge, end)));
        Direction undirected = root.says("multigraph") ? Direction.BOTH_WAYS : Direction.BOTH_WAYS_MAYBE_LISTED_TWICE;
        return new AttributedGraph(new Item("graph", "", root.line(), parts), options, notes)
                .read("node-link JSON", undirected, Plane.CHART, this::demands);
    }

    /** A node may be its id alone, and one with no id goes by its place in the list. */
    private static String idOf(Item node, int place) {
        String id = node.text().isEmpty() ? joined(node, "id") : node.text();
        return id.isEmpty() ? String.valueOf(place) : id;
    }

    /** A tuple, such as the id of a node of a grid, is an array. To Python, the ids 1 and 1.0 are the same. */
    private static String joined(Item holder, String name) {
        return holder.all(name).stream()
                .map(part -> part.text().replaceFirst("^(\\d++)\\.0++$", "$1"))
                .collect(Collectors.joining(", "));
    }

    private static Item node(Item node, String id) {
        List<Item> attributes = kept(node);
        attributes.add(Item.of("id", id, node.line()));
        List<Item> position = node.all("pos");
        if (position.size() == 2) {
            attributes.add(Item.of("x", position.get(0).text(), node.line()));
            attributes.add(Item.of("y", position.get(1).text(), node.line()));
        } else {
            attributes.addAll(position);
        }
        return new Item("node", "", node.line(), attributes);
    }

    private static Item withUsualNames(Item edge) {
        if (edge.find("source").isPresent() && edge.find("target").isPresent()) {
            return edge;
        }
        return new Item(
                edge.name(),
                "",
                edge.line(),
                edge.children().stream()
                        .map(each -> new Item(
                                SYNONYMS.getOrDefault(each.name(), each.name()),
                                each.text(),
                                each.line(),
                                each.children()))
                        .toList());
    }

    /** Old NetworkX and D3 give an edge's ends by their places in the list of nodes, and some programs by name. */
    private UnaryOperator<String> ends(List<Item> edges, List<String> ids, List<Item> nodes) {
        Set<String> ends = edges.stream()
                .flatMap(edge -> Stream.of(joined(edge, "source"), joined(edge, "target")))
                .collect(Collectors.toSet());
        if (new HashSet<>(ids).containsAll(ends)) {
            return UnaryOperator.identity();
        }
        if (ids.stream().noneMatch(Words::isWhole)
                && ends.stream().allMatch(end -> Words.isWhole(end) && Integer.parseInt(end) < ids.size())) {
            notes.add(Note.Kind.ASSUMED, "The edges give their ends by their place among the nodes, from 0.");
            return end -> ids.get(Integer.parseInt(end));
        }
        Map<String, String> idByName = new HashMap<>();
        IntStream.range(0, ids.size())
                .forEach(node -> idByName.put(nodes.get(node).textOf("name"), ids.get(node)));
        return idByName.size() == ids.size()
                        && !idByName.containsKey("")
                        && idByName.keySet().containsAll(ends)
                        && ends.stream().noneMatch(Words::isWhole)
                ? idByName::get
                : UnaryOperator.identity();
    }

    private static Item edge(Item edge, UnaryOperator<String> end) {
        List<Item> attributes = kept(edge);
        Stream.of("source", "target")
                .forEach(name -> attributes.add(Item.of(name, end.apply(joined(edge, name)), edge.line())));
        return new Item("edge", "", edge.line(), attributes);
    }

    private static List<Item> kept(Item element) {
        return element.children().stream()
                .filter(attribute -> !REWRITTEN.contains(attribute.name()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** TopoHub keeps a value for each destination's id under each source's id. Others keep a list. */
    private void demands(Draft draft) {
        for (Item demands : Stream.concat(root.all("graph", "demands").stream(), root.all("demands").stream())
                .toList()) {
            if (!demands.text().isEmpty()) {
                notes.add(
                        Note.Kind.WARNING,
                        "The file's “demands” do not name their ends, and are dropped. Give them as a traffic file.");
            }
            if (demands.children().stream().anyMatch(child -> !child.text().isEmpty())) {
                Item listed = withUsualNames(demands);
                draft.flow(
                        "",
                        listed.require("source"),
                        listed.require("target"),
                        listed.require("load", "erlangs", "traffic", "value", "volume"),
                        listed.textOf("class", "priority"));
                continue;
            }
            for (Item source : demands.children()) {
                for (Item target : source.children()) {
                    draft.flow(
                            "",
                            Item.of("source", source.name(), target.line()),
                            Item.of("target", target.name(), target.line()),
                            Item.of("the demand", target.text(), target.line()));
                }
            }
        }
    }
}

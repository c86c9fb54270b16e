package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.erlux.importer.ImportException;
import org.erlux.importer.TopologyOptions;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Topology.Direction;
import org.erlux.importer.internal.topology.Topology.Plane;

/** Reads NetworkX's default edge list, in which two nodes are followed by a Python dictionary of attributes. */
final class NetworkXEdgeList {
    private static final Pattern LINK =
            Pattern.compile("(?m)^\\h*+([^\\s#,;{]++)[\\h,;]++([^\\s,;{]++)[\\h,;]++\\{(.*)}\\h*+$");
    private static final Pattern ATTRIBUTE = Pattern.compile("'([^']++)':\\h*+(?:np\\.\\w++\\()?+('[^']*+'|[^,)]++)");

    private NetworkXEdgeList() {}

    static boolean recognises(String text) {
        return text.lines()
                .filter(NetworkXEdgeList::holdsLink)
                .findFirst()
                .filter(LINK.asMatchPredicate())
                .isPresent();
    }

    private static boolean holdsLink(String line) {
        return !line.isBlank() && !line.stripLeading().startsWith("#");
    }

    static Topology read(String text, TopologyOptions options, Notes notes) {
        Map<String, Item> nodes = new LinkedHashMap<>();
        List<Item> edges = new ArrayList<>();
        long items = 0;
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            String written = lines.next();
            if (holdsLink(written)) {
                Item edge = edge(written, line);
                edges.add(edge);
                items += edge.children().size();
                Limits.checkItems(items, "values");
                Stream.of("source", "target")
                        .map(edge::textOf)
                        .forEach(id -> nodes.putIfAbsent(
                                id,
                                new Item(
                                        "node",
                                        "",
                                        edge.line(),
                                        List.of(Item.of("id", id, edge.line()), Item.of("label", id, edge.line())))));
            }
        }
        List<Item> parts = new ArrayList<>(nodes.values());
        if (nodes.keySet().stream().allMatch(Words::isWhole)) {
            parts.sort(Comparator.comparingInt(node -> Integer.parseInt(node.textOf("id"))));
        }
        parts.addAll(edges);
        return new AttributedGraph(new Item("graph", "", 1, parts), options, notes)
                .read("an edge list", Direction.BOTH_WAYS_MAYBE_LISTED_TWICE, Plane.SCREEN, Draft::nodesHaveNoOrder);
    }

    private static Item edge(String written, int line) {
        Matcher link = LINK.matcher(written);
        if (!link.matches()) {
            throw ImportException.at(line, "there is " + Words.quote(written) + " where two nodes and a {…} belong");
        }
        List<Item> attributes = new ArrayList<>();
        attributes.add(Item.of("source", Words.tidy(link.group(1)), line));
        attributes.add(Item.of("target", Words.tidy(link.group(2)), line));
        ATTRIBUTE
                .matcher(link.group(3))
                .results()
                .limit(Limits.ITEMS)
                .forEach(pair -> attributes.add(Item.of(
                        Words.tidy(pair.group(1)).toLowerCase(Locale.ROOT),
                        Words.tidy(pair.group(2).replace("'", "")),
                        line)));
        return new Item("edge", "", line, attributes);
    }
}

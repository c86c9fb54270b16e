package org.erlux.importer.internal.export;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes node-link JSON, with the edges under "edges" as NetworkX has them. */
public final class NodeLinkWriter {
    private NodeLinkWriter() {}

    public static String write(ExportedGraph graph) {
        Map<String, Object> file = new LinkedHashMap<>();
        file.put("directed", true);
        file.put("multigraph", graph.hasParallelArcs());
        file.put("graph", graph.attributes());
        file.put(
                "nodes",
                IntStream.range(0, graph.nodes().size())
                        .mapToObj(
                                node -> joined(Map.of("id", node), graph.nodes().get(node)))
                        .toList());
        file.put(
                "edges",
                graph.arcs().stream()
                        .map(arc -> joined(
                                new TreeMap<>(Map.of("source", arc.source(), "target", arc.target())),
                                arc.attributes()))
                        .toList());
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(file) + "\n";
    }

    private static Map<String, Object> joined(Map<String, ?> first, Map<String, ?> rest) {
        Map<String, Object> all = new LinkedHashMap<>(first);
        all.putAll(rest);
        return all;
    }
}

package org.erlux.importer.internal.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.text.Names;

/**
 * A model's topology as a directed graph, whose attributes are strings, integers and doubles.
 *
 * @param nodes the attributes of each node, whose id is its index
 */
public record ExportedGraph(
        Map<String, Object> attributes, List<Map<String, Object>> nodes, List<ExportedGraph.Arc> arcs) {
    /** A link. */
    public record Arc(int source, int target, Map<String, Object> attributes) {}

    /** The graph of a model, with degrees where any switch has them and otherwise the diagram's positions. */
    public static ExportedGraph of(Network network) throws IOException {
        if (network.getSwitches().isEmpty()) {
            throw new IOException("The model has no switches to export.");
        }
        boolean geographic = network.getSwitches().stream().anyMatch(ExportedGraph::hasDegrees);
        Map<String, Object> attributes = new LinkedHashMap<>();
        attributes.put("name", Names.storable(Names.of(network)));
        if (network.getDescription() != null) {
            attributes.put("description", Names.storable(network.getDescription()));
        }
        if (!geographic) {
            attributes.put("coordinates", "screen");
        }
        SwitchNames names = SwitchNames.of(network);
        Map<Object, Integer> index = indices(network);
        List<Map<String, Object>> nodes = network.getSwitches().stream()
                .map(node -> node(node, names.get(index.get(node)), geographic))
                .toList();
        List<Arc> arcs = new ArrayList<>();
        for (Link link : network.getLinks()) {
            if (link.getFrom() == null || link.getTo() == null || !Double.isFinite(link.getLength())) {
                throw new IOException("The link " + Names.of(link) + " lacks an end or a valid length. Fix it first.");
            }
            Map<String, Object> values = new LinkedHashMap<>();
            values.put("length", link.getLength());
            values.put("fibres", link.getFrom().getFibres());
            if (link.getFrom().getWavelengths() != null) {
                values.put("wavelengths", link.getFrom().getWavelengths().getCount());
            }
            arcs.add(new Arc(
                    index.get(link.getFrom().eContainer()),
                    index.get(link.getTo().eContainer()),
                    values));
        }
        return new ExportedGraph(attributes, nodes, arcs);
    }

    static Map<Object, Integer> indices(Network network) {
        Map<Object, Integer> index = new HashMap<>();
        network.getSwitches().forEach(node -> index.put(node, index.size()));
        return index;
    }

    private static Map<String, Object> node(Switch node, String name, boolean geographic) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("name", name);
        if (hasDegrees(node)) {
            values.put("longitude", node.getLongitude());
            values.put("latitude", node.getLatitude());
        } else if (!geographic && node.getX() != null && node.getY() != null) {
            values.put("x", node.getX().doubleValue());
            values.put("y", node.getY().doubleValue());
        }
        return values;
    }

    private static boolean hasDegrees(Switch node) {
        return node.getLongitude() != null
                && node.getLatitude() != null
                && Double.isFinite(node.getLongitude() + node.getLatitude());
    }

    boolean hasParallelArcs() {
        return arcs.stream()
                        .map(arc -> List.of(arc.source(), arc.target()))
                        .distinct()
                        .count()
                < arcs.size();
    }
}

package org.erlux.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.eclipse.emf.ecore.EObject;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.model.Link;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;

/** Places switches with ELK's layered algorithm. */
final class NetworkLayout {
    private static final double NODE_SPACING = 50;
    private static final double LAYER_SPACING = 90;

    /** Above this many switches ELK is asked to be quick rather than thorough. */
    private static final int LARGE = 150;

    /** A layout takes up to seconds and a drawing is made on every edit, so the last one is kept. */
    private static Map.Entry<Graph, List<Point>> last;

    /** Nodes by their sizes, and the neighbours of each. */
    private record Graph(List<Rect> sizes, List<Set<Integer>> neighbours) {}

    private NetworkLayout() {}

    /** The centre of each of some switches, from the origin, given the links among them. */
    static synchronized List<Point> of(List<Switch> switches, Function<Switch, Rect> sizeOf, List<Link> links) {
        Map<EObject, Integer> index = new HashMap<>();
        List<Set<Integer>> neighbours = new ArrayList<>();
        for (Switch node : switches) {
            index.put(node, index.size());
            neighbours.add(new TreeSet<>());
        }
        for (Link link : links) {
            Integer from = index.get(Models.enclosing(link.getFrom(), Switch.class));
            Integer to = index.get(Models.enclosing(link.getTo(), Switch.class));
            if (from != null && to != null && !from.equals(to)) {
                neighbours.get(from).add(to);
                neighbours.get(to).add(from);
            }
        }
        Graph graph = new Graph(switches.stream().map(sizeOf).toList(), neighbours);
        if (switches.size() == 1) {
            return List.of(graph.sizes().get(0).centre());
        }
        if (last == null || !last.getKey().equals(graph)) {
            last = Map.entry(graph, layOut(graph));
        }
        return last.getValue();
    }

    private static List<Point> layOut(Graph graph) {
        // Under OSGi ELK finds no algorithm by itself.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        root.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        root.setProperty(CoreOptions.PADDING, new ElkPadding(0));
        root.setProperty(CoreOptions.SPACING_NODE_NODE, NODE_SPACING);
        root.setProperty(CoreOptions.SPACING_EDGE_NODE, NODE_SPACING / 2);
        root.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, NODE_SPACING);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, LAYER_SPACING);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        if (graph.sizes().size() > LARGE) {
            root.setProperty(LayeredOptions.THOROUGHNESS, 1);
        }
        List<ElkNode> nodes = new ArrayList<>();
        for (Rect size : graph.sizes()) {
            ElkNode node = ElkGraphUtil.createNode(root);
            node.setDimensions(size.width(), size.height());
            nodes.add(node);
        }
        // Links run both ways, so each pair is given the direction of a breadth-first sweep, which keeps edges short.
        int[] order = sweepOrder(graph.neighbours());
        for (int from = 0; from < nodes.size(); from++) {
            for (int to : graph.neighbours().get(from)) {
                if (order[from] < order[to]) {
                    ElkGraphUtil.createSimpleEdge(nodes.get(from), nodes.get(to));
                }
            }
        }

        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
        return nodes.stream()
                .map(node -> new Point(
                        Math.rint(node.getX() + node.getWidth() / 2), Math.rint(node.getY() + node.getHeight() / 2)))
                .toList();
    }

    /** When each node is reached, from 1, by sweeping each component from its first node. */
    private static int[] sweepOrder(List<Set<Integer>> neighbours) {
        int[] order = new int[neighbours.size()];
        int reached = 0;
        Deque<Integer> frontier = new ArrayDeque<>();
        for (int start = 0; start < order.length; start++) {
            frontier.add(start);
            while (!frontier.isEmpty()) {
                int node = frontier.remove();
                if (order[node] == 0) {
                    order[node] = ++reached;
                    frontier.addAll(neighbours.get(node));
                }
            }
        }
        return order;
    }
}

package org.erlux.routing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.erlux.model.Routing;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/**
 * Switches and one-way links by index, and the shortest paths among them. Of paths that are equally short, the one with
 * the fewest hops is taken, and of those the one whose first differing link has the lower index. Neither names nor a
 * library's order of iteration have a say, so the routes are a function of what the fingerprint covers.
 */
final class LinkGraph {
    /** In a tree, the link into the root and into every switch that cannot be reached. */
    static final int NONE = -1;

    /** Sums of lengths this close differ by rounding alone, as 0.1 + 0.2 does from 0.3. */
    private static final double SAME_LENGTH = 1 + 1e-12;

    /** A link, with its length in kilometres. */
    record Arc(int from, int to, double length) {}

    private final Arc[] arcs;
    private final int[][] leaving;

    /** Null when routing by hops. */
    private final Graph<Integer, DefaultWeightedEdge> lengths;

    LinkGraph(int switches, List<Arc> links, Routing routing) {
        arcs = links.toArray(Arc[]::new);
        leaving = byEnd(switches, links.stream().mapToInt(Arc::from).toArray());
        lengths = routing == Routing.LENGTH ? weighted(switches, links) : null;
    }

    /** Under circuits, length decides among paths of equally few hops, as it does in {@link SimplePaths}. */
    static LinkGraph of(int switches, List<Arc> links, Routing routing, boolean circuits) {
        if (!circuits || routing == Routing.LENGTH) {
            return new LinkGraph(switches, links, routing);
        }
        double hop = 1 + links.stream().mapToDouble(Arc::length).sum();
        return new LinkGraph(
                switches,
                links.stream()
                        .map(arc -> new Arc(arc.from(), arc.to(), hop + arc.length()))
                        .toList(),
                Routing.LENGTH);
    }

    /** For each switch, in order, the links that have it as one given end. */
    static int[][] byEnd(int switches, int[] endOfLink) {
        int[] degree = new int[switches];
        Arrays.stream(endOfLink).forEach(node -> degree[node]++);
        int[][] links = new int[switches][];
        Arrays.setAll(links, node -> new int[degree[node]]);
        for (int link = endOfLink.length - 1; link >= 0; link--) {
            links[endOfLink[link]][--degree[endOfLink[link]]] = link;
        }
        return links;
    }

    private static Graph<Integer, DefaultWeightedEdge> weighted(int switches, List<Arc> links) {
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(0, switches).forEach(graph::addVertex);
        links.forEach(arc -> graph.setEdgeWeight(graph.addEdge(arc.from(), arc.to()), arc.length()));
        return graph;
    }

    /** The switch that a link leaves. */
    int from(int link) {
        return arcs[link].from();
    }

    /** For each switch, the last link of its shortest path from a source. */
    int[] tree(int source) {
        double[] distance = lengths == null ? null : distances(source);
        int[] linkInto = new int[leaving.length];
        Arrays.fill(linkInto, NONE);
        int[] queue = new int[leaving.length];
        int queued = 0;
        queue[queued++] = source;
        // Breadth first in link order, over the links that lie on some shortest path, is the rule for ties.
        for (int next = 0; next < queued; next++) {
            for (int link : leaving[queue[next]]) {
                Arc arc = arcs[link];
                if (arc.to() != source
                        && linkInto[arc.to()] == NONE
                        && (distance == null
                                || distance[arc.from()] + arc.length() <= distance[arc.to()] * SAME_LENGTH)) {
                    linkInto[arc.to()] = link;
                    queue[queued++] = arc.to();
                }
            }
        }
        return linkInto;
    }

    private double[] distances(int source) {
        SingleSourcePaths<Integer, DefaultWeightedEdge> paths = new DijkstraShortestPath<>(lengths).getPaths(source);
        return IntStream.range(0, leaving.length).mapToDouble(paths::getWeight).toArray();
    }
}

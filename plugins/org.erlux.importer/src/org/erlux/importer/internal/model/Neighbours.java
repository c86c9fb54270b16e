package org.erlux.importer.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.erlux.importer.internal.topology.Topology;
import org.erlux.importer.internal.topology.Topology.Point;

/** Guesses where the nodes with no coordinates are, from the nodes that they are linked to. */
final class Neighbours {
    private static final int SWEEPS = 30;

    private Neighbours() {}

    /**
     * Puts each node with no position at the mean of its neighbours.
     *
     * @param positions by node; one that is linked to none of them, however indirectly, stays without
     */
    static void fillIn(Map<Integer, Point> positions, List<Topology.Edge> edges) {
        Map<Integer, Set<Integer>> neighbours = new HashMap<>();
        for (Topology.Edge edge : edges) {
            neighbours.computeIfAbsent(edge.from(), node -> new TreeSet<>()).add(edge.to());
            neighbours.computeIfAbsent(edge.to(), node -> new TreeSet<>()).add(edge.from());
        }
        List<Integer> guessed = new ArrayList<>();
        Deque<Integer> frontier = new ArrayDeque<>(positions.keySet());
        while (!frontier.isEmpty()) {
            int node = frontier.remove();
            for (int next : neighbours.getOrDefault(node, Set.of())) {
                if (positions.putIfAbsent(next, positions.get(node)) == null) {
                    guessed.add(next);
                    frontier.add(next);
                }
            }
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int node : guessed) {
                List<Point> around =
                        neighbours.get(node).stream().map(positions::get).toList();
                positions.put(
                        node,
                        new Point(
                                around.stream().mapToDouble(Point::x).average().orElseThrow(),
                                around.stream().mapToDouble(Point::y).average().orElseThrow()));
            }
        }
    }
}

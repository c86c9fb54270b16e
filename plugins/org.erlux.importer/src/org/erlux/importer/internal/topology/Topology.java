package org.erlux.importer.internal.topology;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a network file holds, whatever its format.
 *
 * @param name empty if the file gives none, as is the description
 * @param layers the names of the layers, where there are several
 * @param unusedNumbers the edges' attributes or columns that hold numbers and were not read, and may be the lengths
 * @param statedSlots the different numbers of slots that its edges claim, lowest first
 * @param ordered whether the file gives the nodes an order, which a list of links alone does not
 */
public record Topology(
        String format,
        String name,
        String description,
        List<String> layers,
        Topology.Plane plane,
        List<Topology.Node> nodes,
        List<Topology.Edge> edges,
        List<Flow> flows,
        List<String> unusedNumbers,
        List<Double> statedSlots,
        boolean ordered) {

    /** The topology with every edge running both ways. */
    Topology undirected() {
        List<Edge> both = edges.stream()
                .map(edge -> edge.direction() != Direction.ONE_WAY
                        ? edge
                        : new Edge(
                                edge.from(),
                                edge.to(),
                                Direction.BOTH_WAYS_MAYBE_LISTED_TWICE,
                                edge.length(),
                                edge.fibres(),
                                edge.line()))
                .toList();
        return new Topology(
                format, name, description, layers, plane, nodes, both, flows, unusedNumbers, statedSlots, ordered);
    }

    /** What the nodes' coordinates mean. */
    public enum Plane {
        /** Longitude and latitude. */
        DEGREES,
        /** Any unit, with y rising downward. */
        SCREEN,
        /** Any unit, with y rising upward. */
        CHART
    }

    /** A position in the topology's {@link Plane}. */
    public record Point(double x, double y) {
        boolean isOnEarth() {
            return Math.abs(x) <= 180 && Math.abs(y) <= 90;
        }
    }

    /** A node, whose label is empty if it has none. */
    public record Node(String id, String label, Optional<Point> position, int line) {
        public String labelOrId() {
            return label.isEmpty() ? id : label;
        }
    }

    /** What the order of an edge's ends means. */
    public enum Direction {
        ONE_WAY,
        BOTH_WAYS,
        /** It runs both ways, but an edge listed the other way round is this one again. */
        BOTH_WAYS_MAYBE_LISTED_TWICE
    }

    /** An edge between nodes by their index, with its length in kilometres. */
    public record Edge(int from, int to, Direction direction, OptionalDouble length, int fibres, int line) {
        public Edge withLength(OptionalDouble other) {
            return new Edge(from, to, direction, other, fibres, line);
        }
    }
}

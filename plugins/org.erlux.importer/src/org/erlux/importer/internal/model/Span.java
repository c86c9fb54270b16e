package org.erlux.importer.internal.model;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.importer.internal.topology.Topology;
import org.erlux.importer.internal.topology.Topology.Direction;
import org.erlux.importer.internal.topology.Topology.Edge;
import org.erlux.importer.internal.topology.Topology.Plane;
import org.erlux.importer.internal.topology.Topology.Point;

/**
 * A one-way link to be made of all the edges that lead from one node to another.
 *
 * @param length in kilometres
 * @param name as notes list it
 */
record Span(int from, int to, int fibres, double length, String name) {
    /** The mean radius of the Earth, in kilometres. */
    private static final double EARTH_RADIUS = 6371.0088;

    private record Ends(int from, int to) {}

    /** The links of a topology, in the order in which their first edges come. */
    static List<Span> of(Topology topology, SwitchNames names, Notes notes) {
        Map<Ends, List<Edge>> carrying = new LinkedHashMap<>();
        for (Edge edge : topology.edges()) {
            if (edge.from() == edge.to()) {
                notes.add(Note.Kind.DROPPED, "Self-loops.", names.get(edge.from()) + " (line " + edge.line() + ")");
                continue;
            }
            carrying.computeIfAbsent(new Ends(edge.from(), edge.to()), ends -> new ArrayList<>())
                    .add(edge);
            if (edge.direction() != Direction.ONE_WAY) {
                carrying.computeIfAbsent(new Ends(edge.to(), edge.from()), ends -> new ArrayList<>())
                        .add(edge);
            }
        }
        List<Span> spans = new ArrayList<>();
        carrying.forEach((ends, edges) -> {
            // A pair of links that come of the same edges is listed once.
            Edge first = edges.get(0);
            String name = names.get(first.from())
                    + (first.direction() == Direction.ONE_WAY ? " → " : " – ")
                    + names.get(first.to());
            List<Edge> own = own(ends, edges, name, notes);
            spans.add(new Span(
                    ends.from(), ends.to(), fibres(own, name, notes), length(topology, own, name, notes), name));
        });
        warnOfMixedListing(topology, names, notes);
        return spans;
    }

    /** Of the edges that may be listed once each way, a link takes those of its own way, unless they are fewer. */
    private static List<Edge> own(Ends ends, List<Edge> edges, String name, Notes notes) {
        Predicate<Edge> maybeTwice = edge -> edge.direction() == Direction.BOTH_WAYS_MAYBE_LISTED_TWICE;
        Map<Boolean, List<Edge>> forward = edges.stream()
                .filter(maybeTwice)
                .collect(Collectors.partitioningBy(edge -> edge.from() == ends.from()));
        if (forward.containsValue(List.of())) {
            return edges;
        }
        notes.add(Note.Kind.MERGED, "A link listed once each way is one link each way.", name);
        boolean kept = forward.get(true).size() >= forward.get(false).size();
        if (!kept) {
            notes.add(
                    Note.Kind.WARNING,
                    "These links are listed more often one way than back. Both ways get the greater number.",
                    name);
        }
        Optional<Edge> measured =
                edges.stream().filter(edge -> edge.length().isPresent()).findFirst();
        // Where only one of the two rows has a length, it is that of both.
        return Stream.concat(edges.stream().filter(maybeTwice.negate()), forward.get(kept).stream())
                .map(edge -> edge.length().isPresent()
                        ? edge
                        : edge.withLength(measured.orElse(edge).length()))
                .toList();
    }

    /** Where most links are listed once each way, one that is listed once may be meant to go one way. */
    private static void warnOfMixedListing(Topology topology, SwitchNames names, Notes notes) {
        Set<Ends> listed = topology.edges().stream()
                .map(edge -> new Ends(edge.from(), edge.to()))
                .collect(Collectors.toSet());
        Map<Boolean, List<Edge>> listedTwice = topology.edges().stream()
                .filter(edge -> edge.direction() == Direction.BOTH_WAYS_MAYBE_LISTED_TWICE && edge.from() != edge.to())
                .collect(Collectors.partitioningBy(edge -> listed.contains(new Ends(edge.to(), edge.from()))));
        if (listedTwice.get(true).size() > listedTwice.get(false).size()) {
            listedTwice
                    .get(false)
                    .forEach(edge -> notes.add(
                            Note.Kind.WARNING,
                            "Most links are listed once each way. These are listed one way, and run both ways too.",
                            names.get(edge.from()) + " → " + names.get(edge.to())));
        }
    }

    private static long total(List<Edge> edges) {
        return edges.stream().mapToLong(Edge::fibres).sum();
    }

    private static int fibres(List<Edge> edges, String name, Notes notes) {
        long fibres = total(edges);
        Limits.checkFibres(fibres, name);
        if (edges.size() > 1) {
            notes.add(
                    Note.Kind.MERGED, "Parallel edges are the fibres of one link.", name + " (" + fibres + " fibres)");
        }
        return (int) fibres;
    }

    private static double length(Topology topology, List<Edge> edges, String name, Notes notes) {
        DoubleSummaryStatistics given =
                edges.stream().flatMapToDouble(edge -> edge.length().stream()).summaryStatistics();
        if (given.getCount() > 0) {
            if (given.getMin() < given.getMax()) {
                notes.add(Note.Kind.MERGED, "Parallel edges of unlike lengths have the shortest.", name);
            }
            return given.getMin();
        }
        Optional<Point> from = topology.nodes().get(edges.get(0).from()).position();
        Optional<Point> to = topology.nodes().get(edges.get(0).to()).position();
        if (topology.plane() != Plane.DEGREES) {
            notes.add(
                    Note.Kind.ASSUMED, "With no degrees to go by, links that the file gives no length have length 0.");
        } else if (from.isEmpty() || to.isEmpty()) {
            notes.add(Note.Kind.ASSUMED, "Links with an end that has no coordinates have length 0.", name);
        } else {
            notes.add(Note.Kind.ASSUMED, "Links that the file gives no length have their great-circle distance.");
            return Math.round(greatCircle(from.get(), to.get()) * 1000) / 1000.0;
        }
        return 0;
    }

    /** By the haversine formula, in strict arithmetic so that every machine writes the same file. */
    private static double greatCircle(Point from, Point to) {
        double haversine = haversine(to.y() - from.y())
                + StrictMath.cos(Math.toRadians(from.y()))
                        * StrictMath.cos(Math.toRadians(to.y()))
                        * haversine(to.x() - from.x());
        return 2 * EARTH_RADIUS * StrictMath.asin(Math.sqrt(Math.min(1, haversine)));
    }

    private static double haversine(double degrees) {
        double sine = StrictMath.sin(Math.toRadians(degrees) / 2);
        return sine * sine;
    }
}

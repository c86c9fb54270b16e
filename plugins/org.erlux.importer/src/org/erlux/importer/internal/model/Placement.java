package org.erlux.importer.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.topology.Topology;
import org.erlux.importer.internal.topology.Topology.Plane;
import org.erlux.importer.internal.topology.Topology.Point;
import org.erlux.model.Switch;

/**
 * Turns coordinates into positions in the diagram. Degrees are projected equirectangularly. The scale keeps most
 * switches clear of their nearest neighbour, and one that would still cover another moves to the nearest free place.
 */
final class Placement {
    /** The room that a switch needs, in pixels. */
    private static final int WIDTH = 112;

    private static final int HEIGHT = 56;

    /** The share of switches that the scale may leave too close to a neighbour. */
    private static final double CROWDED_SHARE = 0.25;

    private static final double SMALLEST_MAP = 800;

    /** A map's longer side is at most this many pixels times the square root of the number of switches. */
    private static final double LARGEST_MAP_FACTOR = 600;

    private static final int GRAIN = 8;

    /** A place in the diagram, in grains. */
    private record Spot(int x, int y) {}

    private final Set<Spot> covered = new HashSet<>();
    private final Map<Spot, Integer> fullRings = new HashMap<>();

    private Placement() {}

    /** Positions the switches whose nodes have coordinates, and those that are linked to them. */
    static void place(Topology topology, List<Switch> switches, Notes notes) {
        List<Integer> located = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        for (int node = 0; node < switches.size(); node++) {
            Switch each = switches.get(node);
            Optional<Point> position = topology.nodes().get(node).position();
            if (position.isEmpty()) {
                notes.add(Note.Kind.ASSUMED, "Switches with no coordinates are placed by their links.", each.getName());
                continue;
            }
            located.add(node);
            points.add(position.get());
            if (topology.plane() == Plane.DEGREES) {
                each.setLongitude(position.get().x());
                each.setLatitude(position.get().y());
            }
        }
        if (located.isEmpty()) {
            return;
        }
        List<Point> pixels = toPixels(project(points, topology.plane()));
        Map<Integer, Point> positions = new LinkedHashMap<>();
        IntStream.range(0, pixels.size()).forEach(index -> positions.put(located.get(index), pixels.get(index)));
        Neighbours.fillIn(positions, topology.edges());
        List<Switch> placed = positions.keySet().stream().map(switches::get).toList();
        new Placement()
                .spread(placed, List.copyOf(positions.values())).stream()
                        .filter(index -> index < located.size())
                        .forEach(index -> notes.add(
                                Note.Kind.ASSUMED,
                                "Switches on or near another's spot are drawn beside it.",
                                placed.get(index).getName()));
    }

    private static List<Point> project(List<Point> points, Plane plane) {
        if (plane != Plane.DEGREES) {
            return points.stream()
                    .map(point -> new Point(point.x(), plane == Plane.CHART ? -point.y() : point.y()))
                    .toList();
        }
        DoubleSummaryStatistics latitudes =
                points.stream().mapToDouble(Point::y).summaryStatistics();
        double squeeze = StrictMath.cos(Math.toRadians((latitudes.getMin() + latitudes.getMax()) / 2));
        double west = westernEdge(points);
        return points.stream()
                .map(point -> new Point((point.x() < west ? point.x() + 360 : point.x()) * squeeze, -point.y()))
                .toList();
    }

    /** The map is cut at the date line, unless the network lies around that and leaves half the world empty. */
    private static double westernEdge(List<Point> points) {
        double[] longitudes = points.stream().mapToDouble(Point::x).sorted().toArray();
        for (int index = 1; index < longitudes.length; index++) {
            if (longitudes[index] - longitudes[index - 1] > 180) {
                return longitudes[index];
            }
        }
        return longitudes[0];
    }

    private static List<Point> toPixels(List<Point> points) {
        DoubleSummaryStatistics across = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics down = points.stream().mapToDouble(Point::y).summaryStatistics();
        double extent = Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin());
        List<Point> unit = points.stream()
                .map(point -> extent == 0
                        ? new Point(0, 0)
                        : new Point((point.x() - across.getMin()) / extent, (point.y() - down.getMin()) / extent))
                .toList();
        double largest = LARGEST_MAP_FACTOR * Math.sqrt(points.size());
        double size = Math.max(SMALLEST_MAP, Math.min(largest, 1 / typicalClearance(unit)));
        return unit.stream()
                .map(point -> new Point(point.x() * size, point.y() * size))
                .toList();
    }

    /** The distance to the nearest other spot, in rooms of a switch, that most points have at least. */
    private static double typicalClearance(List<Point> points) {
        double[] xs = points.stream().mapToDouble(point -> point.x() / WIDTH).toArray();
        double[] ys = points.stream().mapToDouble(point -> point.y() / HEIGHT).toArray();
        double[] nearest = new double[xs.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int one = 0; one < xs.length; one++) {
            for (int other = 0; other < xs.length; other++) {
                double clearance = Math.max(Math.abs(xs[one] - xs[other]), Math.abs(ys[one] - ys[other]));
                if (clearance > 0 && clearance < nearest[one]) {
                    nearest[one] = clearance;
                }
            }
        }
        Arrays.sort(nearest);
        return nearest[(int) (CROWDED_SHARE * nearest.length)];
    }

    /** Sets the positions, and gives the indices of the switches that had to move. */
    private List<Integer> spread(List<Switch> switches, List<Point> pixels) {
        Spot[] spots = pixels.stream()
                .map(point -> new Spot((int) Math.round(point.x() / GRAIN), (int) Math.round(point.y() / GRAIN)))
                .toArray(Spot[]::new);
        // Those that fit go first, so that a moved switch pushes no other off its place.
        List<Integer> crowded = new ArrayList<>();
        for (int index = 0; index < spots.length; index++) {
            if (covered.contains(spots[index])) {
                crowded.add(index);
            } else {
                cover(spots[index]);
            }
        }
        for (int index : crowded) {
            spots[index] = freeSpotNear(spots[index]);
            cover(spots[index]);
        }
        int left = Stream.of(spots).mapToInt(Spot::x).min().orElseThrow();
        int top = Stream.of(spots).mapToInt(Spot::y).min().orElseThrow();
        for (int index = 0; index < spots.length; index++) {
            switches.get(index).setX((spots[index].x() - left) * GRAIN + WIDTH);
            switches.get(index).setY((spots[index].y() - top) * GRAIN + HEIGHT);
        }
        return crowded;
    }

    private void cover(Spot centre) {
        for (int x = 1 - WIDTH / GRAIN; x < WIDTH / GRAIN; x++) {
            for (int y = 1 - HEIGHT / GRAIN; y < HEIGHT / GRAIN; y++) {
                covered.add(new Spot(centre.x() + x, centre.y() + y));
            }
        }
    }

    /** Searches ever wider square rings, from the last one that had room for this spot. */
    private Spot freeSpotNear(Spot wanted) {
        for (int ring = fullRings.getOrDefault(wanted, 0) + 1; ; ring++) {
            Spot best = null;
            int nearest = Integer.MAX_VALUE;
            for (int along = -ring; along <= ring; along++) {
                for (int[] step : new int[][] {{along, ring}, {along, -ring}, {ring, along}, {-ring, along}}) {
                    Spot spot = new Spot(wanted.x() + step[0], wanted.y() + step[1]);
                    if (Math.abs(along) < nearest && !covered.contains(spot)) {
                        best = spot;
                        nearest = Math.abs(along);
                    }
                }
            }
            if (best != null) {
                return best;
            }
            fullRings.put(wanted, ring);
        }
    }
}

package org.erlux.diagram.shape;

import java.util.ArrayList;
import java.util.List;

/**
 * Straight segments through points: a line if it has a pen, and otherwise a filled polygon.
 *
 * @param fill null for a line
 * @param pen null for a polygon
 */
public record Trace(List<Point> points, Colour fill, Pen pen) implements Shape {
    private static final int CURVE_SEGMENTS = 24;
    private static final double ARROW_LENGTH = 9;
    private static final double ARROW_HALF_WIDTH = 4;

    public static Trace line(Pen pen, Point... points) {
        return new Trace(List.of(points), null, pen);
    }

    public static Trace polygon(Colour fill, Point... points) {
        return new Trace(List.of(points), fill, null);
    }

    /** A cubic Bézier curve. */
    public static Trace curve(Pen pen, Point start, Point first, Point second, Point end) {
        List<Point> points = new ArrayList<>();
        for (int segment = 0; segment <= CURVE_SEGMENTS; segment++) {
            double along = (double) segment / CURVE_SEGMENTS;
            Point middle = first.towards(second, along);
            points.add(start.towards(first, along)
                    .towards(middle, along)
                    .towards(middle.towards(second.towards(end, along), along), along));
        }
        return new Trace(points, null, pen);
    }

    public Point start() {
        return points.get(0);
    }

    public Point end() {
        return points.get(points.size() - 1);
    }

    /** The arrowhead for the end of this line. */
    public Trace arrowhead() {
        Point tip = end();
        Point before = points.get(points.size() - 2);
        double length = Math.max(before.distanceTo(tip), Double.MIN_NORMAL);
        double ux = (tip.x() - before.x()) / length;
        double uy = (tip.y() - before.y()) / length;
        Point base = tip.plus(-ux * ARROW_LENGTH, -uy * ARROW_LENGTH);
        return polygon(
                pen.colour(),
                tip.plus(ux, uy),
                base.plus(-uy * ARROW_HALF_WIDTH, ux * ARROW_HALF_WIDTH),
                base.plus(uy * ARROW_HALF_WIDTH, -ux * ARROW_HALF_WIDTH));
    }

    /** The distance from a point to the nearest segment. */
    public double distanceTo(Point point) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int index = 1; index < points.size(); index++) {
            Point from = points.get(index - 1);
            Point to = points.get(index);
            double dx = to.x() - from.x();
            double dy = to.y() - from.y();
            double along = ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy)
                    / Math.max(dx * dx + dy * dy, Double.MIN_NORMAL);
            nearest = Math.min(nearest, point.distanceTo(from.towards(to, Math.max(0, Math.min(1, along)))));
        }
        return nearest;
    }

    @Override
    public Rect bounds() {
        Rect bounds = Rect.between(start(), end());
        for (int index = 1; index < points.size() - 1; index++) {
            bounds = bounds.union(Rect.around(points.get(index), 0, 0));
        }
        return bounds.grown(pen == null ? 0 : pen.width() / 2);
    }

    @Override
    public void drawOn(Surface surface) {
        surface.draw(this);
    }
}

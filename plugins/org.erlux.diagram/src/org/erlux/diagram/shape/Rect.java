package org.erlux.diagram.shape;

import java.util.stream.Stream;

/** An upright rectangle. */
public record Rect(double x, double y, double width, double height) {
    public static Rect around(Point centre, double width, double height) {
        return new Rect(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    public static Rect between(Point corner, Point opposite) {
        return new Rect(
                Math.min(corner.x(), opposite.x()),
                Math.min(corner.y(), opposite.y()),
                Math.abs(corner.x() - opposite.x()),
                Math.abs(corner.y() - opposite.y()));
    }

    /** The smallest rectangle that holds all the others; empty and at the origin if there are none. */
    public static Rect enclosing(Stream<Rect> others) {
        return others.reduce(Rect::union).orElse(new Rect(0, 0, 0, 0));
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    public Point leftMiddle() {
        return new Point(x, y + height / 2);
    }

    public Point rightMiddle() {
        return new Point(right(), y + height / 2);
    }

    public Rect grown(double margin) {
        return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    public Rect moved(double dx, double dy) {
        return new Rect(x + dx, y + dy, width, height);
    }

    /** Moved by the least that brings it inside an area. If it is too large, its top left corner is inside. */
    public Rect movedInto(Rect area) {
        return new Rect(
                Math.max(area.x, Math.min(x, area.right() - width)),
                Math.max(area.y, Math.min(y, area.bottom() - height)),
                width,
                height);
    }

    public Rect times(double factor) {
        return new Rect(x * factor, y * factor, width * factor, height * factor);
    }

    public Rect union(Rect other) {
        return between(
                new Point(Math.min(x, other.x), Math.min(y, other.y)),
                new Point(Math.max(right(), other.right()), Math.max(bottom(), other.bottom())));
    }

    public boolean contains(Point point) {
        return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
    }

    public boolean contains(Rect other) {
        return other.x >= x && other.right() <= right() && other.y >= y && other.bottom() <= bottom();
    }

    public boolean intersects(Rect other) {
        return other.x <= right() && other.right() >= x && other.y <= bottom() && other.bottom() >= y;
    }

    /** Whether the straight line between two points touches this. */
    public boolean isCrossedBy(Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double aside = Math.abs((centre().x() - from.x()) * dy - (centre().y() - from.y()) * dx);
        return intersects(between(from, to)) && aside <= (width * Math.abs(dy) + height * Math.abs(dx)) / 2;
    }

    /** Where the line from a point inside to one outside crosses the edge. */
    public Point exit(Point inside, Point outside) {
        double dx = outside.x() - inside.x();
        double dy = outside.y() - inside.y();
        double acrossX = dx == 0 ? 1 : ((dx > 0 ? right() : x) - inside.x()) / dx;
        double acrossY = dy == 0 ? 1 : ((dy > 0 ? bottom() : y) - inside.y()) / dy;
        return inside.towards(outside, Math.max(0, Math.min(1, Math.min(acrossX, acrossY))));
    }
}

package org.erlux.ui.paint;

import org.erlux.diagram.Diagram;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;

/**
 * Which part of a diagram is on screen.
 *
 * @param origin where on the screen the diagram's origin lies
 */
public record Viewport(double zoom, Point origin) {
    public static final Viewport IDENTITY = new Viewport(1, new Point(0, 0));

    private static final double LEAST_ZOOM = 0.01;
    private static final double MOST_ZOOM = 4;

    /** The view that centres an area in a part of the screen, no larger than life. */
    public static Viewport fitting(Rect area, Rect screen) {
        double zoom = Math.max(
                LEAST_ZOOM,
                Math.min(
                        1,
                        Math.min(
                                screen.width() / Math.max(1, area.width()),
                                screen.height() / Math.max(1, area.height()))));
        return new Viewport(zoom, IDENTITY.origin).holding(area.centre(), screen.centre());
    }

    /** The view of a whole diagram in a part of the screen. */
    public static Viewport fitting(Diagram diagram, Rect screen) {
        double zoom = Math.max(LEAST_ZOOM, diagram.zoomToFit(screen.width(), screen.height()));
        return new Viewport(zoom, IDENTITY.origin).holding(diagram.middleAt(zoom), screen.centre());
    }

    public Point toScreen(Point point) {
        return origin.plus(point.x() * zoom, point.y() * zoom);
    }

    public Rect toScreen(Rect area) {
        return Rect.around(toScreen(area.centre()), area.width() * zoom, area.height() * zoom);
    }

    public Point toDiagram(Point screen) {
        return new Point((screen.x() - origin.x()) / zoom, (screen.y() - origin.y()) / zoom);
    }

    public Rect toDiagram(Rect screen) {
        return Rect.around(toDiagram(screen.centre()), screen.width() / zoom, screen.height() / zoom);
    }

    public Viewport panned(double dx, double dy) {
        return new Viewport(zoom, origin.plus(dx, dy));
    }

    /** Zooms to a new scale, keeping what is under a point of the screen where it is. */
    public Viewport zoomed(double wanted, Point fixed) {
        return new Viewport(Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, wanted)), origin).holding(toDiagram(fixed), fixed);
    }

    /** Pans so that a point of the diagram lies at a point of the screen. */
    public Viewport holding(Point point, Point screen) {
        return new Viewport(
                zoom, new Point(Math.rint(screen.x() - point.x() * zoom), Math.rint(screen.y() - point.y() * zoom)));
    }
}

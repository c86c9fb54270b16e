package org.erlux.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.edit.Reconnection;
import org.erlux.model.Link;
import org.erlux.model.TrafficClass;

/**
 * One thing in a diagram: what it stands for, where it can be clicked, and how it looks.
 *
 * @param area where it can be clicked; for an edge, the bounds of its line
 * @param extent everything that it paints
 */
public record Item(EObject object, Item.Role role, Rect area, Rect extent, List<Shape> shapes) {
    /** What can be done with an item. */
    public sealed interface Role {}

    /** The roles that need no more said. */
    public enum Plain implements Role {
        /** The body of the switch that a diagram is of. */
        FRAME,
        /** A port, source or switch, which can be moved. */
        NODE,
        /** A part of a node, or an entry of the legend. */
        PART,
        /** A recommendation, applied by a click. */
        ACTION,
        /** Only to be seen. */
        DECORATION
    }

    /**
     * A line that connects two things.
     *
     * @param start the end that dragging its start would move; null if it cannot be moved
     * @param end likewise for its end
     * @param bundle the links that share this line on a map seen from far out; otherwise none
     */
    public record Edge(Trace line, Reconnection start, Reconnection end, List<Link> bundle) implements Role {
        Edge(Trace line, Reconnection start, Reconnection end) {
            this(line, start, end, List.of());
        }
    }

    /** The mark of a class's threshold, which slides along the {@code track} of a buffer's places. */
    public record ThresholdMark(TrafficClass trafficClass, Rect track, int delayLines) implements Role {
        /** The threshold that the mark would stand for at an x. */
        public int placesAt(double x) {
            return (int) Math.max(0, Math.min(delayLines, Math.round((x - track.x()) / track.width() * delayLines)));
        }

        public double xOf(int places) {
            return track.x() + track.width() * Math.max(0, Math.min(places, delayLines)) / Math.max(1, delayLines);
        }
    }

    public static Item of(EObject object, Role role, Rect area, List<Shape> shapes) {
        Rect extent = area;
        for (Shape shape : shapes) {
            extent = extent.union(shape.bounds());
        }
        return new Item(object, role, area, extent, shapes);
    }

    static Item edge(EObject object, Edge edge, List<Shape> shapes) {
        return of(object, edge, edge.line().bounds(), shapes);
    }

    public static Item decoration(List<Shape> shapes) {
        return of(null, Plain.DECORATION, shapes.get(0).bounds(), shapes);
    }

    /** What a click on this item selects: its object, and any others that are drawn as the same line. */
    public List<EObject> objects() {
        return role instanceof Edge edge && !edge.bundle().isEmpty() ? List.copyOf(edge.bundle()) : List.of(object);
    }

    /** Whether a click at a point is on this item, where a line may be missed by {@code slack}. */
    public boolean isHit(Point point, double slack) {
        if (role instanceof Edge edge) {
            return area.grown(slack).contains(point) && edge.line().distanceTo(point) <= slack;
        }
        return role != Plain.DECORATION && area.contains(point);
    }

    /** The caption that shows the object's name, if one does. */
    public Optional<Caption> nameCaption() {
        return shapes.stream()
                .filter(Caption.class::isInstance)
                .map(Caption.class::cast)
                .findFirst();
    }
}

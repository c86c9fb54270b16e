package org.erlux.sirius.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Findings;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.Item;
import org.erlux.diagram.Scene;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Trace;
import org.erlux.model.ConverterPool;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.Link;
import org.erlux.model.OutputPort;
import org.erlux.model.Placed;
import org.erlux.model.Source;
import org.erlux.model.Switch;

/** Where things go in a Sirius diagram: where the built-in editor draws them, moved clear of the lists at the top. */
public final class Geometry {
    private static final Point SWITCH_ORIGIN = new Point(290, 120);
    private static final Point NETWORK_ORIGIN = new Point(10, 130);

    /** The room around the ports, which in Sirius lie inside their switch. */
    private static final double FRAME_MARGIN = 8;

    /** Sirius centres a node's label, so a shared pool's box reaches below its picture by this much. */
    private static final double POOL_FOOT = 12;

    private static final int BENDS = 6;
    private static final double BEND = 4;
    private static final double NEARLY_STRAIGHT = 20;

    private final Scene scene;
    private final Map<Placed, Rect> drawn;
    private final Point origin;

    /** The geometry of the diagram of a switch or a network, as the model stands. */
    Geometry(Element subject, Findings findings) {
        this.scene = Diagram.of(subject, findings, Theme.LIGHT).scene();
        this.drawn = scene.nodes();
        this.origin = originOf(subject);
    }

    /** Where the origin of the built-in editor's drawing lies in the diagram of a switch or a network. */
    public static Point originOf(Element subject) {
        return subject instanceof Switch ? SWITCH_ORIGIN : NETWORK_ORIGIN;
    }

    boolean has(EObject node) {
        return drawn.containsKey(node);
    }

    /** A node's box, in whole pixels. */
    Rect boxOf(EObject node) {
        return project(drawn.get(node));
    }

    /** The box of the pool of converters that a switch's ports share. */
    Rect boxOf(ConverterPool shared) {
        Rect area = scene.itemsOf(shared).get(0).area();
        return project(new Rect(area.x(), area.y(), area.width(), area.height() + POOL_FOOT));
    }

    /** The box of the switch that the diagram is of. */
    Rect frameOf(Switch node) {
        Stream<Rect> parts = Stream.concat(
                drawn.keySet().stream()
                        .filter(part -> !(part instanceof Source))
                        .map(this::boxOf),
                Stream.ofNullable(node.getConverterPool()).map(this::boxOf));
        return parts.map(box -> box.grown(FRAME_MARGIN))
                .reduce(project(scene.itemsOf(node).get(0).area()), Rect::union);
    }

    /** The position in the model that would bring a node's box to a corner. */
    Point positionFor(EObject node, Point corner) {
        Rect box = boxOf(node);
        return drawn.get(node).centre().plus(corner.x() - box.x(), corner.y() - box.y());
    }

    /** The way of a connection to one of its nodes, ends included; empty if the built-in editor does not draw it. */
    List<Point> wayOf(EObject connection, EObject from, EObject to) {
        List<Trace> legs = scene.itemsOf(connection).stream()
                .flatMap(item -> item.role() instanceof Item.Edge edge ? Stream.of(edge.line()) : Stream.empty())
                .toList();
        if (legs.isEmpty() || !has(from) || !has(to)) {
            return List.of();
        }
        Trace leg = legs.get(to instanceof OutputPort ? legs.size() - 1 : 0);
        List<Point> way = new ArrayList<>(List.of(project(leg.start())));
        for (int bend = 1; connection instanceof Demand && bend < BENDS; bend++) {
            way.add(project(leg.points().get(bend * (leg.points().size() - 1) / BENDS)));
        }
        Point end = project(leg.end());
        if (connection instanceof Link) {
            bendIfNearlyStraight(way.get(0), end).ifPresent(way::add);
        }
        way.add(end);
        return way;
    }

    /** Sirius would make such a line quite level or upright, and so lay it on the link that runs the other way. */
    private static Optional<Point> bendIfNearlyStraight(Point start, Point end) {
        double across = end.x() - start.x();
        double down = end.y() - start.y();
        double scale = BEND / Math.max(1, start.distanceTo(end));
        return Optional.of(start.towards(end, 0.5).plus(-down * scale, across * scale))
                .filter(bend -> Math.min(Math.abs(across), Math.abs(down)) < NEARLY_STRAIGHT);
    }

    /** A point on a node's box, in fractions of its width and height. */
    Point anchorAt(EObject node, Point point) {
        return fractions(boxOf(node), point);
    }

    private Point project(Point point) {
        return origin.plus(point.x(), point.y());
    }

    private Rect project(Rect area) {
        return new Rect(
                Math.round(origin.x() + area.x()),
                Math.round(origin.y() + area.y()),
                Math.round(area.width()),
                Math.round(area.height()));
    }

    private static Point fractions(Rect area, Point point) {
        return new Point(fraction(point.x() - area.x(), area.width()), fraction(point.y() - area.y(), area.height()));
    }

    private static double fraction(double part, double whole) {
        return Math.round(100 * Math.max(0, Math.min(1, part / whole))) / 100.0;
    }
}

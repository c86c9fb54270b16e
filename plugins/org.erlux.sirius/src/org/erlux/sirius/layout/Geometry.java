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
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Link;
import org.erlux.model.OutputPort;
import org.erlux.model.Placed;
import org.erlux.model.Source;
import org.erlux.model.Switch;

/**
 * Where things go in a Sirius diagram: where the built-in editor draws them, spread out for Sirius's larger boxes and
 * moved clear of the lists at the top.
 */
final class Geometry {
    private static final Point SWITCH_ORIGIN = new Point(290, 120);
    private static final Point SWITCH_SPREAD = new Point(1, 1);
    private static final Point NETWORK_ORIGIN = new Point(10, 140);
    private static final Point NETWORK_SPREAD = new Point(1.15, 1.15);

    /** The room that a box needs for its icon, and for a verdict's symbol, beyond that for its text. */
    private static final double EXTRA_WIDTH = 30;

    private static final double LIST_TITLE = 30;
    private static final double LIST_ROW = 16;
    private static final int BENDS = 6;
    private static final double BEND = 4;
    private static final double NEARLY_STRAIGHT = 20;

    private final Scene scene;
    private final Map<Placed, Rect> drawn;
    private final Point origin;
    private final Point spread;

    /** The geometry of the diagram of a switch or a network, as the model stands. */
    Geometry(Element subject, Findings findings) {
        this.scene = Diagram.of(subject, findings, Theme.LIGHT).scene();
        this.drawn = scene.nodes();
        this.origin = subject instanceof Switch ? SWITCH_ORIGIN : NETWORK_ORIGIN;
        this.spread = subject instanceof Switch ? SWITCH_SPREAD : NETWORK_SPREAD;
    }

    boolean has(EObject node) {
        return drawn.containsKey(node);
    }

    /** A node's box, in whole pixels. */
    Rect boxOf(EObject node) {
        Rect area = drawn.get(node);
        Point centre = project(area.centre());
        double width = area.width() + (node instanceof Source ? 0 : EXTRA_WIDTH);
        double height = node instanceof OutputPort port ? heightOf(port) : area.height();
        return new Rect(Math.round(centre.x() - width / 2), Math.round(centre.y() - height / 2), width, height);
    }

    /** The position in the model that would bring a node's box to a corner. */
    Point positionFor(EObject node, Point corner) {
        Rect box = boxOf(node);
        return drawn.get(node).centre().plus((corner.x() - box.x()) / spread.x(), (corner.y() - box.y()) / spread.y());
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
        List<Point> way = new ArrayList<>(List.of(onBox(from, leg.start())));
        for (int bend = 1; connection instanceof Demand && bend < BENDS; bend++) {
            way.add(project(leg.points().get(bend * (leg.points().size() - 1) / BENDS)));
        }
        Point end = onBox(to, leg.end());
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

    /** A point on a node's box, in fractions of its width and height. A port's box grows down with its rows. */
    Point anchorAt(EObject node, int rows, Point point) {
        Rect box = boxOf(node);
        double height = node instanceof OutputPort ? LIST_TITLE + LIST_ROW * rows : box.height();
        return fractions(new Rect(box.x(), box.y(), box.width(), height), point);
    }

    /** Without the rows of its results, so that the box stays put when they come. */
    private static double heightOf(OutputPort port) {
        FdlBuffer buffer = port.getBuffer();
        return LIST_TITLE
                + LIST_ROW * (buffer == null ? 1 : 2 + buffer.getThresholds().size());
    }

    private Point onBox(EObject node, Point point) {
        Point fractions = fractions(drawn.get(node), point);
        Rect box = boxOf(node);
        return new Point(box.x() + fractions.x() * box.width(), box.y() + fractions.y() * box.height());
    }

    private Point project(Point point) {
        return origin.plus(point.x() * spread.x(), point.y() * spread.y());
    }

    private static Point fractions(Rect area, Point point) {
        return new Point(fraction(point.x() - area.x(), area.width()), fraction(point.y() - area.y(), area.height()));
    }

    private static double fraction(double part, double whole) {
        return Math.round(100 * Math.max(0, Math.min(1, part / whole))) / 100.0;
    }
}

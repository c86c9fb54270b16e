package org.erlux.editor.input;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.editor.canvas.DiagramCanvas;
import org.erlux.model.Placed;
import org.erlux.ui.paint.Viewport;

/** Moves nodes. They snap into line with other nodes, or else to the grid, unless Alt is held. */
final class MoveGesture implements Gesture {
    static final int GRID = 10;

    private static final double PULL = 6;

    private final DiagramActions actions;
    private final DiagramCanvas canvas;
    private final Map<Placed, Point> before = new HashMap<>();
    private final Set<Placed> moving;
    private final Point lead;
    private final Point grabbed;
    private Map<Placed, Point> after = Map.of();
    private Point target;

    /** Moves some nodes, with {@code leader}, the one under the pointer, doing the snapping. */
    MoveGesture(DiagramActions actions, Set<Placed> moving, Placed leader, Point pointer) {
        this.actions = actions;
        this.canvas = actions.canvas();
        this.moving = moving;
        canvas.holdViewport();
        canvas.diagram().scene().nodes().forEach((node, area) -> before.put(node, area.centre()));
        this.lead = before.get(leader);
        this.target = lead;
        this.grabbed = canvas.viewport().toDiagram(pointer);
    }

    static double toGrid(double coordinate) {
        return GRID * Math.rint(coordinate / GRID);
    }

    @Override
    public void drag(Point pointer, int keys) {
        Point now = canvas.viewport().toDiagram(pointer);
        Point free = lead.plus(now.x() - grabbed.x(), now.y() - grabbed.y());
        target = (keys & SWT.ALT) != 0 ? free : new Point(snap(free.x(), Point::x), snap(free.y(), Point::y));
        after = new HashMap<>(before);
        moving.forEach(node -> after.put(node, before.get(node).plus(target.x() - lead.x(), target.y() - lead.y())));
        canvas.preview(after);
    }

    private double snap(double coordinate, ToDoubleFunction<Point> axis) {
        return others().map(axis::applyAsDouble)
                .filter(other ->
                        Math.abs(other - coordinate) * canvas.viewport().zoom() <= PULL)
                .min(Comparator.comparingDouble(other -> Math.abs(other - coordinate)))
                .orElse(toGrid(coordinate));
    }

    /** The centres that can be lined up with: those of the nodes that stay, and are in view. */
    private Stream<Point> others() {
        Rect visible = canvas.viewport().toDiagram(canvas.screen());
        return before.entrySet().stream()
                .filter(node -> !moving.contains(node.getKey()))
                .map(Map.Entry::getValue)
                .filter(visible::contains);
    }

    @Override
    public void drop() {
        if (!target.equals(lead)) {
            actions.move("Move", after);
        }
    }

    @Override
    public List<Shape> feedback() {
        Pen pen = new Pen(canvas.diagram().theme().accent(), 1, true);
        Viewport viewport = canvas.viewport();
        return others().filter(other -> other.x() == target.x() || other.y() == target.y())
                .<Shape>map(other -> Trace.line(pen, viewport.toScreen(other), viewport.toScreen(target)))
                .toList();
    }
}

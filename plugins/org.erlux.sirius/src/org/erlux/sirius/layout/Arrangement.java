package org.erlux.sirius.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.edit.Values;
import org.erlux.model.ConverterPool;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Placed;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.ui.OpenModel;

/** The boxes and edges of one diagram, brought in step with the model after one transaction. */
final class Arrangement {
    private static final Point NOWHERE = new Point(0, 0);

    /** How far the inside of a container is from its corner, in Sirius's figures. */
    private static final Point INSET = new Point(5, 6);

    private static final double LIST_MARGIN = 10;
    private static final double LIST_PITCH = 400;

    private final View diagram;
    private final Changes changes;
    private final Element subject;
    private final List<View> lists = new ArrayList<>();

    /** The box of each port, source or switch, and its corner in the diagram before anything is arranged. */
    private final Map<View, Point> corners = new LinkedHashMap<>();

    private View frame;
    private Geometry geometry;

    Arrangement(View diagram, Changes changes) {
        this.diagram = diagram;
        this.changes = changes;
        this.subject = (Element) diagram.target();
        this.geometry = new Geometry(subject, OpenModel.of(subject).findings());
        for (View box : diagram.boxes()) {
            if (box.target() instanceof Network) {
                lists.add(box);
            } else if (box.target() == subject) {
                frame = box;
                box.boxes().forEach(port -> note(port, box.corner().plus(INSET.x(), INSET.y())));
            } else {
                note(box, NOWHERE);
            }
        }
    }

    private void note(View box, Point origin) {
        if (geometry.has(box.target())) {
            corners.put(box, box.corner().plus(origin.x(), origin.y()));
        }
    }

    boolean isInStep() {
        return corners.keySet().stream().noneMatch(this::isAstray);
    }

    void carryOut() {
        boolean byUser = corners.keySet().stream().anyMatch(box -> isPutByUser(box) && isMoved(box));
        Set<View> shifted = new HashSet<>();
        corners.keySet().stream().filter(this::isAstray).forEach(shifted::add);
        if (byUser) {
            placeInModel();
        }
        Point inside = frame == null ? NOWHERE : arrangeFrame();
        corners.keySet()
                .forEach(box ->
                        put(box, geometry.boxOf(box.target()), box.target() instanceof Source ? NOWHERE : inside));
        lineUpNewLists();
        for (View edge : diagram.edges()) {
            if (changes.add(edge.notation())
                    || changes.reconnect(edge)
                    || shifted.contains(edge.start())
                    || shifted.contains(edge.end())
                    || edge.target() instanceof Source && changes.touch(subject)) {
                route(edge);
            }
        }
    }

    /** Whether a box has been dragged, or is that of a switch that a click has made. Other new ones are nowhere yet. */
    private boolean isPutByUser(View box) {
        if (changes.add(box.element()) || changes.add(box.notation())) {
            return box.target() instanceof Switch node
                    && node.getX() == null
                    && changes.add(box.element())
                    && !changes.add(diagram.element())
                    && !box.corner().equals(NOWHERE);
        }
        return changes.move(box.bounds()) || frame != null && changes.move(frame.bounds());
    }

    private boolean isMoved(View box) {
        Rect wanted = geometry.boxOf(box.target());
        return !corners.get(box).equals(new Point(wanted.x(), wanted.y()));
    }

    private boolean isAstray(View box) {
        Rect wanted = geometry.boxOf(box.target());
        return !wanted.equals(box.sizedAt(corners.get(box)));
    }

    /** Everything is placed, as in the built-in editor, so that the automatic layout does not close up behind. */
    private void placeInModel() {
        corners.forEach((box, corner) -> {
            Point position = geometry.positionFor(box.target(), corner);
            Values.place((Placed) box.target(), position.x(), position.y());
        });
        geometry = new Geometry(subject, OpenModel.of(subject).findings());
    }

    /** Puts the switch's body around its ports, and gives the corner that their positions count from. */
    private Point arrangeFrame() {
        Rect area = geometry.frameOf((Switch) subject);
        put(frame, area, NOWHERE);
        Point inside = new Point(area.x(), area.y()).plus(INSET.x(), INSET.y());
        for (View box : frame.boxes()) {
            if (box.target() instanceof ConverterPool shared) {
                put(box, geometry.boxOf(shared), inside);
            }
        }
        return inside;
    }

    private static void put(View box, Rect area, Point origin) {
        box.moveTo(new Point(area.x() - origin.x(), area.y() - origin.y()));
        box.resize(area.width(), area.height());
    }

    /** The lists are the diagram's own, and stay wherever the user then puts them. */
    private void lineUpNewLists() {
        double left = lists.stream()
                .filter(list -> !changes.add(list.notation()))
                .mapToDouble(list -> list.corner().x() + LIST_PITCH)
                .max()
                .orElse(LIST_MARGIN);
        for (View list : lists) {
            if (changes.add(list.notation())) {
                list.moveTo(new Point(left, LIST_MARGIN));
                left += LIST_PITCH;
            }
        }
    }

    private void route(View edge) {
        EObject from = edge.start().target();
        EObject to = edge.end().target();
        List<Point> way = geometry.wayOf(edge.target(), from, to);
        if (!way.isEmpty()) {
            edge.route(anchorAt(edge.start(), way.get(0)), way, anchorAt(edge.end(), way.get(way.size() - 1)));
        }
    }

    private Point anchorAt(View box, Point point) {
        return geometry.anchorAt(box.target(), point);
    }
}

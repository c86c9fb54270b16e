package org.erlux.diagram;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;

/** Lines up or spreads out some nodes. */
public enum Alignment {
    LEFT("Align Left"),
    CENTRE("Align Centres"),
    RIGHT("Align Right"),
    TOP("Align Top"),
    MIDDLE("Align Middles"),
    BOTTOM("Align Bottom"),
    SPREAD_ACROSS("Distribute Horizontally"),
    SPREAD_DOWN("Distribute Vertically");

    private final String label;

    Alignment(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The fewest nodes that it makes sense for. */
    public int fewest() {
        return this == SPREAD_ACROSS || this == SPREAD_DOWN ? 3 : 2;
    }

    /** The new centre of each node. */
    public <T> Map<T, Point> apply(Map<T, Rect> nodes) {
        if (fewest() > 2) {
            return spread(nodes, this == SPREAD_ACROSS);
        }
        Rect all = Rect.enclosing(nodes.values().stream());
        Map<T, Point> centres = new HashMap<>();
        nodes.forEach((node, area) -> centres.put(node, aligned(area, all)));
        return centres;
    }

    private Point aligned(Rect area, Rect all) {
        return switch (this) {
            case LEFT -> area.centre().plus(all.x() - area.x(), 0);
            case RIGHT -> area.centre().plus(all.right() - area.right(), 0);
            case TOP -> area.centre().plus(0, all.y() - area.y());
            case BOTTOM -> area.centre().plus(0, all.bottom() - area.bottom());
            case CENTRE -> new Point(all.centre().x(), area.centre().y());
            default -> new Point(area.centre().x(), all.centre().y());
        };
    }

    /** Makes the gaps equal, between outermost nodes that stay where they are. */
    private static <T> Map<T, Point> spread(Map<T, Rect> nodes, boolean across) {
        ToDoubleFunction<Rect> start = across ? Rect::x : Rect::y;
        ToDoubleFunction<Rect> length = across ? Rect::width : Rect::height;
        Rect all = Rect.enclosing(nodes.values().stream());
        double gap = (length.applyAsDouble(all)
                        - nodes.values().stream().mapToDouble(length).sum())
                / (nodes.size() - 1);
        double next = start.applyAsDouble(all);
        Map<T, Point> centres = new HashMap<>();
        for (Map.Entry<T, Rect> node : nodes.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.comparingDouble(start)))
                .toList()) {
            double shift = next - start.applyAsDouble(node.getValue());
            centres.put(node.getKey(), node.getValue().centre().plus(across ? shift : 0, across ? 0 : shift));
            next += length.applyAsDouble(node.getValue()) + gap;
        }
        return centres;
    }
}

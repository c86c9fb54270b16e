package org.erlux.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Findings;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.edit.Values;
import org.erlux.model.Network;
import org.erlux.model.Placed;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;

/** Keeps what is added to a diagram off what is there already. */
public final class Clearance {
    /** The least room between a new node and an old one, and the step that a new one is moved in. */
    private static final double GAP = 10;

    /** The room that a node which must move leaves for a link to be seen. */
    private static final double ROOM = 40;

    private static final List<Point> DIRECTIONS =
            List.of(new Point(0, 1), new Point(1, 0), new Point(0, -1), new Point(-1, 0));

    private Clearance() {}

    /**
     * Runs an editing operation, and gives what it returns. If new nodes among those lie on old ones, it moves them all
     * together, by the shortest way into the open. Those with no position are left to the layout.
     */
    public static <C extends Collection<? extends EObject>> C keep(Network network, Supplier<C> operation) {
        Set<EObject> old = new HashSet<>(network.getSwitches());
        network.getSwitches().forEach(node -> old.addAll(node.eContents()));
        C result = operation.get();
        result.stream()
                .filter(Placed.class::isInstance)
                .map(Placed.class::cast)
                .filter(node -> hasPosition(node) && !old.contains(node))
                .collect(Collectors.groupingBy(Placed::eContainer))
                .forEach((holder, fresh) -> settle(fresh, areasIn(holder)));
        return result;
    }

    private static void settle(List<Placed> fresh, Map<Placed, Rect> old) {
        List<Rect> areas = new ArrayList<>();
        fresh.forEach(node -> areas.add(old.remove(node)));
        if (areas.stream().anyMatch(area -> old.values().stream().anyMatch(area.grown(GAP)::intersects))) {
            Rect group = Rect.enclosing(areas.stream()).grown(ROOM);
            Point shift = DIRECTIONS.stream()
                    .map(direction -> slide(group, direction, old.values()))
                    .min(Comparator.comparingDouble(way -> Math.abs(way.x() + way.y())))
                    .orElseThrow();
            fresh.forEach(node -> Values.place(node, node.getX() + shift.x(), node.getY() + shift.y()));
        }
    }

    /** The nodes that have positions. The layout keeps the others clear of these. */
    private static Map<Placed, Rect> areasIn(EObject holder) {
        Map<Placed, Rect> areas = new HashMap<>();
        if (holder instanceof Network network) {
            network.getSwitches().stream()
                    .filter(Clearance::hasPosition)
                    .forEach(node -> areas.put(node, NetworkMap.boxAt(node, new Point(node.getX(), node.getY()))));
        } else {
            Scene scene = Diagram.of((Switch) holder, new Findings(Models.networkOf(holder)), Theme.LIGHT)
                    .scene();
            scene.nodes().keySet().stream()
                    .filter(Clearance::hasPosition)
                    .forEach(node -> areas.put(node, withBadges(node, scene)));
        }
        return areas;
    }

    private static Rect withBadges(Placed node, Scene scene) {
        return Rect.enclosing(scene.itemsOf(node).stream()
                .filter(item -> !(item.role() instanceof Item.Edge))
                .map(Item::area));
    }

    private static boolean hasPosition(Placed node) {
        return node.getX() != null && node.getY() != null;
    }

    /** The shift in one direction that takes an area to the first spot where it touches no obstacle. */
    private static Point slide(Rect area, Point direction, Collection<Rect> obstacles) {
        ToDoubleFunction<Rect> middle =
                each -> each.centre().x() * direction.x() + each.centre().y() * direction.y();
        ToDoubleFunction<Rect> half = each -> (direction.x() == 0 ? each.height() : each.width()) / 2;
        List<Rect> inOrder = obstacles.stream()
                .sorted(Comparator.comparingDouble(each -> middle.applyAsDouble(each) - half.applyAsDouble(each)))
                .toList();
        double way = 0;
        for (Rect obstacle : inOrder) {
            if (obstacle.intersects(area.moved(way * direction.x(), way * direction.y()))) {
                double past = middle.applyAsDouble(obstacle)
                        + half.applyAsDouble(obstacle)
                        - middle.applyAsDouble(area)
                        + half.applyAsDouble(area);
                way = GAP * Math.ceil(past / GAP);
            }
        }
        return new Point(way * direction.x(), way * direction.y());
    }
}

package org.erlux.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Surface;
import org.erlux.model.Placed;

/** Items from back to front. */
public final class Scene {
    private final List<Item> items;
    private final Map<EObject, List<Item>> byObject = new HashMap<>();
    private final Rect bounds;

    public Scene(List<Item> items) {
        this.items = List.copyOf(items);
        items.forEach(item -> byObject.computeIfAbsent(item.object(), object -> new ArrayList<>(1))
                .add(item));
        this.bounds = Rect.enclosing(items.stream().map(Item::extent));
    }

    public List<Item> items() {
        return items;
    }

    /** The items that stand for an object. */
    public List<Item> itemsOf(EObject object) {
        return byObject.getOrDefault(object, List.of());
    }

    /** The area of the node that stands for an object, if one does. */
    public Optional<Rect> nodeOf(EObject object) {
        return itemsOf(object).stream()
                .filter(item -> item.role() == Item.Plain.NODE)
                .map(Item::area)
                .findFirst();
    }

    /** Every node, with its area. */
    public Map<Placed, Rect> nodes() {
        Map<Placed, Rect> nodes = new LinkedHashMap<>();
        items.stream()
                .filter(item -> item.role() == Item.Plain.NODE)
                .forEach(item -> nodes.putIfAbsent((Placed) item.object(), item.area()));
        return nodes;
    }

    public Rect bounds() {
        return bounds;
    }

    /** The item in front at a point. Of lines that run close together, it is the nearest. */
    public Optional<Item> itemAt(Point point, double slack) {
        Item found = null;
        for (Item item : items) {
            if (item.isHit(point, slack)
                    && !(found != null
                            && found.role() instanceof Item.Edge behind
                            && item.role() instanceof Item.Edge front
                            && behind.line().distanceTo(point) < front.line().distanceTo(point))) {
                found = item;
            }
        }
        return Optional.ofNullable(found);
    }

    public void drawOn(Surface surface) {
        items.forEach(item -> item.shapes().forEach(shape -> shape.drawOn(surface)));
    }
}

package org.erlux.sirius.diagram;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.Item;
import org.erlux.diagram.Scene;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.model.ConverterPool;
import org.erlux.model.FdlBuffer;
import org.erlux.model.OutputPort;
import org.erlux.model.Placed;
import org.erlux.model.Recommendation;
import org.erlux.model.Subject;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Models;

/**
 * What the built-in editor draws of an item and Sirius has no style for: the picture of a part, a figure, a mark.
 *
 * @param anchor the part of the model whose box it goes with; null if it has a place in the drawing
 * @param anchorArea where the built-in editor has that box; without an anchor, where the item's own area goes
 */
record Detail(Item item, List<Shape> shapes, EObject anchor, Rect anchorArea) {
    private static final double LEGEND_GAP = 16;

    /** A box's outline reaches beyond its area by less than this, and a mark on its corner by more. */
    private static final double OUTLINE = 2;

    /** The details of a diagram, from back to front. Without results they are only the pictures. */
    static List<Detail> of(Diagram diagram, boolean withResults) {
        Scene scene = diagram.scene();
        return Stream.concat(
                        scene.items().stream().map(item -> of(item, scene)),
                        diagram.legend().items().stream().map(item -> ofLegend(item, scene.bounds())))
                .filter(detail -> !detail.shapes.isEmpty() && (withResults || isPart(detail.item.object())))
                .toList();
    }

    private static Detail of(Item item, Scene scene) {
        EObject anchor = isPart(item.object()) ? item.object() : Models.enclosing(item.object(), Placed.class);
        if (anchor == null || item.role() instanceof Item.Edge) {
            return new Detail(item, shapesOf(item), null, item.area());
        }
        Item box = scene.itemsOf(anchor).stream()
                .filter(each -> !(each.role() instanceof Item.Edge))
                .findFirst()
                .orElseThrow();
        return new Detail(item, shapesOf(item), anchor, box.area());
    }

    /** Sirius lists the classes. The rest of the legend goes below the drawing. */
    private static Detail ofLegend(Item item, Rect drawing) {
        Rect area = item.area();
        return item.object() instanceof TrafficClass
                ? new Detail(item, shapesOf(item), item.object(), area)
                : new Detail(
                        item, item.shapes(), null, area.moved(drawing.x() - area.x(), drawing.bottom() + LEGEND_GAP));
    }

    private static List<Shape> shapesOf(Item item) {
        return item.shapes().stream().filter(shape -> !isInSirius(shape, item)).toList();
    }

    /** Sirius draws boxes, lines and their labels itself. */
    private static boolean isInSirius(Shape shape, Item item) {
        if (item.role() instanceof Item.Edge) {
            return shape instanceof Trace;
        }
        if (item.role() == Item.Plain.NODE
                || item.role() == Item.Plain.FRAME
                || item.object() instanceof TrafficClass) {
            return item.area().grown(OUTLINE).contains(shape.bounds());
        }
        return item.role() == Item.Plain.PART && isPart(item.object()) && shape instanceof Caption;
    }

    private static boolean isPart(EObject object) {
        return object instanceof Wavelengths || object instanceof ConverterPool || object instanceof FdlBuffer;
    }

    /** The height that the picture of a port's part needs above the label of its row; empty for anything else. */
    OptionalInt roomInRow() {
        return item.role() == Item.Plain.PART && isPart(anchor) && anchor.eContainer() instanceof OutputPort
                ? OptionalInt.of(
                        (int) (item.nameCaption().orElseThrow().bounds().y()
                                - item.area().y()))
                : OptionalInt.empty();
    }

    /** Whether it answers the pointer itself, as a figure, a recommendation or a threshold does. */
    boolean takesPointer() {
        return item.role() instanceof Item.ThresholdMark
                || item.object() instanceof Recommendation
                || item.role() == Item.Plain.PART && item.object() instanceof Subject;
    }
}

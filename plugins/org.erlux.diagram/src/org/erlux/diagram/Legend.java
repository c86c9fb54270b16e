package org.erlux.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.diagram.shape.Typeface;
import org.erlux.model.Network;
import org.erlux.model.TrafficClass;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;

/** The key to a diagram: the classes in priority order, and for a network the colours of its links. */
final class Legend {
    private static final double GAP = 8;
    private static final double ROW_WIDTH = 640;
    private static final double SWATCH = 20;

    private Legend() {}

    static Scene draw(Sketch sketch, boolean withLossScale) {
        List<Item> items = new ArrayList<>();
        Point cursor = new Point(0, 0);
        for (TrafficClass trafficClass : sketch.findings.network().getClasses()) {
            if (cursor.x() > ROW_WIDTH) {
                cursor = new Point(0, cursor.y() + Sketch.CHIP_PITCH);
            }
            Double target = trafficClass.getLossTarget();
            String text =
                    Names.isolated(Names.of(trafficClass)) + (target == null ? "" : " ≤ " + Numbers.exact(target));
            List<Shape> shapes = new ArrayList<>(
                    sketch.chip(cursor, text, sketch.theme.text(), sketch.colourOf(trafficClass), false));
            Rect area = shapes.get(0).bounds();
            shapes.addAll(sketch.problemMark(new Point(area.right() - 2, area.y() + 4), Stream.of(trafficClass)));
            items.add(Item.of(trafficClass, Item.Plain.PART, area, shapes));
            cursor = cursor.plus(area.width() + GAP, 0);
        }
        if (withLossScale) {
            items.add(lossScale(sketch, items.isEmpty() ? 0 : cursor.y() + Sketch.CHIP_PITCH));
            BlockingSummary.draw(sketch, cursor).ifPresent(items::add);
        }
        return new Scene(items);
    }

    private static Item lossScale(Sketch sketch, double top) {
        Network network = sketch.findings.network();
        double middle = top + Sketch.CHIP_HEIGHT / 2;
        List<Shape> shapes =
                new ArrayList<>(List.of(sketch.text(GAP, middle, LossScale.title(network), Typeface.SMALL)));
        double x = shapes.get(0).bounds().right() + 2 * GAP;
        for (LossScale band : LossScale.values()) {
            shapes.add(Trace.line(band.pen(), new Point(x, middle), new Point(x + SWATCH, middle)));
            Caption label = sketch.text(x + SWATCH + GAP / 2, middle, band.label(network), Typeface.SMALL);
            shapes.add(label);
            x = label.bounds().right() + 1.5 * GAP;
        }
        shapes.add(0, new Box(new Rect(0, top, x, Sketch.CHIP_HEIGHT), GAP, sketch.theme.background(), null));
        return Item.decoration(shapes);
    }
}

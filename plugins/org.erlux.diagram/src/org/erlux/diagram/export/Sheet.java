package org.erlux.diagram.export;

import java.util.function.BiConsumer;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.Scene;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;

/** A diagram on a page of its own size: the drawing, the legend below it, and a margin round both. */
public record Sheet(Diagram diagram) {
    private static final double MARGIN = 16;

    public double width() {
        return Math.ceil(Math.max(
                        diagram.scene().bounds().width(),
                        diagram.legend().bounds().width())
                + 2 * MARGIN);
    }

    public double height() {
        return Math.ceil(legendTop() + diagram.legend().bounds().height() + MARGIN);
    }

    /** Hands each layer to {@code painter}, with the shift that puts it in its place. */
    void forEachLayer(BiConsumer<Scene, Point> painter) {
        Rect drawing = diagram.scene().bounds();
        painter.accept(diagram.scene(), new Point(Math.rint(MARGIN - drawing.x()), Math.rint(MARGIN - drawing.y())));
        painter.accept(
                diagram.legend(),
                new Point(
                        MARGIN,
                        Math.rint(legendTop() - diagram.legend().bounds().y())));
    }

    private double legendTop() {
        return diagram.scene().bounds().height() + 2 * MARGIN;
    }
}

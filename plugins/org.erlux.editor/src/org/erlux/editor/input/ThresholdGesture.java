package org.erlux.editor.input;

import java.util.ArrayList;
import java.util.List;
import org.erlux.diagram.Item;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.edit.Buffers;
import org.erlux.editor.canvas.DiagramCanvas;
import org.erlux.editor.canvas.Overlay;
import org.erlux.model.FdlBuffer;
import org.erlux.model.text.Names;

/** Slides the mark of a threshold along its buffer. */
final class ThresholdGesture implements Gesture {
    private final DiagramCanvas canvas;
    private final FdlBuffer buffer;
    private final Item.ThresholdMark mark;
    private int places;

    ThresholdGesture(DiagramCanvas canvas, FdlBuffer buffer, Item.ThresholdMark mark) {
        this.canvas = canvas;
        this.buffer = buffer;
        this.mark = mark;
    }

    @Override
    public void drag(Point pointer, int keys) {
        places = mark.placesAt(canvas.viewport().toDiagram(pointer).x());
    }

    @Override
    public void drop() {
        canvas.model().edit("Set Threshold", () -> Buffers.setThreshold(buffer, mark.trafficClass(), places));
    }

    @Override
    public List<Shape> feedback() {
        Theme theme = canvas.diagram().theme();
        Point top = canvas.viewport()
                .toScreen(new Point(mark.xOf(places), mark.track().y()));
        Point bottom = canvas.viewport()
                .toScreen(new Point(mark.xOf(places), mark.track().bottom()));
        List<Shape> shapes = new ArrayList<>(Overlay.tip(
                bottom.plus(-12, -8),
                Names.of(mark.trafficClass()) + " threshold " + places,
                theme.accent(),
                theme,
                canvas.screen()));
        shapes.add(Trace.line(Pen.solid(theme.accent(), 3), top, bottom));
        return shapes;
    }
}

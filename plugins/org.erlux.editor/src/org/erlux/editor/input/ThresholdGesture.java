package org.erlux.editor.input;

import java.util.List;
import org.erlux.diagram.Item;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Shape;
import org.erlux.edit.Buffers;
import org.erlux.editor.canvas.DiagramCanvas;
import org.erlux.model.FdlBuffer;
import org.erlux.ui.diagram.ThresholdFeedback;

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
        return ThresholdFeedback.of(
                mark, places, canvas.viewport(), canvas.diagram().theme(), canvas.screen());
    }
}

package org.erlux.editor.input;

import org.erlux.diagram.shape.Point;
import org.erlux.editor.canvas.DiagramCanvas;
import org.erlux.ui.paint.Viewport;

/** Drags the whole view. */
record PanGesture(DiagramCanvas canvas, Viewport before, Point start) implements Gesture {
    @Override
    public void drag(Point pointer, int keys) {
        canvas.setViewport(before.panned(pointer.x() - start.x(), pointer.y() - start.y()));
    }

    @Override
    public void drop() {
        // The view has followed the pointer all along.
    }
}

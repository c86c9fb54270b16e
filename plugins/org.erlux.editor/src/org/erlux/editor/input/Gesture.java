package org.erlux.editor.input;

import java.util.List;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Shape;

/** What one drag of the mouse does. Points are on the screen, and {@code keys} is SWT's state mask. */
interface Gesture {
    void drag(Point pointer, int keys);

    /** Ends the drag, making whatever change it stands for. */
    void drop();

    /** What to draw meanwhile, in screen coordinates. */
    default List<Shape> feedback() {
        return List.of();
    }
}

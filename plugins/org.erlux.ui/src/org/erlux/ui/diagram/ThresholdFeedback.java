package org.erlux.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import org.erlux.diagram.Item;
import org.erlux.diagram.Note;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.model.text.Names;
import org.erlux.ui.paint.Viewport;

/** What is drawn while the mark of a threshold is dragged. */
public final class ThresholdFeedback {
    private ThresholdFeedback() {}

    /** A post at so many places, and its number, in screen coordinates. */
    public static List<Shape> of(Item.ThresholdMark mark, int places, Viewport view, Theme theme, Rect screen) {
        Point top = view.toScreen(new Point(mark.xOf(places), mark.track().y()));
        Point bottom = view.toScreen(new Point(mark.xOf(places), mark.track().bottom()));
        Note note = new Note(Names.of(mark.trafficClass()) + " threshold " + places, theme.accent());
        List<Shape> shapes = new ArrayList<>(note.draw(bottom.plus(8, 6), screen, theme));
        shapes.add(Trace.line(Pen.solid(theme.accent(), 3), top, bottom));
        return shapes;
    }
}

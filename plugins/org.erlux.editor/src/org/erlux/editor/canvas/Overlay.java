package org.erlux.editor.canvas;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.erlux.diagram.Item;
import org.erlux.diagram.Note;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.diagram.shape.Typeface;
import org.erlux.ui.paint.Viewport;

/** What is drawn over a diagram for the moment: the selection, its handles, and what a gesture would do. */
public final class Overlay {
    public static final double HANDLE = 6;

    private static final double CONNECTOR_GAP = 14;
    private static final double HALO = 9;

    private Overlay() {}

    /** A ring round a node or a part, in screen coordinates. */
    public static Shape ring(Rect area, Colour colour, double width) {
        return new Box(area.grown(3), 9, null, Pen.solid(colour, width));
    }

    /** The marks of a selected item, in screen coordinates. */
    public static List<Shape> selection(Item item, Viewport viewport, Theme theme) {
        if (item.role() instanceof Item.Edge edge) {
            return Stream.of(
                            edge.start() == null ? null : edge.line().start(),
                            edge.end() == null ? null : edge.line().end())
                    .filter(Objects::nonNull)
                    .map(end -> handle(viewport.toScreen(end), theme))
                    .toList();
        }
        return item.role() instanceof Item.ThresholdMark
                ? List.of()
                : List.of(ring(viewport.toScreen(item.area()), theme.accent(), 2));
    }

    /** A broad line along an edge, in screen coordinates, to be drawn see-through. */
    static Shape halo(Item.Edge edge, Viewport viewport, Theme theme) {
        return new Trace(
                edge.line().points().stream().map(viewport::toScreen).toList(), null, Pen.solid(theme.accent(), HALO));
    }

    /** Where the arrow lies that a connection can be dragged from, on screen. */
    public static Point connectorOf(Item node, Viewport viewport) {
        return viewport.toScreen(node.area().rightMiddle()).plus(CONNECTOR_GAP, 0);
    }

    public static List<Shape> connector(Point centre, Theme theme) {
        return List.of(
                new Box(Rect.around(centre, 16, 16), 8, theme.accent(), null),
                Trace.polygon(
                        theme.background(), centre.plus(-2.5, -4.5), centre.plus(4.5, 0), centre.plus(-2.5, 4.5)));
    }

    /** A name above an area, kept on the screen. */
    public static List<Shape> tag(Rect area, String name, Theme theme, Rect screen) {
        Point corner = new Point(area.centre().x() - Typeface.BODY.width(name) / 2, area.y() - 30);
        return new Note(name, theme.accent()).draw(corner, screen, theme);
    }

    /** A remark beside the pointer, kept on the screen. */
    public static List<Shape> tip(Point pointer, String text, Colour colour, Theme theme, Rect screen) {
        return new Note(text, colour).draw(pointer.plus(20, 14), screen, theme);
    }

    private static Shape handle(Point centre, Theme theme) {
        return new Box(
                Rect.around(centre, 2 * HANDLE - 2, 2 * HANDLE - 2),
                HANDLE - 1,
                theme.background(),
                Pen.solid(theme.accent(), 2));
    }
}

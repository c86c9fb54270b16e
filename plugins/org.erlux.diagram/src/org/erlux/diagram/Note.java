package org.erlux.diagram;

import java.util.ArrayList;
import java.util.List;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Typeface;

/** A framed remark over a diagram. */
public record Note(String text, Colour colour) {
    private static final Typeface FONT = Typeface.BODY;
    private static final double PADDING = 4;

    /** Draws it from its top left corner, but wrapped and moved so that all of it is in a view. */
    public List<Shape> draw(Point corner, Rect view, Theme theme) {
        Rect room = view.grown(-2 * PADDING);
        List<String> lines = lines(room.width());
        double width = lines.stream().mapToDouble(FONT::width).max().orElse(0);
        Rect area = new Rect(corner.x() + PADDING, corner.y() + PADDING, width, lines.size() * FONT.height())
                .movedInto(room);
        List<Shape> shapes = new ArrayList<>();
        shapes.add(new Box(area.grown(PADDING), PADDING, theme.tint(colour), Pen.solid(colour, 1)));
        for (int index = 0; index < lines.size(); index++) {
            Point start = new Point(area.x(), area.y() + (index + 0.5) * FONT.height());
            shapes.add(new Caption(start, Caption.Align.LEFT, lines.get(index), FONT, colour));
        }
        return shapes;
    }

    private List<String> lines(double width) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split("\\s+")) {
            int last = lines.size() - 1;
            if (last >= 0 && FONT.width(lines.get(last) + " " + word) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }
}

package org.erlux.editor.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.erlux.diagram.Item;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.Reconnection;
import org.erlux.editor.canvas.DiagramCanvas;
import org.erlux.editor.canvas.Overlay;
import org.erlux.model.Element;
import org.erlux.model.query.Models;
import org.erlux.ui.StatusLine;

/** Draws a line from a fixed point to the pointer, showing whether what is there may be connected, and if not, why. */
final class ConnectGesture implements Gesture {
    private final DiagramCanvas canvas;
    private final Point anchor;
    private final Function<EObject, Optional<String>> objection;
    private final Consumer<EObject> connect;
    private Point pointer;

    private ConnectGesture(
            DiagramCanvas canvas,
            Point anchor,
            Function<EObject, Optional<String>> objection,
            Consumer<EObject> connect) {
        this.canvas = canvas;
        this.anchor = anchor;
        this.objection = objection;
        this.connect = connect;
        this.pointer = canvas.viewport().toScreen(anchor);
    }

    /** Makes a new connection from a node. */
    static Gesture from(DiagramActions actions, ConnectionTool tool, EObject start) {
        Point anchor =
                actions.canvas().diagram().scene().nodeOf(start).orElseThrow().centre();
        return new ConnectGesture(
                actions.canvas(), anchor, end -> tool.objection(start, end), end -> actions.connect(tool, start, end));
    }

    /** Moves one end of a connection, whose other end is at {@code anchor} of the scene that is shown. */
    static Gesture of(DiagramActions actions, Reconnection end, Point anchor) {
        DiagramCanvas canvas = actions.canvas();
        return new ConnectGesture(
                canvas,
                canvas.viewport().toDiagram(canvas.shownViewport().toScreen(anchor)),
                end::objection,
                target -> canvas.model().edit("Reconnect", () -> end.moveTo(target)));
    }

    @Override
    public void drag(Point to, int keys) {
        pointer = to;
    }

    @Override
    public void drop() {
        EObject target = target();
        objection.apply(target).ifPresentOrElse(StatusLine::show, () -> connect.accept(target));
    }

    @Override
    public List<Shape> feedback() {
        Theme theme = canvas.diagram().theme();
        EObject target = target();
        Optional<String> reason = objection.apply(target);
        Colour colour = target == canvas.subject() ? theme.muted() : reason.isEmpty() ? theme.good() : theme.bad();
        Trace line = Trace.line(
                new Pen(colour, 2, reason.isPresent()), canvas.viewport().toScreen(anchor), pointer);
        List<Shape> shapes = new ArrayList<>(List.of(line, line.arrowhead()));
        if (target != canvas.subject()) {
            canvas.screenAreaOf(target).ifPresent(area -> shapes.add(Overlay.ring(area, colour, 2)));
            reason.ifPresent(text -> shapes.addAll(Overlay.tip(pointer, text, colour, theme, canvas.screen())));
        }
        return shapes;
    }

    /** The node under the pointer, whatever part of it that is. */
    private EObject target() {
        return canvas.itemAt(pointer)
                .filter(item -> !(item.role() instanceof Item.Edge))
                .<EObject>map(item -> Models.enclosing(item.object(), Element.class))
                .orElse(canvas.subject());
    }
}

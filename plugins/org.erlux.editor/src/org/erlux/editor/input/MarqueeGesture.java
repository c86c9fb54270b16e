package org.erlux.editor.input;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.editor.canvas.Overlay;
import org.erlux.model.Placed;
import org.erlux.ui.paint.Viewport;

/** Selects the nodes that lie within a rectangle, on top of those that were {@code kept}. */
final class MarqueeGesture implements Gesture {
    private final DiagramActions actions;
    private final List<EObject> kept;
    private final Point corner;
    private Rect area;

    MarqueeGesture(DiagramActions actions, List<EObject> kept, Point corner) {
        this.actions = actions;
        this.kept = kept;
        this.corner = corner;
        this.area = Rect.between(corner, corner);
    }

    @Override
    public void drag(Point pointer, int keys) {
        area = Rect.between(corner, pointer);
    }

    @Override
    public void drop() {
        actions.select(Stream.concat(kept.stream(), caught().map(Map.Entry::getKey))
                .distinct()
                .toList());
    }

    @Override
    public List<Shape> feedback() {
        Colour accent = actions.canvas().diagram().theme().accent();
        Viewport viewport = actions.canvas().shownViewport();
        return Stream.concat(
                        Stream.of(new Box(area, 0, null, new Pen(accent, 1, true))),
                        caught().map(node -> Overlay.ring(viewport.toScreen(node.getValue()), accent, 1)))
                .toList();
    }

    private Stream<Map.Entry<Placed, Rect>> caught() {
        Rect within = actions.canvas().shownViewport().toDiagram(area);
        return actions.canvas().shown().nodes().entrySet().stream().filter(node -> within.contains(node.getValue()));
    }
}

package org.erlux.sirius.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.Item;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.sirius.face.EditParts.GraphicalPart;
import org.erlux.sirius.face.Figures.BlankFigure;
import org.erlux.sirius.face.Figures.Extent;
import org.erlux.sirius.face.Figures.Figure;
import org.erlux.sirius.face.Figures.MarginBorder;
import org.erlux.sirius.face.Figures.RowLabel;
import org.erlux.sirius.face.Sirius;
import org.erlux.sirius.layout.Geometry;
import org.erlux.ui.OpenModel;
import org.erlux.ui.paint.SwtSurface;
import org.erlux.ui.paint.Viewport;

/**
 * Paints each {@link Detail} over a Sirius diagram. They are in no file, so results and problems follow every edit
 * without one more change to undo or to save.
 */
final class SceneOverlay {
    private static final double MARGIN = 12;
    private static final int ROW_INDENT = 6;
    private static final int ROW_GAP = 2;

    /** A detail, and the view through which it is drawn. */
    record Shown(Detail detail, Viewport view) {}

    private final DiagramEditor editor;
    private final Point origin;

    /** Takes the room of the details, so that the scroll bars reach them. */
    private final Figure spacer = Sirius.statics(BlankFigure.class).create();

    private long drawnRevision;
    private boolean withResults;
    private Diagram diagram;
    private List<Detail> details;
    private List<Shape> feedback = List.of();

    SceneOverlay(DiagramEditor editor) {
        this.editor = editor;
        this.origin = Geometry.originOf(editor.subject());
        editor.feedbackLayer().add(spacer);
    }

    /** The built-in editor's diagram, as the model stands now. */
    Diagram diagram() {
        OpenModel model = OpenModel.of(editor.subject());
        if (diagram == null
                || diagram.subject() != editor.subject()
                || drawnRevision != model.revision()
                || withResults != editor.showsResults()) {
            drawnRevision = model.revision();
            withResults = editor.showsResults();
            diagram = Diagram.interactive(editor.subject(), model.findings(), Theme.LIGHT, Map.of());
            details = Detail.of(diagram, withResults);
        }
        return diagram;
    }

    /** The area of the diagram and its details, in the diagram's coordinates. */
    Rect extent() {
        return editor.extent().union(sceneExtent()).grown(MARGIN / 2);
    }

    private Rect sceneExtent() {
        Rect drawing = diagram().scene().bounds();
        return details.stream()
                .filter(detail -> detail.anchor() == null)
                .map(Detail::anchorArea)
                .reduce(drawing, Rect::union)
                .moved(origin.x(), origin.y());
    }

    /** The view of the built-in editor's drawing that lays it on the diagram. */
    Viewport sceneView() {
        Viewport viewport = editor.viewport();
        return new Viewport(viewport.zoom(), viewport.toScreen(origin));
    }

    /** Makes room for the details, and has them painted again. */
    void update() {
        Rect room = sceneExtent().grown(MARGIN);
        spacer.setBounds(Sirius.statics(Extent.class)
                .of((int) room.x(), (int) room.y(), (int) room.width(), (int) room.height()));
        Map<EObject, GraphicalPart> parts = editor.parts();
        for (Detail detail : details) {
            if (detail.roomInRow().isPresent() && parts.containsKey(detail.anchor())) {
                Sirius.view(parts.get(detail.anchor()).getFigure(), RowLabel.class)
                        .ifPresent(row -> {
                            row.setBorder(Sirius.statics(MarginBorder.class)
                                    .of(detail.roomInRow().getAsInt() + 2 * ROW_GAP, ROW_INDENT, ROW_GAP, 0));
                            row.setTextAlignment(row.bottom());
                        });
            }
        }
        editor.canvas().redraw();
    }

    /** Sets shapes to draw over everything, in screen coordinates. */
    void setFeedback(List<Shape> shapes) {
        feedback = shapes;
        editor.canvas().redraw();
    }

    boolean hasFeedback() {
        return !feedback.isEmpty();
    }

    /** The detail in front at a point of the screen, if that answers the pointer. */
    Optional<Shown> at(Point screen) {
        return shown(Detail::takesPointer).stream()
                .filter(each -> each.detail().item().isHit(each.view().toDiagram(screen), 0))
                .reduce((behind, front) -> front);
    }

    void paint(GC gc, List<EObject> selection) {
        Rect screen = editor.screen();
        // Draw2d leaves the clip and the modes of its last figure.
        gc.setClipping((Rectangle) null);
        gc.setXORMode(false);
        gc.setAlpha(255);
        for (Shown each : shown(detail -> true)) {
            Item item = each.detail().item();
            if (each.view().toScreen(item.extent()).intersects(screen)) {
                List<Shape> shapes = new ArrayList<>(each.detail().shapes());
                if (item.object() instanceof Recommendation && selection.contains(item.object())) {
                    shapes.add(new Box(item.area().grown(3), 7, null, Pen.solid(Theme.LIGHT.accent(), 2)));
                }
                paint(gc, each.view(), screen, shapes);
            }
        }
        paint(gc, Viewport.IDENTITY, screen, feedback);
    }

    private static void paint(GC gc, Viewport view, Rect screen, List<Shape> shapes) {
        try (SwtSurface surface = new SwtSurface(gc, view, screen, List.of())) {
            shapes.forEach(shape -> shape.drawOn(surface));
        }
    }

    /** Each detail goes with its box, wherever Sirius has put that, and is hidden with it. */
    private List<Shown> shown(Predicate<Detail> wanted) {
        diagram();
        List<Detail> chosen = details.stream().filter(wanted).toList();
        Map<EObject, GraphicalPart> parts = chosen.isEmpty() ? Map.of() : editor.parts();
        Viewport whole = sceneView();
        return chosen.stream()
                .filter(detail -> detail.anchor() == null || parts.containsKey(detail.anchor()))
                .map(detail -> new Shown(detail, viewOf(detail, parts, whole)))
                .toList();
    }

    private Viewport viewOf(Detail detail, Map<EObject, GraphicalPart> parts, Viewport whole) {
        Rect area = detail.anchorArea();
        if (detail.anchor() == null) {
            return whole.holding(detail.item().area().centre(), whole.toScreen(area.centre()));
        }
        Rect box = editor.areaOf(parts.get(detail.anchor()));
        // A row is as wide as its label, and a frame wider than in the built-in editor, with its mark on the right.
        return detail.anchor().eContainer() instanceof OutputPort
                ? new Viewport(
                        whole.zoom(), new Point(whole.origin().x(), box.y() + (ROW_GAP - area.y()) * whole.zoom()))
                : whole.holding(new Point(area.right(), area.y()), new Point(box.right(), box.y()));
    }
}

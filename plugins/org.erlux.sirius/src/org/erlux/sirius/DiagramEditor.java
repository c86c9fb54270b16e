package org.erlux.sirius;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.erlux.sirius.face.EditParts.DiagramPart;
import org.erlux.sirius.face.EditParts.RootPart;
import org.erlux.sirius.face.EditParts.SiriusDiagramEditor;
import org.erlux.sirius.face.Figures.Extent;
import org.erlux.sirius.face.Figures.Figure;
import org.erlux.sirius.face.Figures.FigureCanvas;
import org.erlux.sirius.face.Figures.FreeformFigure;
import org.erlux.sirius.face.Figures.PointList;
import org.erlux.sirius.face.Sirius;
import org.erlux.ui.ModelFocus;

/** The figures of an open Sirius diagram. Nothing done here changes the model or the diagram's file. */
public record DiagramEditor(SiriusDiagramEditor editor, DiagramPart diagram) {
    private static final double MARGIN = 20;
    private static final double SMALLEST_ZOOM = 0.1;

    /** Empty for any other editor, and for one that has lost its diagram. */
    public static Optional<DiagramEditor> of(IEditorPart editor) {
        return Sirius.view(editor, SiriusDiagramEditor.class)
                .flatMap(open -> open.getDiagramEditPart().map(diagram -> new DiagramEditor(open, diagram)));
    }

    /** The layer for marks, which zooms with the diagram and takes no clicks. */
    Figure overlay() {
        return root().getLayer(root().scaledFeedbackLayer());
    }

    /** The points of the edges that stand for some parts of the model. */
    Stream<PointList> linesOf(Set<EObject> objects) {
        diagram.getViewer().flush();
        return diagram.getConnections().stream()
                .filter(edge -> ModelFocus.objectOf(edge.unwrap(Object.class))
                        .filter(objects::contains)
                        .isPresent())
                .map(edge -> edge.getConnectionFigure().getPoints().getCopy());
    }

    /** Selects nothing, and zooms out until all of the diagram shows, unless the user has chosen a zoom. */
    public void showAll() {
        diagram.getViewer().deselectAll();
        if (root().getZoomManager().getZoom() == 1) {
            fit();
        }
    }

    /** Shows all of the diagram, at no more than its actual size. */
    void fit() {
        diagram.getViewer().flush();
        Extent extent = Sirius.view(root().getLayer(root().printableLayers()), FreeformFigure.class)
                .orElseThrow()
                .getFreeformExtent();
        Control canvas = diagram.getViewer().getControl();
        Point room = canvas.getSize();
        double factor = Math.min(room.x / (extent.width() + MARGIN), room.y / (extent.height() + MARGIN));
        root().getZoomManager().setZoom(Math.max(SMALLEST_ZOOM, Math.min(1, Math.floor(100 * factor) / 100)));
        Sirius.view(canvas, FigureCanvas.class).orElseThrow().scrollTo(0, 0);
    }

    private RootPart root() {
        return Sirius.view(diagram.getRoot(), RootPart.class).orElseThrow();
    }
}

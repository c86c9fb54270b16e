package org.erlux.sirius;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.erlux.ui.ModelFocus;

/** The figures of an open Sirius diagram. Nothing done here changes the model or the diagram's file. */
record DiagramEditor(Foreign editor, Foreign diagram) {
    private static final String ID = "org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID";
    private static final double MARGIN = 20;
    private static final double SMALLEST_ZOOM = 0.1;

    /** Empty for any other editor, and for one that has lost its diagram. */
    static Optional<DiagramEditor> of(IEditorPart editor) {
        return Optional.ofNullable(editor)
                .filter(part -> ID.equals(part.getSite().getId()))
                .map(Foreign::new)
                .map(part -> new DiagramEditor(part, part.call("getDiagramEditPart")))
                .filter(open -> open.diagram.value() != null);
    }

    /** The layer for marks, which zooms with the diagram and takes no clicks. */
    Foreign overlay() {
        return layer("Scaled Feedback Layer");
    }

    /** The points of the edges that stand for some parts of the model. */
    Stream<Foreign> linesOf(Set<EObject> objects) {
        settle();
        return diagram.call("getConnections").elements().stream()
                .filter(edge -> ModelFocus.objectOf(edge.value())
                        .filter(objects::contains)
                        .isPresent())
                .map(edge -> edge.call("getFigure").call("getPoints").call("getCopy"));
    }

    /** Selects nothing, and zooms out until all of the diagram shows, unless the user has chosen a zoom. */
    void showAll() {
        diagram.call("getViewer").call("deselectAll");
        Foreign zoom = diagram.call("getRoot").call("getZoomManager");
        if (zoom.call("getZoom").as(Double.class) == 1) {
            settle();
            Foreign extent = layer("Printable Layers").call("getFreeformExtent");
            Point room = diagram.call("getViewer")
                    .call("getControl")
                    .as(Control.class)
                    .getSize();
            double factor = Math.min(
                    room.x / (extent.call("width").as(Integer.class) + MARGIN),
                    room.y / (extent.call("height").as(Integer.class) + MARGIN));
            zoom.call("setZoom", Math.max(SMALLEST_ZOOM, Math.min(1, Math.floor(100 * factor) / 100)));
            diagram.call("getViewer").call("getControl").call("scrollTo", 0, 0);
        }
    }

    /** Sirius's own update can come between two quick changes of the selection, and miss the second. */
    void updateToolBar() {
        Foreign bar = editor.call("getTabbar");
        if (bar.value() != null) {
            bar.call("reinitToolBar", diagram.call("getViewer").call("getSelection"));
        }
    }

    private Foreign layer(String name) {
        return diagram.call("getRoot").call("getLayer", name);
    }

    private void settle() {
        diagram.call("getViewer").call("flush");
    }
}

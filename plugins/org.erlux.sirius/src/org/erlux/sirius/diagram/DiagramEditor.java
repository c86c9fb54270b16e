package org.erlux.sirius.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.ui.IEditorPart;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.query.Models;
import org.erlux.sirius.face.EditParts.ConnectionPart;
import org.erlux.sirius.face.EditParts.DiagramPart;
import org.erlux.sirius.face.EditParts.EdgeTool;
import org.erlux.sirius.face.EditParts.EditPart;
import org.erlux.sirius.face.EditParts.GraphicalPart;
import org.erlux.sirius.face.EditParts.Request;
import org.erlux.sirius.face.EditParts.RequestTypes;
import org.erlux.sirius.face.EditParts.RootPart;
import org.erlux.sirius.face.EditParts.SelectionTool;
import org.erlux.sirius.face.EditParts.SiriusDiagramEditor;
import org.erlux.sirius.face.Figures.Extent;
import org.erlux.sirius.face.Figures.Figure;
import org.erlux.sirius.face.Figures.FigureCanvas;
import org.erlux.sirius.face.Figures.Location;
import org.erlux.sirius.face.Figures.PointList;
import org.erlux.sirius.face.Notation.NotationView;
import org.erlux.sirius.face.Representations.ListRow;
import org.erlux.sirius.face.Representations.SemanticDecorator;
import org.erlux.sirius.face.Representations.SemanticDiagram;
import org.erlux.sirius.face.Sirius;
import org.erlux.sirius.layout.Placement;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.paint.Viewport;

/** The figures of an open diagram of Erlux's viewpoint. Nothing done here changes the model or the diagram's file. */
public record DiagramEditor(IEditorPart editor) {
    private static final String RESULTS_LAYER = "results";

    /** Empty for any other editor, and for one that has lost its diagram. */
    public static Optional<DiagramEditor> of(IEditorPart editor) {
        return Sirius.view(editor, SiriusDiagramEditor.class)
                .flatMap(SiriusDiagramEditor::getDiagramEditPart)
                .filter(diagram -> Placement.governs(elementOf(diagram)))
                .map(diagram -> new DiagramEditor(editor));
    }

    /** The switch or the network that is drawn. */
    public Element subject() {
        return (Element) targetOf(elementOf(diagram()));
    }

    EObject representation() {
        return elementOf(diagram());
    }

    Control canvas() {
        return diagram().getViewer().getControl();
    }

    boolean showsResults() {
        SemanticDiagram shown =
                Sirius.view(elementOf(diagram()), SemanticDiagram.class).orElseThrow();
        return Stream.concat(shown.getActivatedLayers().stream(), shown.getActivatedTransientLayers().stream())
                .anyMatch(layer -> RESULTS_LAYER.equals(layer.getName()));
    }

    /** The layer for marks, which zooms with the diagram and takes no clicks. */
    Figure feedbackLayer() {
        return root().getLayer(root().scaledFeedbackLayer());
    }

    /** For each part of the model that is drawn, its outermost box, or else its line. The network has none. */
    Map<EObject, GraphicalPart> parts() {
        Map<EObject, GraphicalPart> parts = new HashMap<>();
        Deque<EditPart> waiting = new ArrayDeque<>(diagram().getChildren());
        while (!waiting.isEmpty()) {
            EditPart part = waiting.remove();
            note(part, parts);
            waiting.addAll(part.getChildren());
        }
        diagram().getConnections().forEach(edge -> note(edge, parts));
        return parts;
    }

    private static void note(EditPart part, Map<EObject, GraphicalPart> parts) {
        EObject target = targetOf(elementOf(part));
        if (target != null && !(target instanceof Network)) {
            parts.computeIfAbsent(
                    target, first -> Sirius.view(part, GraphicalPart.class).orElseThrow());
        }
    }

    /** What is under a point of the screen: the diagram's own subject if nothing else. */
    EObject objectAt(Point screen) {
        return Objects.requireNonNullElse(targetOf(elementOf(partAt(screen))), subject());
    }

    /** Whether a row of a box is under a point of the screen. */
    boolean isRowAt(Point screen) {
        return Sirius.view(elementOf(partAt(screen)), ListRow.class).isPresent();
    }

    private EditPart partAt(Point screen) {
        return diagram().getViewer().findObjectAt(Sirius.statics(Location.class).of((int) screen.x(), (int)
                screen.y()));
    }

    /** Where a box is on the screen. */
    Rect areaOf(GraphicalPart part) {
        Extent bounds = part.getFigure().getBounds().getCopy();
        part.getFigure().translateToAbsolute(bounds);
        return rectOf(bounds);
    }

    /** The points of the edges that stand for some parts of the model. */
    Stream<PointList> linesOf(Set<EObject> objects) {
        settle();
        return diagram().getConnections().stream()
                .filter(edge -> targetOf(elementOf(edge)) != null && objects.contains(targetOf(elementOf(edge))))
                .map(edge -> edge.getConnectionFigure().getPoints().getCopy());
    }

    /** The parts of the model that are selected here; the subject if there are none. */
    List<EObject> selection() {
        return hasOnlyNotesSelected() ? List.of(subject()) : selectedObjects();
    }

    /** Notes and their lines are the diagram's own, and stand for nothing in the model. */
    boolean hasOnlyNotesSelected() {
        return selectedObjects().isEmpty();
    }

    private List<EObject> selectedObjects() {
        return ((IStructuredSelection) diagram().getViewer().getSelection())
                .stream()
                        .map(ModelFocus::objectOf)
                        .flatMap(Optional::stream)
                        .distinct()
                        .toList();
    }

    void select(List<GraphicalPart> parts) {
        diagram()
                .getViewer()
                .setSelection(new StructuredSelection(
                        parts.stream().map(part -> part.unwrap(Object.class)).toList()));
    }

    /** Opens the label of the one selected thing for typing. */
    void editInPlace() {
        Object selected = ((IStructuredSelection) diagram().getViewer().getSelection()).getFirstElement();
        Request request = Sirius.statics(Request.class)
                .of(Sirius.statics(RequestTypes.class).directEdit());
        Sirius.view(selected, EditPart.class).ifPresent(part -> part.performRequest(request));
    }

    /** Whether no tool of the palette is in hand. */
    boolean isSelecting() {
        return Sirius.view(diagram().getViewer().getEditDomain().getActiveTool(), SelectionTool.class)
                .isPresent();
    }

    /** Whether the pointer is placing the end of an edge: a new one, or with its button down a selected one. */
    boolean isConnecting(boolean dragging) {
        Object selected = ((IStructuredSelection) diagram().getViewer().getSelection()).getFirstElement();
        return dragging && Sirius.view(selected, ConnectionPart.class).isPresent()
                || Sirius.view(diagram().getViewer().getEditDomain().getActiveTool(), EdgeTool.class)
                        .isPresent();
    }

    /** Which part of the diagram is on screen. */
    Viewport viewport() {
        Location scrolled = figureCanvas().getViewport().getViewLocation();
        return new Viewport(root().getZoomManager().getZoom(), new Point(-scrolled.x(), -scrolled.y()));
    }

    /** Zooms and scrolls, as far as the scroll bars go. */
    void setViewport(Viewport viewport) {
        root().getZoomManager().setZoom(viewport.zoom());
        settle();
        figureCanvas()
                .scrollTo((int) -viewport.origin().x(), (int) -viewport.origin().y());
    }

    Rect screen() {
        Rectangle area = ((Scrollable) canvas()).getClientArea();
        return new Rect(0, 0, area.width, area.height);
    }

    /** The area that the boxes and lines take, in the diagram's coordinates. */
    Rect extent() {
        settle();
        return Rect.enclosing(diagram().getChildren().stream()
                .flatMap(box -> Sirius.view(box, GraphicalPart.class).stream())
                .map(box -> rectOf(box.getFigure().getBounds())));
    }

    /** Lays out the figures and reports the selection, which would otherwise be done later. */
    void settle() {
        diagram().getViewer().flush();
    }

    /** A reload gives the editor another. */
    private DiagramPart diagram() {
        return Sirius.view(editor, SiriusDiagramEditor.class)
                .flatMap(SiriusDiagramEditor::getDiagramEditPart)
                .orElseThrow();
    }

    private FigureCanvas figureCanvas() {
        return Sirius.view(canvas(), FigureCanvas.class).orElseThrow();
    }

    private RootPart root() {
        return Sirius.view(diagram().getRoot(), RootPart.class).orElseThrow();
    }

    private static Rect rectOf(Extent extent) {
        return new Rect(extent.x(), extent.y(), extent.width(), extent.height());
    }

    private static EObject elementOf(EditPart part) {
        return Sirius.view(part.getModel(), NotationView.class)
                .map(NotationView::getElement)
                .orElse(null);
    }

    private static EObject targetOf(EObject element) {
        return Sirius.view(element, SemanticDecorator.class)
                .map(SemanticDecorator::getTarget)
                .filter(target -> Models.networkOf(target) != null)
                .orElse(null);
    }
}

package org.erlux.sirius.diagram;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.erlux.diagram.Scene;
import org.erlux.diagram.shape.Point;
import org.erlux.edit.CreationTool;
import org.erlux.model.Element;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.sirius.face.EditParts.GraphicalPart;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.diagram.SceneActions;
import org.erlux.ui.paint.Viewport;

/** What the menus do to a Sirius diagram. */
final class SiriusActions extends SceneActions {
    private static final double LEGIBLE_ZOOM = 0.7;

    private final DiagramEditor editor;
    private final SceneOverlay overlay;
    private final Consumer<Element> opener;
    private final ModelFocus focus;
    private Point menuPoint;

    SiriusActions(DiagramEditor editor, SceneOverlay overlay, Consumer<Element> opener) {
        super(editor.editor().getSite());
        this.editor = editor;
        this.overlay = overlay;
        this.opener = opener;
        this.focus = ModelFocus.of(editor.editor().getSite().getWorkbenchWindow());
    }

    @Override
    public OpenModel model() {
        return OpenModel.of(subject());
    }

    @Override
    public Element subject() {
        return editor.subject();
    }

    @Override
    public Scene scene() {
        return overlay.diagram().scene();
    }

    @Override
    public List<EObject> selected() {
        return focus.selection().stream()
                .filter(object -> object != subject() && !(object instanceof Network))
                .toList();
    }

    @Override
    public void select(List<? extends EObject> objects) {
        focus.select(objects.isEmpty() ? List.of(subject()) : objects);
        if (!objects.isEmpty() && SelectionLink.homeOf(objects.get(0), subject()) != subject()) {
            goTo(SelectionLink.homeOf(objects.get(0), subject()));
        }
    }

    @Override
    public void showFound(Element found) {
        if (zoom() < LEGIBLE_ZOOM) {
            zoomTo(1);
        }
        focus.select(List.of(found));
    }

    @Override
    public void open(EObject object) {
        if (object instanceof Switch node && node != subject()) {
            focus.select(List.of(node));
            goTo(node);
        } else if (object instanceof Link link && link.getFrom() != null) {
            select(List.of(link.getFrom()));
        } else {
            rename(object);
        }
    }

    @Override
    public void goUp() {
        if (subject() instanceof Switch node) {
            focus.select(List.of(node));
            goTo(model().network());
        }
    }

    /** Shows another diagram, and keeps the window's selection and its active view. */
    void goTo(Element other) {
        List<EObject> selection = focus.selection();
        IWorkbenchPage page = editor.editor().getSite().getPage();
        IWorkbenchPart active = page.getActivePart();
        opener.accept(other);
        if (active instanceof IViewPart) {
            page.activate(active);
        }
        Background.onUiThread(() -> focus.select(selection));
    }

    @Override
    public void rename(EObject object) {
        editor.editor().getSite().getPage().activate(editor.editor());
        GraphicalPart part = editor.parts().get(object);
        if (part != null && (object == subject() || !editor.selection().equals(List.of(object)))) {
            editor.select(List.of(part));
        }
        if (part == null) {
            StatusLine.show("This is not drawn here. Rename it in the Properties view.");
        } else {
            editor.editInPlace();
        }
    }

    @Override
    public double zoom() {
        return editor.viewport().zoom();
    }

    @Override
    public void zoomTo(double zoom) {
        editor.setViewport(editor.viewport().zoomed(zoom, editor.screen().centre()));
    }

    @Override
    public void fit() {
        overlay.update();
        editor.setViewport(Viewport.fitting(overlay.extent(), editor.screen().grown(-4)));
    }

    /** Remembers where a context menu was opened, for what is added from it; null if by a key. */
    void setMenuPoint(Point screen) {
        menuPoint = screen;
    }

    @Override
    public void createFromMenu(CreationTool tool, EObject target) {
        Point screen = menuPoint == null ? editor.screen().centre() : menuPoint;
        createAt(tool, target, overlay.sceneView().toDiagram(screen));
    }

    @Override
    protected void holdView() {
        // Sirius never changes the view by itself.
    }
}

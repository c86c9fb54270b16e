package org.erlux.editor.input;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.IWorkbenchPartSite;
import org.erlux.diagram.Item;
import org.erlux.diagram.Scene;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.editor.canvas.DiagramCanvas;
import org.erlux.model.Element;
import org.erlux.model.Link;
import org.erlux.model.Placed;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.ui.NameEditor;
import org.erlux.ui.OpenModel;
import org.erlux.ui.diagram.SceneActions;

/** What the mouse, the keys and the menus do to a diagram, each change as one undoable step. */
public final class DiagramActions extends SceneActions {
    private static final int LEAST_NAME_WIDTH = 140;

    private final DiagramCanvas canvas;
    private final Consumer<List<? extends EObject>> selector;
    private final Consumer<Element> navigator;
    private final ISelectionProvider selection;
    private Point menuPoint;

    /**
     * Creates the actions.
     *
     * @param selector selects objects, for the whole window
     * @param navigator goes to the diagram of a switch or of the network
     */
    public DiagramActions(
            DiagramCanvas canvas,
            IWorkbenchPartSite site,
            Consumer<List<? extends EObject>> selector,
            Consumer<Element> navigator) {
        super(site);
        this.canvas = canvas;
        this.selector = selector;
        this.navigator = navigator;
        this.selection = site.getSelectionProvider();
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    @Override
    public OpenModel model() {
        return canvas.model();
    }

    @Override
    public Element subject() {
        return canvas.subject();
    }

    @Override
    public Scene scene() {
        return canvas.diagram().scene();
    }

    @Override
    public List<EObject> selected() {
        return Stream.of(((IStructuredSelection) selection.getSelection()).toArray())
                .map(EObject.class::cast)
                .filter(object -> object != canvas.subject() && Models.networkOf(object) != null)
                .toList();
    }

    @Override
    public void select(List<? extends EObject> objects) {
        selector.accept(objects.isEmpty() ? List.of(canvas.subject()) : objects);
    }

    /** Selects the node after or before the selected one, and says whether there was one. */
    boolean selectNext(int step) {
        List<Placed> nodes = List.copyOf(canvas.diagram().scene().nodes().keySet());
        int next = (selected().isEmpty() ? -1 : nodes.indexOf(selected().get(0))) + step;
        boolean exists = next >= 0 && next < nodes.size();
        select(exists ? List.of(nodes.get(next)) : List.of());
        return exists;
    }

    @Override
    public void open(EObject object) {
        if (object instanceof Switch node && node != canvas.subject()) {
            navigator.accept(node);
        } else if (object instanceof Link link && link.getFrom() != null) {
            navigator.accept((Switch) link.getFrom().eContainer());
            select(List.of(link.getFrom()));
        } else {
            rename(object);
        }
    }

    @Override
    public void goUp() {
        if (canvas.subject() instanceof Switch node) {
            navigator.accept(canvas.model().network());
            select(List.of(node));
        }
    }

    @Override
    public void showFound(Element found) {
        if (found instanceof Switch) {
            goUp();
        }
        select(List.of(found));
        canvas.closeIn(found);
    }

    @Override
    public void rename(EObject object) {
        Element element = Models.enclosing(object, Element.class);
        canvas.reveal(element);
        canvas.itemsOf(element).stream()
                .min(Comparator.comparing(item -> item.role() instanceof Item.Edge))
                .ifPresent(item -> {
                    Rect name = canvas.viewportOf(item)
                            .toScreen(
                                    item.role() instanceof Item.Edge
                                                    || canvas.diagram()
                                                            .isFarOut(canvas.viewport()
                                                                    .zoom())
                                            ? Rect.around(item.area().centre(), 0, 0)
                                            : item.nameCaption().orElseThrow().bounds());
                    Rect field = Rect.around(
                            name.centre(),
                            Math.max(LEAST_NAME_WIDTH, name.width() + LEAST_NAME_WIDTH / 4),
                            name.height());
                    NameEditor.open(
                            canvas,
                            new Rectangle((int) Math.max(0, field.x()), (int) field.y(), (int) field.width(), (int)
                                    field.height()),
                            element);
                });
    }

    /** Remembers where a context menu was opened, for what is added from it. */
    void setMenuPoint(Point screen) {
        menuPoint = screen;
    }

    @Override
    public void createFromMenu(CreationTool tool, EObject target) {
        create(tool, target, menuPoint == null ? canvas.screen().centre() : menuPoint);
    }

    /** Uses a tool on a target at a point of the screen, or says why it cannot. */
    public boolean create(CreationTool tool, EObject target, Point screen) {
        Point spot = canvas.viewport().toDiagram(screen);
        return createAt(tool, target, new Point(MoveGesture.toGrid(spot.x()), MoveGesture.toGrid(spot.y())));
    }

    public void connect(ConnectionTool tool, EObject start, EObject end) {
        Map<Placed, Rect> nodes = tool == ConnectionTool.FEED
                ? Map.of()
                : canvas.diagram().scene().nodes();
        select(canvas.model().create("Add " + tool.label(), () -> {
            pin(nodes);
            return tool.connectAll(start, end);
        }));
    }

    /** Moves the selected nodes by a step, or the view if there are none. */
    void nudge(int dx, int dy) {
        Map<Placed, Point> centres = new HashMap<>();
        selectedNodes().forEach((node, area) -> centres.put(node, area.centre().plus(dx, dy)));
        if (centres.isEmpty()) {
            canvas.setViewport(canvas.viewport().panned(-4 * dx, -4 * dy));
        } else {
            move("Nudge", centres);
        }
    }

    @Override
    public void zoomTo(double zoom) {
        canvas.setViewport(canvas.viewport().zoomed(zoom, canvas.screen().centre()));
    }

    @Override
    public double zoom() {
        return canvas.viewport().zoom();
    }

    @Override
    public void fit() {
        canvas.fit();
    }

    @Override
    protected void holdView() {
        canvas.holdViewport();
    }
}

package org.erlux.editor.input;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.erlux.diagram.Alignment;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.Item;
import org.erlux.diagram.Theme;
import org.erlux.diagram.export.DiagramFiles;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.edit.Values;
import org.erlux.editor.canvas.DiagramCanvas;
import org.erlux.model.Element;
import org.erlux.model.Link;
import org.erlux.model.Placed;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.ui.Background;
import org.erlux.ui.Dialogs;
import org.erlux.ui.NameEditor;
import org.erlux.ui.StatusLine;

/** What the mouse, the keys and the menus do to a diagram, each change as one undoable step. */
public final class DiagramActions {
    private static final String APPLY_RECOMMENDATION = "org.erlux.ui.applyRecommendation";
    private static final int LEAST_NAME_WIDTH = 140;

    private final DiagramCanvas canvas;
    private final IWorkbenchPartSite site;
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
        this.canvas = canvas;
        this.site = site;
        this.selector = selector;
        this.navigator = navigator;
        this.selection = site.getSelectionProvider();
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    /** What is selected, not counting the diagram's own subject, which stands for no selection. */
    public List<EObject> selected() {
        return Stream.of(((IStructuredSelection) selection.getSelection()).toArray())
                .map(EObject.class::cast)
                .filter(object -> object != canvas.subject() && Models.networkOf(object) != null)
                .toList();
    }

    public Map<Placed, Rect> selectedNodes() {
        Map<Placed, Rect> nodes = canvas.diagram().scene().nodes();
        nodes.keySet().retainAll(new HashSet<>(selected()));
        return nodes;
    }

    public void select(List<? extends EObject> objects) {
        selector.accept(objects.isEmpty() ? List.of(canvas.subject()) : objects);
    }

    public void selectAll() {
        select(List.copyOf(canvas.diagram().scene().nodes().keySet()));
    }

    /** Selects the node after or before the selected one, and says whether there was one. */
    boolean selectNext(int step) {
        List<Placed> nodes = List.copyOf(canvas.diagram().scene().nodes().keySet());
        int next = (selected().isEmpty() ? -1 : nodes.indexOf(selected().get(0))) + step;
        boolean exists = next >= 0 && next < nodes.size();
        select(exists ? List.of(nodes.get(next)) : List.of());
        return exists;
    }

    void click(Item item) {
        select(item.objects());
        if (item.role() == Item.Plain.ACTION) {
            try {
                site.getService(IHandlerService.class).executeCommand(APPLY_RECOMMENDATION, null);
            } catch (NotEnabledException nothingToApply) {
                StatusLine.show("This recommendation changes nothing.");
            } catch (CommandException failure) {
                ILog.get().error("A recommendation could not be applied", failure);
            }
        }
    }

    /** What a double-click does: goes into a switch, and renames anything else. */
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

    public void goUp() {
        if (canvas.subject() instanceof Switch node) {
            navigator.accept(canvas.model().network());
            select(List.of(node));
        }
    }

    /** Selects something that was searched for, and brings it into view: a switch on the map, not its inside. */
    public void showFound(Element found) {
        if (found instanceof Switch) {
            goUp();
        }
        select(List.of(found));
        canvas.closeIn(found);
    }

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

    public void createFromMenu(CreationTool tool, EObject target) {
        create(tool, target, menuPoint == null ? canvas.screen().centre() : menuPoint);
    }

    /** Uses a tool on a target, or says why it cannot. A switch's diagram stays tidy until it is arranged by hand. */
    public boolean create(CreationTool tool, EObject target, Point screen) {
        Optional<String> objection = tool.objection(target);
        if (objection.isPresent()) {
            StatusLine.show(objection.get());
            return false;
        }
        Point spot = canvas.viewport().toDiagram(screen);
        Map<Placed, Rect> nodes = canvas.diagram().scene().nodes();
        boolean atSpot = target == canvas.subject()
                && (tool == CreationTool.SWITCH || nodes.keySet().stream().anyMatch(node -> node.getX() != null));
        if (atSpot) {
            canvas.holdViewport();
        }
        List<EObject> created = canvas.model().create("Add " + tool.label(), () -> {
            EObject thing = tool.create(target);
            if (atSpot && thing instanceof Placed node) {
                pin(nodes);
                Values.place(node, MoveGesture.toGrid(spot.x()), MoveGesture.toGrid(spot.y()));
            }
            return List.of(thing);
        });
        select(created);
        return true;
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

    /** Gives nodes new centres. The others are fixed where they are, so that no automatic layout shifts them. */
    void move(String label, Map<Placed, Point> centres) {
        Map<Placed, Rect> nodes = canvas.diagram().scene().nodes();
        canvas.holdViewport();
        canvas.model().edit(label, () -> {
            pin(nodes);
            centres.forEach((node, centre) -> Values.place(node, centre.x(), centre.y()));
        });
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

    public void align(Alignment alignment) {
        move(alignment.label(), alignment.apply(selectedNodes()));
    }

    public void layOut() {
        Set<Placed> nodes = canvas.diagram().scene().nodes().keySet();
        canvas.model().edit("Lay Out", () -> nodes.forEach(Values::unplace));
        canvas.fit();
    }

    public void zoomTo(double zoom) {
        canvas.setViewport(canvas.viewport().zoomed(zoom, canvas.screen().centre()));
    }

    public void export() {
        Diagram diagram = Diagram.of(canvas.subject(), canvas.model().findings(), Theme.LIGHT);
        Dialogs.chooseTarget("Export Diagram", Path.of(Dialogs.fileName(canvas.subject(), "svg")), "svg", "png")
                .ifPresent(file -> Background.run(
                        "Export Diagram",
                        progress -> {
                            DiagramFiles.write(diagram, file);
                            return file;
                        },
                        written -> StatusLine.show("Exported " + written)));
    }

    private static void pin(Map<Placed, Rect> nodes) {
        nodes.forEach((node, area) ->
                Values.place(node, area.centre().x(), area.centre().y()));
    }
}

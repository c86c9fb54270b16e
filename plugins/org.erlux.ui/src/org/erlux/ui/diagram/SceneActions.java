package org.erlux.ui.diagram;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.erlux.diagram.Alignment;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.Item;
import org.erlux.diagram.Scene;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.edit.CreationTool;
import org.erlux.edit.Values;
import org.erlux.model.Element;
import org.erlux.model.Placed;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.dialog.Dialogs;

/** What the menus do to a diagram in either editor, each change as one undoable step. */
public abstract class SceneActions {
    private static final String APPLY_RECOMMENDATION = "org.erlux.ui.applyRecommendation";

    private final IWorkbenchPartSite site;

    protected SceneActions(IWorkbenchPartSite site) {
        this.site = site;
    }

    public abstract OpenModel model();

    /** The switch or the network that is drawn. */
    public abstract Element subject();

    /** The drawing at actual size, as the model stands now. */
    public abstract Scene scene();

    /** What is selected, not counting the diagram's own subject, which stands for no selection. */
    public abstract List<EObject> selected();

    /** Selects objects for the whole window, and brings them into view. */
    public abstract void select(List<? extends EObject> objects);

    /** Selects something that was searched for, and brings it into view: a switch on the map, not its inside. */
    public abstract void showFound(Element found);

    /** What a double-click does: goes into a switch, and renames anything else. */
    public abstract void open(EObject object);

    /** Goes from a switch to the network. */
    public abstract void goUp();

    public abstract void rename(EObject object);

    /** The zoom, where 1 is the actual size. */
    public abstract double zoom();

    public abstract void zoomTo(double zoom);

    public abstract void fit();

    /** Uses a tool on a target, at the place where the context menu was opened. */
    public abstract void createFromMenu(CreationTool tool, EObject target);

    /** Keeps the view as it is through the next change. */
    protected abstract void holdView();

    IWorkbenchPartSite site() {
        return site;
    }

    public Map<Placed, Rect> selectedNodes() {
        Map<Placed, Rect> nodes = scene().nodes();
        nodes.keySet().retainAll(new HashSet<>(selected()));
        return nodes;
    }

    public void selectAll() {
        select(List.copyOf(scene().nodes().keySet()));
    }

    /** Selects an item, and applies it if it is a recommendation. */
    public void click(Item item) {
        select(item.objects());
        if (item.role() == Item.Plain.ACTION) {
            run(APPLY_RECOMMENDATION, "This recommendation changes nothing.");
        }
    }

    /** Deletes the selection, as the command does. */
    public void delete() {
        run(IWorkbenchCommandConstants.EDIT_DELETE, "Nothing that can be deleted is selected.");
    }

    private void run(String command, String otherwise) {
        try {
            site.getService(IHandlerService.class).executeCommand(command, null);
        } catch (NotEnabledException idle) {
            StatusLine.show(otherwise);
        } catch (CommandException failure) {
            ILog.get().error(command + " failed", failure);
        }
    }

    /**
     * Uses a tool on a target, or says why it cannot. A switch's diagram stays tidy until it is arranged by hand.
     *
     * @param spot where a new node goes, in the scene
     */
    protected boolean createAt(CreationTool tool, EObject target, Point spot) {
        Optional<String> objection = tool.objection(target);
        if (objection.isPresent()) {
            StatusLine.show(objection.get());
            return false;
        }
        Map<Placed, Rect> nodes = scene().nodes();
        boolean atSpot = target == subject()
                && (tool == CreationTool.SWITCH || nodes.keySet().stream().anyMatch(node -> node.getX() != null));
        if (atSpot) {
            holdView();
        }
        select(model().create("Add " + tool.label(), () -> {
            EObject thing = tool.create(target);
            if (atSpot && thing instanceof Placed node) {
                pin(nodes);
                Values.place(node, spot.x(), spot.y());
            }
            return List.of(thing);
        }));
        return true;
    }

    /** Gives nodes new centres. The others are fixed where they are, so that no automatic layout shifts them. */
    public void move(String label, Map<Placed, Point> centres) {
        Map<Placed, Rect> nodes = scene().nodes();
        holdView();
        model().edit(label, () -> {
            pin(nodes);
            centres.forEach((node, centre) -> Values.place(node, centre.x(), centre.y()));
        });
    }

    public void align(Alignment alignment) {
        move(alignment.label(), alignment.apply(selectedNodes()));
    }

    public void layOut() {
        Set<Placed> nodes = scene().nodes().keySet();
        model().edit("Lay Out", () -> nodes.forEach(Values::unplace));
        fit();
    }

    public void export() {
        Dialogs.exportPicture("Export Diagram", Diagram.of(subject(), model().findings(), Theme.LIGHT));
    }

    /** Fixes nodes where they are drawn, so that no automatic layout shifts them. */
    public static void pin(Map<Placed, Rect> nodes) {
        nodes.forEach((node, area) ->
                Values.place(node, area.centre().x(), area.centre().y()));
    }
}

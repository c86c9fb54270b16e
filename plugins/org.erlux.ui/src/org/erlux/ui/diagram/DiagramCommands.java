package org.erlux.ui.diagram;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextService;
import org.erlux.diagram.Alignment;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.ui.Actions;
import org.erlux.ui.EditCommands;

/** The commands and the context menu of a diagram, in either editor. */
public final class DiagramCommands {
    private static final String PREFIX = "org.erlux.editor.";
    private static final double ZOOM_STEP = 1.25;

    private final SceneActions actions;
    private final IWorkbenchPartSite site;

    public DiagramCommands(SceneActions actions) {
        this.actions = actions;
        this.site = actions.site();
    }

    /** Makes the commands act on the diagram while its editor is active. */
    public void install(Runnable startFinding) {
        site.getService(IContextService.class).activateContext(PREFIX + "context");
        EditCommands.install(site, object -> object == actions.subject());
        Map.<String, Runnable>of(
                        PREFIX + "zoomIn",
                        this::zoomIn,
                        PREFIX + "zoomOut",
                        this::zoomOut,
                        PREFIX + "actualSize",
                        () -> actions.zoomTo(1),
                        PREFIX + "fit",
                        actions::fit,
                        PREFIX + "layOut",
                        actions::layOut,
                        PREFIX + "showNetwork",
                        actions::goUp,
                        PREFIX + "exportDiagram",
                        actions::export,
                        IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
                        startFinding,
                        IWorkbenchCommandConstants.EDIT_SELECT_ALL,
                        this::selectAll,
                        IWorkbenchCommandConstants.FILE_RENAME,
                        () -> actions.rename(target()))
                .forEach((command, action) -> EditCommands.handle(site, command, action));
    }

    public void zoomIn() {
        actions.zoomTo(actions.zoom() * ZOOM_STEP);
    }

    public void zoomOut() {
        actions.zoomTo(actions.zoom() / ZOOM_STEP);
    }

    private void selectAll() {
        if (Display.getCurrent().getFocusControl() instanceof Text text) {
            text.selectAll();
        } else {
            actions.selectAll();
        }
    }

    private EObject target() {
        return actions.selected().stream().findFirst().orElse(actions.subject());
    }

    /** Adds the items for the selection to a context menu. */
    public void fillMenu(IMenuManager menu) {
        EObject target = target();
        menu.add(Actions.addMenu(target, tool -> actions.createFromMenu(tool, target)));
        if (actions.subject() instanceof Network) {
            menu.add(EditCommands.item(site, PREFIX + "addLink"));
            menu.add(EditCommands.item(site, PREFIX + "addDemand"));
        }
        Actions.addKindMenu(menu, actions.selected());
        if (target instanceof Switch && target != actions.subject()) {
            menu.add(Actions.item("Go &In", () -> actions.open(target)));
        }
        if (!(target instanceof Network)) {
            menu.add(EditCommands.item(site, IWorkbenchCommandConstants.FILE_RENAME));
        }
        EditCommands.addItems(site, menu);
        menu.add(new Separator());
        int nodes = actions.selectedNodes().size();
        if (nodes > 1) {
            MenuManager arrange = new MenuManager("A&rrange");
            Stream.of(Alignment.values())
                    .forEach(each -> arrange.add(
                            Actions.item(each.label(), nodes >= each.fewest() ? () -> actions.align(each) : null)));
            menu.add(arrange);
        }
        if (actions.selected().isEmpty()) {
            if (target instanceof Switch) {
                menu.add(EditCommands.item(site, PREFIX + "showNetwork"));
            }
            Stream.of("layOut", "exportDiagram")
                    .forEach(command -> menu.add(EditCommands.item(site, PREFIX + command)));
        }
    }
}

package org.erlux.editor.pane;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPartSite;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.shape.Point;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.editor.canvas.DiagramCanvas;
import org.erlux.editor.input.DiagramActions;
import org.erlux.editor.input.KeyInput;
import org.erlux.editor.input.Palette;
import org.erlux.editor.input.PointerInput;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.ui.Background;
import org.erlux.ui.EditCommands;
import org.erlux.ui.FocusSelection;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.diagram.DiagramCommands;

/** Puts the palette, the header and the canvas together, and keeps them in step with the window's selection. */
public final class DiagramPane implements ModelFocus.Observer {

    private final ModelFocus focus;
    private final IWorkbenchPartSite site;
    private final FocusSelection selection = new FocusSelection();
    private final Palette palette;
    private final DiagramCanvas canvas;
    private final HeaderBar header;
    private final DiagramActions actions;
    private List<EObject> followed = List.of();

    public DiagramPane(Composite parent, IWorkbenchPartSite site) {
        this.site = site;
        this.focus = ModelFocus.of(site.getWorkbenchWindow());
        site.setSelectionProvider(selection);
        Composite pane = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(pane);
        palette = new Palette(pane);
        GridDataFactory.fillDefaults()
                .span(1, 2)
                .hint(palette.preferredWidth(), SWT.DEFAULT)
                .applyTo(palette);
        Composite strip = new Composite(pane, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        canvas = new DiagramCanvas(pane);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);

        actions = new DiagramActions(canvas, site, this::select, this::goTo);
        DiagramCommands commands = new DiagramCommands(actions);
        header = new HeaderBar(strip, actions, commands);
        commands.install(header::startFinding);
        EditCommands.addContextMenu(site, canvas, selection, commands::fillMenu);
        PointerInput pointer = new PointerInput(actions, palette);
        KeyInput.install(actions, pointer);
        connectPalette(pointer);
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    public Palette palette() {
        return palette;
    }

    /** Shows a model. After a reload that is the same switch as before, if it is still there. */
    public void show(OpenModel model) {
        boolean first = canvas.model() == null;
        String shownId = first ? null : canvas.subject().getId();
        Network network = model.network();
        canvas.show(
                model,
                Stream.concat(Stream.of(network), network.getSwitches().stream())
                        .filter(element -> element.getId().equals(shownId))
                        .findFirst()
                        .orElse(Diagram.overviewOf(network)));
        model.addListener(this::refresh);
        palette.showFor(network);
        header.update();
        if (first) {
            focus.observe(canvas, this);
        }
        if (first || focus.model().isEmpty()) {
            select(List.of(canvas.subject()));
        } else {
            follow(List.of(canvas.subject()));
        }
    }

    @Override
    public void modelChanged() {
        // The pane listens to its own model, which need not be the focused one.
    }

    @Override
    public void selectionChanged() {
        if (focus.model().orElse(null) == canvas.model() && !focus.selection().equals(followed)) {
            // With nothing left selected, as after undoing a creation, the diagram stays where it is.
            boolean vanished = followed.stream().allMatch(object -> Models.networkOf(object) == null)
                    && focus.selection().get(0) instanceof Network;
            if (vanished) {
                Background.onUiThread(() -> select(List.of(canvas.diagram().subject())));
            } else {
                follow(focus.selection());
            }
        } else if (focus.selection().equals(followed)) {
            canvas.setSelection(followed, focus.litBy(followed));
        }
    }

    private void refresh() {
        if (!canvas.isDisposed()) {
            canvas.diagram();
            palette.showFor(canvas.model().network());
            canvas.setSelection(followed, focus.litBy(followed));
            header.update();
        }
    }

    private void select(List<? extends EObject> objects) {
        if (!canvas.isDisposed() && !objects.isEmpty()) {
            follow(List.copyOf(objects));
            focus.select(objects);
        }
    }

    private void goTo(Element subject) {
        canvas.show(canvas.model(), subject);
        select(List.of(subject));
    }

    private void follow(List<EObject> objects) {
        followed = objects;
        Element home = homeOf(objects.get(0));
        if (home != canvas.subject()) {
            canvas.show(canvas.model(), home);
        }
        header.update();
        canvas.setSelection(objects, focus.litBy(objects));
        if (objects.size() == 1) {
            canvas.reveal(objects.get(0));
        }
        selection.setSelection(new StructuredSelection(objects));
    }

    /** The diagram that shows an object: the present one if it will do. */
    private Element homeOf(EObject object) {
        Element present = canvas.diagram().subject();
        Switch node = Models.enclosing(object, Switch.class);
        if (object instanceof Link || object instanceof Demand) {
            return canvas.model().network();
        }
        return node == null || object == node && present instanceof Network ? present : node;
    }

    /** A tool takes the user to the diagram where it works, and can be dragged there straight from the palette. */
    private void connectPalette(PointerInput pointer) {
        palette.onChoice(tool -> {
            if (tool != null) {
                site.getPage().activate(site.getPart());
                canvas.forceFocus();
                if (tool == CreationTool.SWITCH || tool instanceof ConnectionTool && tool != ConnectionTool.FEED) {
                    actions.goUp();
                }
            }
            StatusLine.show(tool == null ? "" : tool.hint() + " Escape puts the tool down.");
            canvas.redraw();
        });
        Function<Event, Point> onCanvas = event -> {
            var point = canvas.getDisplay().map(palette, canvas, event.x, event.y);
            return canvas.getClientArea().contains(point) ? new Point(point.x, point.y) : null;
        };
        palette.addListener(SWT.MouseMove, event -> pointer.moveTo(onCanvas.apply(event), event.stateMask));
        palette.addListener(SWT.MouseUp, event -> {
            pointer.moveTo(onCanvas.apply(event), event.stateMask);
            pointer.place(event.stateMask);
        });
    }
}

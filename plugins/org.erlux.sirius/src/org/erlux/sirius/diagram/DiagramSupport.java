package org.erlux.sirius.diagram;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPartSite;
import org.erlux.model.Element;
import org.erlux.ui.EditCommands;
import org.erlux.ui.FocusSelection;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.StatusLine;
import org.erlux.ui.diagram.DiagramCommands;

/** Gives an open Sirius diagram the built-in editor's pictures, figures, commands and context menu. */
public final class DiagramSupport {
    private static final String KEY = DiagramSupport.class.getName();
    private static final String PREFIX = "org.erlux.sirius.";

    private DiagramSupport() {}

    /**
     * Equips an editor once, and follows it to a reloaded model. Leaves alone one that shows no diagram of Erlux's.
     *
     * @param opener opens the diagram of a switch or of the network
     */
    public static void install(IEditorPart part, Consumer<Element> opener) {
        DiagramEditor.of(part).ifPresent(editor -> {
            if (editor.canvas().getData(KEY) == null) {
                editor.canvas().setData(KEY, install(editor, opener));
            }
            ((Subscriptions) editor.canvas().getData(KEY)).renew();
        });
    }

    private static Subscriptions install(DiagramEditor editor, Consumer<Element> opener) {
        Control canvas = editor.canvas();
        IWorkbenchPartSite site = editor.editor().getSite();
        ModelFocus focus = ModelFocus.of(site.getWorkbenchWindow());
        Subscriptions held = new Subscriptions(editor);
        SceneOverlay overlay = new SceneOverlay(editor);
        SiriusActions actions = new SiriusActions(editor, overlay, opener);

        canvas.addPaintListener(event -> {
            if (held.isLive()) {
                overlay.paint(event.gc, focus.selection());
            }
        });
        held.onChange(() -> {
            overlay.update();
            StatusLine.restore(editor.editor());
        });
        // At each selection and activation Sirius writes "Synchronized diagram" over the news of an edit.
        site.getSelectionProvider()
                .addSelectionChangedListener(event -> held.later(() -> StatusLine.restore(editor.editor())));
        canvas.addListener(SWT.FocusIn, event -> held.later(() -> StatusLine.restore(editor.editor())));

        DiagramCommands commands = new DiagramCommands(actions);
        commands.install(() -> {
            site.getPage().activate(editor.editor());
            FindBox.open(canvas, actions);
        });
        EditCommands.addContextMenu(
                site, PREFIX + "diagram", canvas, new FocusSelection().attachTo(focus, canvas), menu -> {
                    commands.fillMenu(menu);
                    if (actions.selected().isEmpty()) {
                        menu.add(new Separator());
                        Stream.of("ports", "table", "leave")
                                .forEach(command -> menu.add(EditCommands.item(site, PREFIX + command)));
                    }
                });
        OverlayInput.install(editor, overlay, actions, held);
        new SelectionLink(editor, held, actions::goTo).install();

        held.onNewDiagram(() -> {
            if (actions.zoom() == 1) {
                actions.fit();
            }
        });
        return held;
    }
}

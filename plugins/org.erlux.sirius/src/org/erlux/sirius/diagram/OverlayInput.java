package org.erlux.sirius.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.erlux.analysis.Findings;
import org.erlux.diagram.Item;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Point;
import org.erlux.edit.Buffers;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Network;
import org.erlux.model.Placed;
import org.erlux.model.Result;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.sirius.diagram.SceneOverlay.Shown;
import org.erlux.ui.Background;
import org.erlux.ui.diagram.ThresholdFeedback;
import org.erlux.ui.diagram.Tooltips;

/** What the pointer and the keys do beyond Sirius's own: tooltips, recommendations, thresholds, the menu. */
final class OverlayInput {
    private static final int LEFT = 1;
    private static final int RIGHT = 3;
    private static final int TITLE_MIDDLE = 12;

    private final DiagramEditor editor;
    private final SceneOverlay overlay;
    private final SiriusActions actions;

    /** The detail on which a button went down, until it comes up. */
    private Shown pressed;

    private boolean menuDue;

    /** A tooltip waits for the pointer to move after a click, so that it does not cover a menu or a field. */
    private boolean clicked;

    private OverlayInput(DiagramEditor editor, SceneOverlay overlay, SiriusActions actions) {
        this.editor = editor;
        this.overlay = overlay;
        this.actions = actions;
    }

    /** Filters come before Sirius's listeners, and can keep an event from them. */
    static void install(DiagramEditor editor, SceneOverlay overlay, SiriusActions actions, Subscriptions held) {
        OverlayInput input = new OverlayInput(editor, overlay, actions);
        IntStream.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp).forEach(type -> held.filter(type, input::avoidRows));
        held.filter(SWT.MouseDown, input::press);
        held.filter(SWT.MouseMove, input::drag);
        held.filter(SWT.MouseUp, input::release);
        held.filter(SWT.MouseDoubleClick, input::doubleClick);
        held.filter(SWT.KeyDown, input::key);
        held.filter(SWT.MenuDetect, input::askForMenu);
        held.filter(SWT.MouseHover, event -> editor.canvas().setToolTipText(input.tooltipAt(at(event))));
    }

    /** Sirius refuses to end an edge on a row, so the pointer is taken to be on the title of the row's box. */
    private void avoidRows(Event event) {
        if (editor.isConnecting((event.stateMask & SWT.BUTTON1) != 0) && editor.isRowAt(at(event))) {
            Optional.ofNullable(editor.parts().get(Models.enclosing(editor.objectAt(at(event)), Placed.class)))
                    .ifPresent(box -> event.y = (int) (editor.areaOf(box).y() + TITLE_MIDDLE * actions.zoom()));
        }
    }

    private void press(Event event) {
        editor.canvas().setToolTipText(null);
        clicked = true;
        pressed = editor.isSelecting() ? overlay.at(at(event)).orElse(null) : null;
        if (pressed != null) {
            editor.editor().getSite().getPage().activate(editor.editor());
            editor.canvas().forceFocus();
            actions.select(pressed.detail().item().objects());
            event.type = SWT.None;
        }
    }

    private void drag(Event event) {
        clicked = menuDue;
        if (pressed != null && (event.stateMask & SWT.BUTTON1) != 0) {
            if (pressed.detail().item().role() instanceof Item.ThresholdMark mark) {
                overlay.setFeedback(ThresholdFeedback.of(
                        mark, placesAt(mark, event), pressed.view(), Theme.LIGHT, editor.screen()));
            }
            event.type = SWT.None;
        }
    }

    private void release(Event event) {
        if (pressed != null && event.button == LEFT) {
            Item item = pressed.detail().item();
            if (item.role() instanceof Item.ThresholdMark mark && overlay.hasFeedback()) {
                int places = placesAt(mark, event);
                overlay.setFeedback(List.of());
                actions.model()
                        .edit(
                                "Set Threshold",
                                () -> Buffers.setThreshold((FdlBuffer) item.object(), mark.trafficClass(), places));
            } else if (item.isHit(pressed.view().toDiagram(at(event)), 0)) {
                Background.onUiThread(() -> actions.click(item));
            }
        }
        if (pressed != null) {
            event.type = SWT.None;
        }
        pressed = null;
        if (menuDue && event.button == RIGHT) {
            menuDue = false;
            Background.onUiThread(this::openMenu);
        }
    }

    /** Sirius gives a double click on a switch to the viewpoint's tools. */
    private void doubleClick(Event event) {
        if (event.button == LEFT
                && editor.isSelecting()
                && overlay.at(at(event)).isEmpty()) {
            EObject object = editor.objectAt(at(event));
            if (!(object instanceof Switch || object instanceof Network || object instanceof Result)) {
                Background.onUiThread(() -> actions.open(object));
            }
        }
    }

    /** The built-in editor's plain keys. Sirius's Delete takes a port for its recommendation, so it gets only notes. */
    private void key(Event event) {
        Runnable action =
                switch (event.character) {
                    case SWT.CR -> () -> actions.selected().stream().findFirst().ifPresent(actions::open);
                    case SWT.BS -> actions::goUp;
                    case SWT.DEL -> editor.hasOnlyNotesSelected() ? null : actions::delete;
                    default -> null;
                };
        if (action != null && editor.isSelecting()) {
            event.type = SWT.None;
            event.doit = false;
            Background.onUiThread(action);
        }
    }

    /**
     * GTK asks for the menu as the button goes down. If selecting takes a moment, the button is up before the menu is,
     * and that closes it. So the menu waits for the button.
     */
    private void askForMenu(Event event) {
        editor.canvas().setToolTipText(null);
        var local = editor.canvas().toControl(event.x, event.y);
        actions.setMenuPoint(event.detail == SWT.MENU_MOUSE ? new Point(local.x, local.y) : null);
        if (event.detail == SWT.MENU_MOUSE && !Util.isWindows() && !Util.isMac()) {
            menuDue = true;
            event.doit = false;
        }
    }

    private void openMenu() {
        if (!editor.canvas().isDisposed()) {
            editor.canvas().getMenu().setVisible(true);
        }
    }

    private String tooltipAt(Point screen) {
        if (clicked || editor.canvas().getMenu().isVisible() || !editor.isSelecting()) {
            return null;
        }
        Findings findings = actions.model().findings();
        Optional<Shown> detail = overlay.at(screen);
        return detail.isPresent()
                ? Tooltips.of(detail.get().detail().item(), findings)
                : HoverText.of(editor.objectAt(screen), editor.isRowAt(screen), editor.subject(), findings);
    }

    private int placesAt(Item.ThresholdMark mark, Event event) {
        return mark.placesAt(pressed.view().toDiagram(at(event)).x());
    }

    private static Point at(Event event) {
        return new Point(event.x, event.y);
    }
}

package org.erlux.sirius.diagram;

import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;

/** What listens on behalf of an open diagram. It is called only while that has a subject, and ends with it. */
final class Subscriptions {
    private final DiagramEditor editor;
    private final Control canvas;

    Subscriptions(DiagramEditor editor) {
        this.editor = editor;
        this.canvas = editor.canvas();
    }

    /** Whether the editor still shows its diagram, of something that is still in an open model. */
    boolean isLive() {
        return !canvas.isDisposed()
                && DiagramEditor.of(editor.editor()).filter(editor::equals).isPresent()
                && ModelFocus.objectOf(editor.subject()).isPresent();
    }

    /** Hears of the canvas's events before Sirius does. */
    void filter(int type, Listener listener) {
        Display display = canvas.getDisplay();
        Listener guarded = event -> {
            if (event.widget == canvas && isLive()) {
                listener.handleEvent(event);
            }
        };
        display.addFilter(type, guarded);
        canvas.addDisposeListener(event -> display.removeFilter(type, guarded));
    }

    /** Runs something once Sirius has done what it has queued so far. */
    void later(Runnable action) {
        Background.onUiThread(() -> {
            if (isLive()) {
                action.run();
            }
        });
    }
}

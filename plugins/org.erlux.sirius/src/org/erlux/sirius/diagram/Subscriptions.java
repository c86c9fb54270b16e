package org.erlux.sirius.diagram;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;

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

    /** Runs something after each burst of changes to the model, its findings, or the diagram's layers and boxes. */
    void onChange(Runnable action) {
        AtomicBoolean due = new AtomicBoolean();
        Runnable listener = () -> {
            if (!due.getAndSet(true)) {
                Background.onUiThread(() -> due.set(false));
                later(action);
            }
        };
        Adapter adapter = new AdapterImpl() {
            @Override
            public void notifyChanged(Notification change) {
                listener.run();
            }
        };
        OpenModel model = OpenModel.of(editor.subject());
        EObject diagram = editor.representation();
        model.addListener(listener);
        diagram.eAdapters().add(adapter);
        canvas.addDisposeListener(event -> {
            model.removeListener(listener);
            diagram.eAdapters().remove(adapter);
        });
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

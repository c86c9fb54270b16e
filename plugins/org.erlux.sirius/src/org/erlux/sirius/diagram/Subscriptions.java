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
    private final AtomicBoolean changeDue = new AtomicBoolean();
    private final Runnable modelListener = this::changed;
    private final Adapter diagramListener = new AdapterImpl() {
        @Override
        public void notifyChanged(Notification change) {
            changed();
        }
    };
    private Runnable onChange;
    private Runnable onNewDiagram;
    private OpenModel model;
    private EObject diagram;

    Subscriptions(DiagramEditor editor) {
        this.editor = editor;
        this.canvas = editor.canvas();
        canvas.addDisposeListener(event -> release());
    }

    /** Whether the editor still shows its diagram, of something that is still in an open model. */
    boolean isLive() {
        return !canvas.isDisposed()
                && DiagramEditor.of(editor.editor()).isPresent()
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

    /** Sets what runs after each burst of changes to the model, its findings, or the diagram's layers and boxes. */
    void onChange(Runnable action) {
        onChange = action;
    }

    /** Sets what runs when the editor has been given a diagram: at first, and after a reload. */
    void onNewDiagram(Runnable action) {
        onNewDiagram = action;
    }

    /** Listens to the model and the diagram that the editor has now, which after a reload are others. */
    void renew() {
        if (isLive() && (diagram != editor.representation() || model != OpenModel.of(editor.subject()))) {
            release();
            model = OpenModel.of(editor.subject());
            diagram = editor.representation();
            model.addListener(modelListener);
            diagram.eAdapters().add(diagramListener);
            changed();
            later(onNewDiagram);
        }
    }

    private void release() {
        if (model != null) {
            model.removeListener(modelListener);
            diagram.eAdapters().remove(diagramListener);
        }
    }

    private void changed() {
        if (!changeDue.getAndSet(true)) {
            Background.onUiThread(() -> changeDue.set(false));
            later(onChange);
        }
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

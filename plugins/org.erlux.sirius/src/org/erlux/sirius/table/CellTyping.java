package org.erlux.sirius.table;

import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationListener;
import org.eclipse.jface.viewers.ColumnViewerEditorDeactivationEvent;
import org.eclipse.swt.widgets.Text;
import org.erlux.ui.Typing;

/** Makes an open cell act as Erlux's other fields do: typing replaces its text, and Save takes what was typed. */
final class CellTyping extends ColumnViewerEditorActivationListener {
    private final ColumnViewer viewer;
    private Text open;

    CellTyping(ColumnViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public void afterEditorActivated(ColumnViewerEditorActivationEvent event) {
        if (viewer.getControl().getDisplay().getFocusControl() instanceof Text field) {
            open = field;
            // A letter or digit that opens a cell has already replaced its text.
            boolean begun = event.eventType == ColumnViewerEditorActivationEvent.KEY_PRESSED
                    && Character.isLetterOrDigit(event.character);
            String untouched = begun ? null : field.getText();
            Typing.commitWhenDone(field, () -> {
                if (open == field && !field.isDisposed() && !field.getText().equals(untouched)) {
                    viewer.applyEditorValue();
                }
            });
            if (!begun) {
                field.selectAll();
            }
        }
    }

    @Override
    public void beforeEditorDeactivated(ColumnViewerEditorDeactivationEvent event) {
        open = null;
    }

    @Override
    public void beforeEditorActivated(ColumnViewerEditorActivationEvent event) {
        // There is no field yet.
    }

    @Override
    public void afterEditorDeactivated(ColumnViewerEditorDeactivationEvent event) {
        // The field has gone.
    }
}

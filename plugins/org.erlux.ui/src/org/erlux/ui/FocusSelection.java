package org.erlux.ui;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Control;

/** The selection provider of a part that simply shows the {@link ModelFocus}, so that Eclipse's menus see it. */
public final class FocusSelection implements ISelectionProvider {
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private ISelection selection = StructuredSelection.EMPTY;

    /** Follows a focus for as long as a control lives. */
    public FocusSelection attachTo(ModelFocus focus, Control owner) {
        focus.observe(owner, new ModelFocus.Observer() {
            @Override
            public void modelChanged() {
                // Only the selection matters here.
            }

            @Override
            public void selectionChanged() {
                setSelection(new StructuredSelection(focus.selection()));
            }
        });
        return this;
    }

    @Override
    public ISelection getSelection() {
        return selection;
    }

    @Override
    public void setSelection(ISelection next) {
        if (!selection.equals(next)) {
            selection = next;
            listeners.forEach(listener -> listener.selectionChanged(new SelectionChangedEvent(this, next)));
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}

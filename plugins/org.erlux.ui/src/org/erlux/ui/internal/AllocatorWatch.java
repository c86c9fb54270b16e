package org.erlux.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.erlux.ui.OpenModel;

/** An allocator's source is edited in another program, so its results turn stale when the user comes back. */
public final class AllocatorWatch implements Listener {
    private final OpenModel model;

    private AllocatorWatch(OpenModel model) {
        this.model = model;
    }

    /** Watches until the model is closed. */
    public static void start(OpenModel model) {
        Display display = Display.getCurrent();
        if (display != null) {
            display.addFilter(SWT.Activate, new AllocatorWatch(model));
        }
    }

    @Override
    public void handleEvent(Event event) {
        if (!model.isOpen()) {
            event.display.removeFilter(SWT.Activate, this);
        } else if (event.widget instanceof Shell && model.findings().predatesAllocatorEdit()) {
            model.refresh();
        }
    }
}

package org.erlux.sirius;

import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.erlux.sirius.session.Session;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;

/** Brings to a window's Sirius editors what is in no file, and so unknown to Sirius: routes and unsaved results. */
public final class WindowWatcher implements ModelFocus.Observer {
    private static final String KEY = WindowWatcher.class.getName();

    private final ModelFocus focus;
    private final RouteLight light;
    private boolean hadUnsaved;

    private WindowWatcher(IWorkbenchWindow window) {
        focus = ModelFocus.of(window);
        light = new RouteLight(window);
    }

    /** Gives a watcher to each window that has none. */
    public static void install() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            if (window.getShell().getData(KEY) == null) {
                WindowWatcher watcher = new WindowWatcher(window);
                window.getShell().setData(KEY, watcher);
                watcher.focus.observe(window.getShell(), watcher);
            }
        }
    }

    @Override
    public void modelChanged() {
        Background.onUiThread(() -> focus.model().ifPresent(this::showUnsaved));
    }

    /** Sirius is given time to bring its figures up to date. */
    @Override
    public void selectionChanged() {
        Background.onUiThread(() -> light.show(focus.selection()));
    }

    private void showUnsaved(OpenModel model) {
        Session.of(model.network()).ifPresent(session -> {
            boolean hasUnsaved = model.findings().hasUnsaved();
            if (hasUnsaved || hadUnsaved) {
                session.refreshEditors();
            }
            hadUnsaved = hasUnsaved;
        });
    }
}

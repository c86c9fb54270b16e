package org.erlux.sirius;

import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.erlux.model.Element;
import org.erlux.sirius.diagram.DiagramSupport;
import org.erlux.sirius.diagram.RouteLight;
import org.erlux.sirius.session.Session;
import org.erlux.sirius.table.TableSupport;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;

/** Brings to a window's Sirius editors what Sirius does not know of: Erlux's commands, routes, unsaved results. */
public final class WindowWatcher implements ModelFocus.Observer, IPartListener2 {
    private static final String KEY = WindowWatcher.class.getName();

    private final IWorkbenchWindow window;
    private final ModelFocus focus;
    private final RouteLight light;
    private final Map<OpenModel, Long> refreshesShown = new WeakHashMap<>();
    private boolean hadUnsaved;

    private WindowWatcher(IWorkbenchWindow window) {
        this.window = window;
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
                window.getPartService().addPartListener(watcher);
            }
        }
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        Background.onUiThread(this::equipEditors);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        TableSupport.fitBars(part.getPage().getActiveEditor());
    }

    /** An editor can come to the front while a view keeps the focus. */
    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        Background.onUiThread(() -> TableSupport.fitBars(part.getPage().getActiveEditor()));
    }

    /** After a reload an editor has a new diagram. */
    private void equipEditors() {
        if (window.getActivePage() != null) {
            for (IEditorReference open : window.getActivePage().getEditorReferences()) {
                DiagramSupport.install(open.getEditor(false), WindowWatcher::showDiagram);
                TableSupport.install(open.getEditor(false), WindowWatcher::showDiagram);
            }
        }
    }

    private static void showDiagram(Element subject) {
        Session.of(subject).ifPresent(session -> session.showDiagram(subject));
    }

    @Override
    public void modelChanged() {
        Background.onUiThread(this::equipEditors);
        Background.onUiThread(() -> focus.model().ifPresent(this::showFindings));
    }

    /** Sirius is given time to bring its figures up to date. */
    @Override
    public void selectionChanged() {
        Background.onUiThread(() -> light.show(focus.selection()));
    }

    /** Sirius follows the model alone, but figures also change without it, as when an allocator is edited. */
    private void showFindings(OpenModel model) {
        Session.of(model.network()).ifPresent(session -> {
            boolean hasUnsaved = model.findings().hasUnsaved();
            long shown = Objects.requireNonNullElse(refreshesShown.put(model, model.refreshes()), 0L);
            if (hasUnsaved || hadUnsaved || shown != model.refreshes()) {
                session.refreshEditors();
            }
            hadUnsaved = hasUnsaved;
        });
    }
}

package org.erlux.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.erlux.diagram.Theme;
import org.erlux.routing.ModelRoutes;
import org.erlux.ui.Background;
import org.erlux.ui.Look;
import org.erlux.ui.ModelFocus;

/**
 * Lights the routes of the selected demands in a window's Sirius diagrams. It draws over them, since a style would make
 * each click a change to undo and to save.
 */
final class RouteLight implements ModelFocus.Observer {
    private static final String KEY = RouteLight.class.getName();
    private static final int WIDTH = 9;
    private static final int OPACITY = 100;

    private final IWorkbenchWindow window;
    private final List<Foreign> halos = new ArrayList<>();

    private RouteLight(IWorkbenchWindow window) {
        this.window = window;
    }

    /** Gives a light to each window that has none. */
    static void install() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            if (window.getShell().getData(KEY) == null) {
                RouteLight light = new RouteLight(window);
                window.getShell().setData(KEY, light);
                ModelFocus.of(window).observe(window.getShell(), light);
            }
        }
    }

    @Override
    public void modelChanged() {
        // News of the selection follows.
    }

    /** Sirius is given time to bring its figures up to date. */
    @Override
    public void selectionChanged() {
        Background.onUiThread(this::draw);
    }

    private void draw() {
        halos.forEach(halo -> halo.call("getParent").call("remove", halo));
        halos.clear();
        if (window.getActivePage() == null) {
            return;
        }
        Set<EObject> route = Set.copyOf(ModelRoutes.litBy(ModelFocus.of(window).selection()));
        if (!route.isEmpty()) {
            for (IEditorReference open : window.getActivePage().getEditorReferences()) {
                DiagramEditor.of(open.getEditor(false)).ifPresent(editor -> light(route, editor));
            }
        }
    }

    private void light(Set<EObject> route, DiagramEditor editor) {
        editor.linesOf(route).forEach(points -> {
            Foreign halo = Sirius.draw2d("Polyline").create();
            halo.call("setPoints", points);
            halo.call("setLineWidth", WIDTH);
            halo.call("setAlpha", OPACITY);
            halo.call("setForegroundColor", Look.color(Theme.LIGHT.accent()));
            editor.overlay().call("add", halo);
            halos.add(halo);
        });
    }
}

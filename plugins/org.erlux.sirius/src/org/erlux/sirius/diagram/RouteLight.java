package org.erlux.sirius.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.erlux.diagram.Theme;
import org.erlux.sirius.face.Figures.Polyline;
import org.erlux.sirius.face.Sirius;
import org.erlux.ui.Look;
import org.erlux.ui.ModelFocus;

/**
 * Lights the routes of the selected demands in a window's Sirius diagrams. It draws over them, since a style would make
 * each click a change to undo and to save.
 */
public final class RouteLight {
    private static final int WIDTH = 14;
    private static final int OPACITY = 80;

    private final IWorkbenchWindow window;
    private final List<Polyline> halos = new ArrayList<>();

    public RouteLight(IWorkbenchWindow window) {
        this.window = window;
    }

    public void show(List<EObject> selection) {
        halos.forEach(halo -> halo.getParent().remove(halo));
        halos.clear();
        if (window.getActivePage() == null) {
            return;
        }
        Set<EObject> route = Set.copyOf(ModelFocus.of(window).litBy(selection));
        if (!route.isEmpty()) {
            for (IEditorReference open : window.getActivePage().getEditorReferences()) {
                DiagramEditor.of(open.getEditor(false)).ifPresent(editor -> light(route, editor));
            }
        }
    }

    private void light(Set<EObject> route, DiagramEditor editor) {
        editor.linesOf(route).forEach(points -> {
            Polyline halo = Sirius.statics(Polyline.class).create();
            halo.setPoints(points);
            halo.setLineWidth(WIDTH);
            halo.setAlpha(OPACITY);
            halo.setForegroundColor(Look.color(Theme.LIGHT.accent()));
            editor.feedbackLayer().add(halo);
            halos.add(halo);
        });
    }
}

package org.erlux.sirius.diagram;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.erlux.diagram.shape.Rect;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.sirius.face.EditParts.GraphicalPart;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.paint.Viewport;

/** Makes a Sirius diagram select and reveal what the window has selected. */
final class SelectionLink implements ModelFocus.Observer {
    private static final double MARGIN = 12;

    private final DiagramEditor editor;
    private final Subscriptions held;
    private final ModelFocus focus;
    private final Consumer<Element> navigator;
    private List<EObject> followed = List.of();
    private int requests;
    private boolean edited;
    private boolean following;

    SelectionLink(DiagramEditor editor, Subscriptions held, Consumer<Element> navigator) {
        this.editor = editor;
        this.held = held;
        this.navigator = navigator;
        this.focus = ModelFocus.of(editor.editor().getSite().getWorkbenchWindow());
    }

    void install() {
        focus.observe(editor.canvas(), this);
        editor.canvas().addListener(SWT.MouseDown, event -> takeClick());
        editor.canvas().addListener(SWT.MouseUp, event -> takeClick());
        editor.editor().getSite().getSelectionProvider().addSelectionChangedListener(event -> takeNote());
    }

    /** The window knows no notes, so its commands would go on acting on what was selected before. */
    private void takeNote() {
        if (held.isLive() && editor.canvas().isFocusControl() && editor.hasOnlyNotesSelected()) {
            insist(editor.selection());
        }
    }

    /** A click counts at once, and outranks what was to be selected after an edit that the same click has ended. */
    private void takeClick() {
        if (held.isLive() && editor.isSelecting()) {
            requests++;
            insist(editor.selection());
        }
    }

    @Override
    public void modelChanged() {
        edited = true;
    }

    /** After an edit Sirius selects whatever is new in the diagram, so the window's choice is made again later. */
    @Override
    public void selectionChanged() {
        List<EObject> wanted = focus.selection();
        if (!following && held.isLive() && !wanted.isEmpty()) {
            if (edited || !wanted.equals(editor.selection())) {
                laterUnlessOvertaken(() -> follow(wanted));
            } else {
                followed = wanted;
            }
            editor.canvas().redraw();
        }
        edited = false;
    }

    private void follow(List<EObject> wanted) {
        Network network = Models.networkOf(editor.subject());
        if (!isInFront() || wanted.stream().anyMatch(object -> Models.networkOf(object) != network)) {
            return;
        }
        boolean isNews = !wanted.equals(followed);
        Map<EObject, GraphicalPart> parts = editor.parts();
        List<EObject> drawn = wanted.stream()
                .flatMap(object -> standIn(object, parts.keySet()).stream())
                .distinct()
                .toList();
        List<EObject> shown = drawn.isEmpty() ? List.of(editor.subject()) : drawn;
        if (!shown.equals(editor.selection())) {
            editor.select(drawn.stream().map(parts::get).toList());
        }
        // GMF tells the window a moment later, which replaces what is wanted by what stands in for it.
        laterUnlessOvertaken(() -> {
            if (focus.selection().equals(shown)) {
                insist(wanted);
            }
        });
        insist(wanted);
        if (isNews && !drawn.isEmpty()) {
            reveal(parts.get(drawn.get(0)));
        } else if (isNews && homeOf(wanted.get(0), editor.subject()) != editor.subject()) {
            navigator.accept(homeOf(wanted.get(0), editor.subject()));
        }
    }

    private void insist(List<EObject> wanted) {
        followed = wanted;
        following = true;
        try {
            focus.select(wanted);
        } finally {
            following = false;
        }
    }

    private void laterUnlessOvertaken(Runnable action) {
        int request = ++requests;
        held.later(() -> {
            if (request == requests) {
                action.run();
            }
        });
    }

    /** The nearest thing around an object that is drawn, short of the subject: a port's switch, on the map. */
    private Optional<EObject> standIn(EObject object, Set<EObject> drawn) {
        return Stream.iterate(object, around -> around != null && around != editor.subject(), EObject::eContainer)
                .filter(drawn::contains)
                .findFirst();
    }

    /** The diagram that shows an object: the present one if it will do. */
    static Element homeOf(EObject object, Element present) {
        Switch node = Models.enclosing(object, Switch.class);
        if (object instanceof Link || object instanceof Demand || object == node && node != present) {
            return Models.networkOf(object);
        }
        return node == null ? present : node;
    }

    private void reveal(GraphicalPart part) {
        editor.settle();
        Rect area = editor.areaOf(part);
        Rect room = editor.screen().grown(-MARGIN);
        boolean fits = area.width() <= room.width() && area.height() <= room.height();
        if (fits ? !editor.screen().contains(area) : !room.intersects(area)) {
            Viewport view = editor.viewport();
            editor.setViewport(view.holding(view.toDiagram(area.centre()), room.centre()));
        }
    }

    private boolean isInFront() {
        return editor.editor().getSite().getPage().getActiveEditor() == editor.editor();
    }
}

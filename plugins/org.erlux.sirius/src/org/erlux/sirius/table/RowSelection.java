package org.erlux.sirius.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.erlux.model.Demand;
import org.erlux.model.Link;
import org.erlux.model.OutputPort;
import org.erlux.model.query.Models;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;

/** Selects and reveals the rows of the ports and demands that the window has selected. */
final class RowSelection implements ModelFocus.Observer {
    private final TreeViewer viewer;
    private final ModelFocus focus;

    RowSelection(TreeViewer viewer, ModelFocus focus) {
        this.viewer = viewer;
        this.focus = focus;
    }

    void install() {
        Tree tree = viewer.getTree();
        // GTK scrolls the first column away when a table takes the focus, or shows a row, before it has its size.
        tree.addListener(SWT.Paint, new Listener() {
            @Override
            public void handleEvent(Event first) {
                tree.removeListener(SWT.Paint, this);
                Background.onUiThread(() -> {
                    if (!tree.isDisposed()) {
                        tree.showColumn(tree.getColumn(0));
                    }
                });
                focus.observe(tree, RowSelection.this);
            }
        });
        tree.redraw();
        viewer.addSelectionChangedListener(event -> correct(event.getStructuredSelection()));
    }

    /** Sirius reports the cell that was last clicked, even when other rows have been selected since, or with it. */
    private void correct(IStructuredSelection reported) {
        List<EObject> rows = objectsOf(viewer.getStructuredSelection());
        if (viewer.getTree().isFocusControl() && !subjectsOf(rows).equals(subjectsOf(objectsOf(reported)))) {
            Background.onUiThread(() -> focus.select(rows));
        }
    }

    private static List<EObject> objectsOf(IStructuredSelection selection) {
        return selection.stream()
                .map(ModelFocus::objectOf)
                .flatMap(Optional::stream)
                .toList();
    }

    /** What has a row in a selection: a demand, the port of a part, and the port that feeds a link. */
    static Set<EObject> subjectsOf(List<EObject> selection) {
        return selection.stream()
                .map(RowSelection::subjectOf)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    private static EObject subjectOf(EObject object) {
        Demand demand = Models.enclosing(object, Demand.class);
        if (demand != null) {
            return demand;
        }
        return object instanceof Link link ? link.getFrom() : Models.enclosing(object, OutputPort.class);
    }

    @Override
    public void modelChanged() {
        // Each change is followed by word of the selection.
    }

    /** Sirius is given time to add the row of a new port. */
    @Override
    public void selectionChanged() {
        Background.onUiThread(this::follow);
    }

    /** The widget is set, since the viewer would tell the window, and replace a link or a buffer by its port. */
    private void follow() {
        Tree tree = viewer.getTree();
        if (tree.isDisposed() || viewer.isCellEditorActive()) {
            return;
        }
        Set<EObject> subjects = subjectsOf(focus.selection());
        List<TreeItem> rows = Stream.of(tree.getItems())
                .filter(row -> row.getData() != null
                        && ModelFocus.objectOf(row.getData())
                                .filter(subjects::contains)
                                .isPresent())
                .toList();
        if (!rows.equals(List.of(tree.getSelection()))) {
            tree.setSelection(rows.toArray(TreeItem[]::new));
        }
    }
}

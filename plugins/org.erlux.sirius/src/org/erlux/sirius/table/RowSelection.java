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
import org.erlux.model.Link;
import org.erlux.model.OutputPort;
import org.erlux.model.query.Models;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;

/** Selects and reveals the rows of the ports that the window has selected. */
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
        if (viewer.getTree().isFocusControl() && !portsOf(rows).equals(portsOf(objectsOf(reported)))) {
            Background.onUiThread(() -> focus.select(rows));
        }
    }

    private static List<EObject> objectsOf(IStructuredSelection selection) {
        return selection.stream()
                .map(ModelFocus::objectOf)
                .flatMap(Optional::stream)
                .toList();
    }

    /** The ports that a selection is about: a part's own, and the one that feeds a link. */
    static Set<OutputPort> portsOf(List<EObject> selection) {
        return selection.stream()
                .map(object ->
                        object instanceof Link link ? link.getFrom() : Models.enclosing(object, OutputPort.class))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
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
        Set<OutputPort> ports = portsOf(focus.selection());
        List<TreeItem> rows = Stream.of(tree.getItems())
                .filter(row -> row.getData() != null
                        && ModelFocus.objectOf(row.getData())
                                .filter(ports::contains)
                                .isPresent())
                .toList();
        if (!rows.equals(List.of(tree.getSelection()))) {
            tree.setSelection(rows.toArray(TreeItem[]::new));
        }
    }
}

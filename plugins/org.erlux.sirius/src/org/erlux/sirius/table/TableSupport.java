package org.erlux.sirius.table;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.SubMenuManager;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.erlux.model.Element;
import org.erlux.sirius.face.Representations.DialectEditor;
import org.erlux.sirius.face.Sirius;
import org.erlux.ui.EditCommands;
import org.erlux.ui.ModelFocus;

/** Gives the Port Table and the Loss Table the window's selection and its Edit menu. */
public final class TableSupport {
    private static final String KEY = TableSupport.class.getName();
    private static final String MENU = "org.eclipse.sirius.table.ui.EditorID.actions.DTable";

    private TableSupport() {}

    /**
     * Equips an editor once. Leaves alone one that shows no table of an Erlux model.
     *
     * @param opener opens the diagram of the network
     */
    public static void install(IEditorPart editor, Consumer<Element> opener) {
        viewerOf(editor)
                .filter(viewer -> isOfModel(viewer) && viewer.getTree().getData(KEY) == null)
                .ifPresent(viewer -> {
                    viewer.getTree().setData(KEY, true);
                    EditCommands.install(editor.getSite(), selected -> !hasRow(viewer, selected));
                    viewer.getColumnViewerEditor().addEditorActivationListener(new CellTyping(viewer));
                    ModelFocus focus = ModelFocus.of(editor.getSite().getWorkbenchWindow());
                    new RowSelection(viewer, focus).install();
                    EditCommands.handle(
                            editor.getSite(),
                            "org.erlux.editor.showNetwork",
                            () -> focus.model().ifPresent(model -> opener.accept(model.network())));
                });
    }

    /**
     * Hides Sirius's menu and buttons, which refresh a table and add rows that these tables do not offer. All tables of
     * a kind share them, so they come back for another viewpoint's.
     */
    public static void fitBars(IEditorPart editor) {
        viewerOf(editor).ifPresent(viewer -> {
            boolean foreign = !isOfModel(viewer);
            IActionBars bars = editor.getEditorSite().getActionBars();
            // Each kind of table has a menu of this name, and one is enough.
            IContributionManager menuBar = ((SubMenuManager) bars.getMenuManager()).getParent();
            Stream.of(menuBar.getItems())
                    .filter(menu -> MENU.equals(menu.getId()))
                    .forEach(menu -> menu.setVisible(false));
            Optional.ofNullable(bars.getMenuManager().find(MENU)).ifPresent(menu -> menu.setVisible(foreign));
            for (IContributionItem button : bars.getToolBarManager().getItems()) {
                button.setVisible(foreign);
            }
            menuBar.update(true);
            bars.getToolBarManager().update(true);
            bars.updateActionBars();
        });
    }

    private static Optional<TreeViewer> viewerOf(IEditorPart editor) {
        return Sirius.view(editor, DialectEditor.class).isPresent()
                        && editor.getSite().getSelectionProvider() instanceof TreeViewer viewer
                        && viewer.getColumnViewerEditor() != null
                        && !viewer.getTree().isDisposed()
                ? Optional.of(viewer)
                : Optional.empty();
    }

    /** Edit acts only on what is seen to be selected, and not on the figure in a cell. */
    private static boolean hasRow(TreeViewer viewer, EObject selected) {
        return !viewer.getTree().isDisposed()
                && viewer.getStructuredSelection().stream()
                        .anyMatch(row -> ModelFocus.objectOf(row).equals(Optional.of(selected)));
    }

    private static boolean isOfModel(TreeViewer viewer) {
        return viewer.getInput() != null
                && ModelFocus.objectOf(viewer.getInput()).isPresent();
    }
}

package org.erlux.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.edit.label.Icons;
import org.erlux.edit.label.Labels;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.Study;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.validation.Problem;
import org.erlux.ui.Actions;
import org.erlux.ui.CatchUp;
import org.erlux.ui.EditCommands;
import org.erlux.ui.FocusSelection;
import org.erlux.ui.Look;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.NameEditor;
import org.erlux.ui.OpenModel;

/** The focused model as a tree. */
public final class TreeView extends ViewPart implements ModelFocus.Observer {
    private static final int FEW_SWITCHES = 3;

    /** Revealing a row costs far more than selecting it in the diagram did. */
    private static final int MOST_REVEALED = 100;

    private TreeViewer tree;
    private ModelFocus focus;
    private CatchUp catchUp;
    private Map<EObject, Problem> problems = Map.of();

    @Override
    public void createPartControl(Composite parent) {
        focus = ModelFocus.of(getSite().getWorkbenchWindow());
        tree = new TreeViewer(parent, SWT.MULTI);
        catchUp = new CatchUp(
                () -> {
                    reload();
                    selectionChanged();
                },
                tree.getTree());
        tree.setUseHashlookup(true);
        tree.setContentProvider(new TreeContent());
        tree.setLabelProvider(new Rows());
        ColumnViewerToolTipSupport.enableFor(tree);
        Look.whenThemeChanges(tree.getTree(), tree::refresh);
        tree.getTree()
                .addListener(
                        SWT.Selection,
                        event -> focus.select(Stream.of(
                                        tree.getStructuredSelection().toArray())
                                .map(row -> row instanceof TreeContent.Folder folder ? folder.network() : (EObject) row)
                                .filter(object -> Models.networkOf(object) != null)
                                .distinct()
                                .toList()));
        tree.addDoubleClickListener(event -> open());
        getSite().setSelectionProvider(new FocusSelection().attachTo(focus, parent));
        EditCommands.install(getSite(), object -> false);
        EditCommands.handle(getSite(), IWorkbenchCommandConstants.FILE_RENAME, this::rename);
        EditCommands.addContextMenu(
                getSite(),
                tree.getTree(),
                getSite().getSelectionProvider(),
                menu -> focus.model().ifPresent(model -> {
                    EObject target = focus.selection().get(0);
                    menu.add(Actions.addMenu(
                            target,
                            tool -> focus.select(
                                    model.create("Add " + tool.label(), () -> List.of(tool.create(target))))));
                    Actions.addKindMenu(menu, focus.selection());
                    menu.add(EditCommands.item(getSite(), IWorkbenchCommandConstants.FILE_RENAME));
                    EditCommands.addItems(getSite(), menu);
                }));
        focus.observe(parent, this);
    }

    @Override
    public void modelChanged() {
        if (CatchUp.isWorthwhile(focus) && focus.model().orElseThrow() == tree.getInput()) {
            catchUp.afterPaint();
        } else {
            reload();
        }
    }

    private void reload() {
        OpenModel model = focus.model().orElse(null);
        problems = model == null
                ? Map.of()
                : model.findings().inputs().problems().stream()
                        .collect(Collectors.toMap(Problem::element, problem -> problem, (first, later) -> first));
        if (model == tree.getInput()) {
            tree.refresh();
        } else {
            tree.setInput(model);
            if (model != null) {
                tree.expandToLevel(model.network().getSwitches().size() <= FEW_SWITCHES ? 3 : 2);
                model.network()
                        .eClass()
                        .getEAllContainments()
                        .forEach(list -> tree.setExpandedState(new TreeContent.Folder(model.network(), list), false));
            }
        }
    }

    @Override
    public void selectionChanged() {
        if (catchUp.isDue()) {
            return;
        }
        List<EObject> selection = focus.selection().stream()
                .filter(object -> !(object instanceof Demand) || tree.testFindItem(object) != null)
                .limit(MOST_REVEALED)
                .toList();
        boolean onFolder = tree.getStructuredSelection().getFirstElement() instanceof TreeContent.Folder folder
                && selection.equals(List.of(folder.network()));
        if (!onFolder
                && !Set.copyOf(selection)
                        .equals(Set.of(tree.getStructuredSelection().toArray()))) {
            tree.setSelection(new StructuredSelection(selection), true);
        }
    }

    @Override
    public void setFocus() {
        tree.getTree().setFocus();
    }

    /** A study opens as its chart, and any other row shows or hides its children. */
    private void open() {
        if (tree.getStructuredSelection().getFirstElement() instanceof Study) {
            try {
                getSite().getService(IHandlerService.class).executeCommand("org.erlux.ui.runStudy", null);
            } catch (CommandException failure) {
                ILog.get().error("A study could not be run", failure);
            }
        } else {
            Stream.of(tree.getStructuredSelection().toArray())
                    .forEach(row -> tree.setExpandedState(row, !tree.getExpandedState(row)));
        }
    }

    private void rename() {
        if (tree.getStructuredSelection().getFirstElement() instanceof Element element) {
            Rectangle row = tree.getTree().getSelection()[0].getBounds();
            NameEditor.open(
                    tree.getTree(),
                    new Rectangle(row.x, row.y, tree.getTree().getClientArea().width - row.x, row.height),
                    element);
        }
    }

    private final class Rows extends StyledCellLabelProvider {
        @Override
        public void update(ViewerCell cell) {
            Theme theme = Look.themeOf(tree.getTree().getShell());
            StyledString text = new StyledString();
            if (cell.getElement() instanceof TreeContent.Folder folder) {
                int count = folder.entries().size();
                text.append(Names.capitalised(Names.of(folder.list())));
                text.append(
                        "  "
                                + (count > TreeContent.MOST_ENTRIES
                                        ? "the first " + TreeContent.MOST_ENTRIES + " of "
                                        : "")
                                + count,
                        in(theme.muted()));
                cell.setImage(Look.icon(Icons.named(Icons.nameOf(folder.list().getEReferenceType()))));
            } else {
                EObject object = (EObject) cell.getElement();
                Problem problem = problems.get(object);
                text.append(Labels.title(object));
                if (problem != null) {
                    text.append(" ⚠", in(problem.isError() ? theme.bad() : theme.doubtful()));
                }
                text.append("  " + Labels.detail(object), in(theme.muted()));
                cell.setImage(Look.iconOf(object));
            }
            cell.setText(text.getString());
            cell.setStyleRanges(text.getStyleRanges());
        }

        @Override
        public String getToolTipText(Object row) {
            return problems.containsKey(row) ? problems.get(row).message() : null;
        }

        private static StyledString.Styler in(Colour colour) {
            return new StyledString.Styler() {
                @Override
                public void applyStyles(TextStyle style) {
                    style.foreground = Look.color(colour);
                }
            };
        }
    }
}

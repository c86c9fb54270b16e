package org.erlux.ui.table;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.part.ViewPart;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.ui.Actions;
import org.erlux.ui.CatchUp;
import org.erlux.ui.EditCommands;
import org.erlux.ui.FocusSelection;
import org.erlux.ui.Look;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.dialog.Dialogs;

/**
 * A view that lists rows about the focused model. It sorts by any column, stays quick with a great many rows, copies
 * as text, shares the selection, and edits in place the columns that allow it.
 *
 * @param <R> a row
 */
public abstract class ModelTable<R> extends ViewPart implements ModelFocus.Observer {
    /**
     * A column.
     *
     * @param width in characters
     * @param unit that of the numbers that it is copied as; may be empty
     * @param copy its text for a spreadsheet
     * @param appliesTo the rows in which it means something; it is hidden if there are none
     */
    public record Column<R>(
            String title,
            int width,
            Function<R, String> text,
            Comparator<R> order,
            String unit,
            Function<R, String> copy,
            Optional<CellEdit<R>> edit,
            Predicate<R> appliesTo) {
        /** A column that is copied as it is shown, and is not edited. */
        public Column(String title, int width, Function<R, String> text, Comparator<R> order) {
            this(
                    title,
                    width,
                    text,
                    order,
                    "",
                    row -> Names.inert(text.apply(row).replaceAll("\\s", " ")),
                    Optional.empty(),
                    row -> true);
        }

        /** A column that sorts by its text. */
        public Column(String title, int width, Function<R, String> text) {
            this(title, width, text, Comparator.comparing(text));
        }

        /** The column copied as plain numbers in a unit. */
        public Column<R> copied(String plainUnit, Function<R, String> number) {
            return new Column<>(title, width, text, order, plainUnit, number, edit, appliesTo);
        }

        public Column<R> edited(CellEdit<R> how) {
            return new Column<>(title, width, text, order, unit, copy, Optional.of(how), appliesTo);
        }

        public Column<R> onlyFor(Predicate<R> rows) {
            return new Column<>(title, width, text, order, unit, copy, edit, rows);
        }
    }

    private Table table;
    private ModelFocus focus;
    private Label emptyNotice;
    private List<Column<R>> columns;
    private List<R> rows = List.of();
    private OpenModel listed;
    private Comparator<R> order;

    /** While this is due the rows are of an earlier state of the model, and so are shown blank. */
    private CatchUp catchUp;

    private Optional<CellEditor<R>> cells = Optional.empty();
    private final FocusSelection selection = new FocusSelection();

    protected abstract List<Column<R>> columns();

    /** The rows, in the order to show until the user sorts them. */
    protected abstract List<R> rowsOf(OpenModel model);

    /** What selecting a row selects. */
    protected abstract EObject objectOf(R row);

    /** What to say when there are no rows. */
    protected abstract String emptyText();

    /** What a double-click or Enter does to a row. */
    protected void open(R row) {
        // Selecting it is all that most rows offer.
    }

    /** The title of the column that F2 edits until another is clicked. */
    protected String firstEdited() {
        return "";
    }

    /** What Paste does with a text that is no value for the selected rows. */
    protected void paste(OpenModel model, String text) {
        StatusLine.show("Nothing was pasted. Copy one value, or a column with a value for each selected row.");
    }

    protected Colour colourOf(R row, Theme theme) {
        return theme.text();
    }

    @Override
    public void createPartControl(Composite parent) {
        parent.setLayout(new StackLayout());
        emptyNotice = new Label(parent, SWT.WRAP | SWT.CENTER);
        emptyNotice.setText("\n" + emptyText());
        Look.tint(emptyNotice, Theme::muted);
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        catchUp = new CatchUp(this::reloadAndSelect, table, emptyNotice);
        SelectedRows.keepColours(table);
        Look.whenThemeChanges(table, table::clearAll);
        columns = columns();
        columns.forEach(this::addColumn);
        table.addListener(SWT.SetData, event -> {
            // An empty table keeps one row; see resize.
            if (!catchUp.isDue() && event.index >= 0 && event.index < rows.size()) {
                fill((TableItem) event.item, rows.get(event.index));
            }
        });
        table.addListener(SWT.Selection, event -> shareSelection());
        table.addListener(
                SWT.DefaultSelection, event -> selectedRows().findFirst().ifPresent(this::open));
        table.addListener(SWT.MouseHover, event -> showTip(table.getItem(new Point(event.x, event.y))));
        focus = ModelFocus.of(getSite().getWorkbenchWindow());
        getSite().setSelectionProvider(selection.attachTo(focus, table));
        EditCommands.installUndo(getSite());
        EditCommands.addContextMenu(getSite(), table, selection, this::fillMenu);
        EditCommands.handle(getSite(), IWorkbenchCommandConstants.EDIT_COPY, Text::copy, this::copyRows);
        EditCommands.handle(getSite(), IWorkbenchCommandConstants.EDIT_SELECT_ALL, Text::selectAll, () -> {
            table.selectAll();
            shareSelection();
        });
        CellEditor.editable(columns).findAny().ifPresent(this::allowEditing);
        show(emptyNotice);
        focus.observe(table, this);
    }

    private void allowEditing(int anyEditable) {
        int first = CellEditor.editable(columns)
                .filter(column -> columns.get(column).title().equals(firstEdited()))
                .findFirst()
                .orElse(anyEditable);
        CellEditor<R> editor =
                new CellEditor<>(table, columns, first, () -> selectedRows().toList(), focus);
        cells = Optional.of(editor);
        EditCommands.handle(getSite(), IWorkbenchCommandConstants.FILE_RENAME, editor::open);
        EditCommands.handle(
                getSite(),
                IWorkbenchCommandConstants.EDIT_CUT,
                Text::cut,
                () -> StatusLine.show("Rows cannot be cut. Copy them, and then delete them."));
        EditCommands.handle(getSite(), IWorkbenchCommandConstants.EDIT_PASTE, Text::paste, () -> {
            String text = EditCommands.clipboardText();
            if (!editor.paste(text)) {
                focus.model().ifPresent(model -> paste(model, text));
            }
        });
        // The shared selection may be of something that the table does not show.
        EditCommands.installDelete(getSite(), object -> selectedRows().noneMatch(row -> objectOf(row) == object));
    }

    private void fillMenu(IMenuManager menu) {
        cells.filter(editor -> table.getSelectionCount() > 0).ifPresent(editor -> {
            MenuManager set = new MenuManager("Set in " + Names.count(table.getSelectionCount(), "Row"));
            editor.shown()
                    .forEach(column -> set.add(Actions.item(columns.get(column).title(), () -> editor.open(column))));
            menu.add(set);
        });
        menu.add(EditCommands.item(getSite(), IWorkbenchCommandConstants.EDIT_COPY));
        if (cells.isPresent()) {
            menu.add(EditCommands.item(getSite(), IWorkbenchCommandConstants.EDIT_PASTE));
            menu.add(EditCommands.item(getSite(), IWorkbenchCommandConstants.EDIT_DELETE));
        }
    }

    private void shareSelection() {
        focus.select(selectedRows().map(this::objectOf).distinct().toList());
    }

    /** A table that is hidden, or is of a large network, waits until it is next painted. */
    @Override
    public void modelChanged() {
        if (!catchUp.isDue() && table.getParent().isVisible() && !CatchUp.isWorthwhile(focus)) {
            reload();
        } else {
            catchUp.afterPaint();
            table.clearAll();
        }
    }

    @Override
    public void selectionChanged() {
        Set<EObject> selected = new HashSet<>(focus.selection());
        if (!catchUp.isDue()
                && !selectedRows()
                        .map(this::objectOf)
                        .collect(Collectors.toSet())
                        .equals(selected)) {
            Set<EObject> wanted = new HashSet<>(selected);
            wanted.removeIf(Network.class::isInstance);
            selected.stream()
                    .filter(object -> !(object instanceof Network || object instanceof Switch))
                    .forEach(object -> wanted.addAll(Models.portsOf(object)));
            table.setSelection(IntStream.range(0, wanted.isEmpty() ? 0 : rows.size())
                    .filter(index -> wanted.contains(objectOf(rows.get(index))))
                    .toArray());
        }
    }

    @Override
    public void setFocus() {
        table.getParent().setFocus();
    }

    private void reloadAndSelect() {
        reload();
        selectionChanged();
    }

    private void reload() {
        List<R> unsorted = focus.model().map(this::rowsOf).orElse(List.of());
        List<R> before = rows;
        rows = order == null ? unsorted : unsorted.stream().sorted(order).toList();
        if (before.size() != rows.size()
                || !rows.isEmpty()
                        && Models.networkOf(objectOf(before.get(0))) != Models.networkOf(objectOf(rows.get(0)))) {
            cells.ifPresent(CellEditor::cancel);
        }
        if (listed != focus.model().orElse(null)) {
            listed = focus.model().orElse(null);
            cells.ifPresent(CellEditor::forgetColumn);
        }
        resize(rows.size());
        showColumnsThatApply();
        table.clearAll();
        show(rows.isEmpty() ? emptyNotice : table);
    }

    private void showColumnsThatApply() {
        for (int index = 0; index < columns.size() && !rows.isEmpty(); index++) {
            TableColumn header = table.getColumn(index);
            boolean applies = rows.stream().anyMatch(columns.get(index).appliesTo());
            if (applies != isShown(header)) {
                header.setResizable(applies);
                header.setWidth(applies ? widthOf(columns.get(index)) : 0);
            }
        }
    }

    /** SWT cannot hide a column, so a hidden one has no width and cannot be given any. */
    static boolean isShown(TableColumn header) {
        return header.getResizable();
    }

    private int widthOf(Column<R> column) {
        return new PixelConverter(table).convertWidthInCharsToPixels(column.width() + 2);
    }

    /**
     * When GTK removes the row that has the cursor, SWT makes an item for a row that is about to be freed, and the next
     * touch of that item kills the JVM. So the cursor goes to the first row, and that row is never removed.
     */
    private void resize(int count) {
        int kept = Math.max(1, count);
        if (kept < table.getItemCount()) {
            int top = table.getTopIndex();
            table.setSelection(0);
            table.setTopIndex(Math.min(top, kept - 1));
        }
        table.deselectAll();
        table.setItemCount(kept);
    }

    private void show(Control control) {
        StackLayout stack = (StackLayout) table.getParent().getLayout();
        if (stack.topControl != control) {
            stack.topControl = control;
            table.getParent().layout();
        }
    }

    private void addColumn(Column<R> column) {
        TableColumn header = new TableColumn(table, SWT.LEFT);
        header.setText(column.title());
        header.setWidth(widthOf(column));
        header.addListener(SWT.Selection, event -> {
            boolean down = table.getSortColumn() == header && table.getSortDirection() == SWT.UP;
            table.setSortColumn(header);
            table.setSortDirection(down ? SWT.DOWN : SWT.UP);
            order = down ? column.order().reversed() : column.order();
            reloadAndSelect();
        });
    }

    private void fill(TableItem item, R row) {
        item.setData(row);
        item.setText(cellsOf(row).toArray(String[]::new));
        item.setForeground(Look.color(colourOf(row, Look.themeOf(table.getShell()))));
    }

    /** The last column holds the long text, which a narrow view cuts off. */
    private void showTip(TableItem item) {
        table.setToolTipText(item == null ? null : Dialogs.literal(item.getText(columns.size() - 1)));
    }

    private Stream<String> cellsOf(R row) {
        return IntStream.range(0, columns.size())
                .mapToObj(index -> isShown(table.getColumn(index))
                        ? columns.get(index).text().apply(row)
                        : "");
    }

    /** Nothing is copied, edited or selected from rows that are out of date. */
    private Stream<R> selectedRows() {
        catchUp.now();
        return IntStream.of(table.getSelectionIndices())
                .sorted()
                .filter(index -> index < rows.size())
                .mapToObj(rows::get);
    }

    private void copyRows() {
        catchUp.now();
        List<Column<R>> shown = IntStream.range(0, columns.size())
                .filter(index -> isShown(table.getColumn(index)))
                .mapToObj(columns::get)
                .toList();
        Stream<Stream<String>> lines = Stream.concat(
                Stream.of(shown.stream()
                        .map(column -> column.title() + (column.unit().isEmpty() ? "" : " (" + column.unit() + ")"))),
                selectedRows()
                        .map(row -> shown.stream().map(column -> column.copy().apply(row))));
        EditCommands.copyText(
                lines.map(line -> line.collect(Collectors.joining("\t"))).collect(Collectors.joining("\n", "", "\n")));
    }
}

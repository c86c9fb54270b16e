package org.erlux.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.erlux.model.text.Names;
import org.erlux.ui.Background;
import org.erlux.ui.Look;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.Typing;

/** Edits one column of a {@link ModelTable} in place, in all the selected rows at once and as one step to undo. */
final class CellEditor<R> {
    /** An open field and what it sets, which stay as they are when another cell is clicked or the rows move. */
    private final class Field implements ModelFocus.Observer {
        private final Text text = new Text(table, SWT.NONE);
        private final OpenModel model;
        private final List<R> rows;
        private final int column;

        /** The text that changes nothing, and the cells' texts as the field last left them. */
        private String settled;

        private List<String> cells;

        Field(OpenModel model, List<R> rows, int column) {
            this.model = model;
            this.rows = rows;
            this.column = column;
            cells = cellsNow();
            boolean alike = cells.stream().allMatch(cells.get(0)::equals);
            settled = alike ? cells.get(0) : "";
            text.setBackground(table.getBackground());
            text.setText(settled);
            text.setMessage(alike ? "" : "differs");
            text.addListener(SWT.Modify, event -> text.setForeground(null));
            text.addListener(SWT.Traverse, event -> traverse(event, this));
            // Ctrl and every command commit too, and Ctrl+A or Ctrl+V must then still find the field open.
            Typing.commitWhenDone(text, this::apply);
            text.addListener(SWT.DefaultSelection, event -> commit());
            text.addListener(SWT.FocusOut, event -> commit());
        }

        private List<String> cellsNow() {
            return rows.stream()
                    .map(columns.get(column).edit().orElseThrow().text())
                    .toList();
        }

        private boolean isOpen() {
            return !text.isDisposed() && editor.getEditor() == text;
        }

        /** A text that is refused stays in its field, with the reason in the status line. */
        private boolean apply() {
            if (!isOpen()) {
                return false;
            }
            String typed = text.getText();
            if (!typed.equals(settled)) {
                if (!set(model, rows, column, index -> typed)) {
                    text.setForeground(Look.color(Look.themeOf(table.getShell()).bad()));
                    return false;
                }
                settled = typed;
                cells = cellsNow();
            }
            return true;
        }

        boolean commit() {
            boolean applied = apply();
            if (applied) {
                cancel();
            }
            return applied;
        }

        @Override
        public void modelChanged() {
            // The table first takes in the change.
            Background.onUiThread(this::followRows);
        }

        @Override
        public void selectionChanged() {
            modelChanged();
        }

        /** The rows may have moved, or Undo may have changed them behind the field. */
        private void followRows() {
            if (!isOpen()) {
                return;
            }
            if (table.getSelectionCount() == rows.size() && cellsNow().equals(cells)) {
                show();
            } else {
                cancel();
            }
        }

        void show() {
            TableItem item = table.getItem(IntStream.of(table.getSelectionIndices())
                    .filter(index -> index >= table.getTopIndex())
                    .min()
                    .orElse(table.getSelectionIndex()));
            table.showItem(item);
            editor.setEditor(text, item, column);
        }
    }

    private final Table table;
    private final TableEditor editor;
    private final List<ModelTable.Column<R>> columns;
    private final Supplier<List<R>> selectedRows;
    private final ModelFocus focus;
    private final int first;

    /** The column that F2 and Paste go to: the last that was clicked or edited. */
    private int current;

    CellEditor(
            Table table,
            List<ModelTable.Column<R>> columns,
            int first,
            Supplier<List<R>> selectedRows,
            ModelFocus focus) {
        this.table = table;
        this.columns = columns;
        this.first = first;
        this.current = first;
        this.selectedRows = selectedRows;
        this.focus = focus;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.MouseDown, event -> columnAt(event).ifPresent(column -> current = column));
        // A field whose text was refused must not stay over a row that it no longer edits.
        table.addListener(SWT.Selection, event -> close());
        Stream.of(table.getColumns()).forEach(header -> header.addListener(SWT.Selection, event -> close()));
        table.addListener(SWT.MouseDoubleClick, event -> columnAt(event).ifPresent(this::open));
        table.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                event.doit = false;
                open();
            }
        });
    }

    /** The indices of the columns that can be edited. */
    static <R> IntStream editable(List<ModelTable.Column<R>> columns) {
        return IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).edit().isPresent());
    }

    /** Those of them that apply to the model in focus. */
    IntStream shown() {
        return editable(columns).filter(column -> ModelTable.isShown(table.getColumn(column)));
    }

    /** A column that was clicked in one model says nothing of the next. */
    void forgetColumn() {
        current = first;
    }

    /** The column last used, or the next if that no longer applies. */
    private int current() {
        return IntStream.concat(shown().filter(column -> column >= current), shown())
                .findFirst()
                .orElse(current);
    }

    private Optional<Integer> columnAt(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        return shown().filter(column -> item != null && item.getBounds(column).contains(event.x, event.y))
                .boxed()
                .findFirst();
    }

    void open() {
        open(current());
    }

    void open(int column) {
        cancel();
        List<R> rows = selectedRows.get();
        Optional<OpenModel> model = focus.model();
        if (rows.isEmpty() || model.isEmpty()) {
            return;
        }
        current = column;
        Field field = new Field(model.get(), rows, column);
        table.showColumn(table.getColumn(column));
        field.show();
        field.text.setFocus();
        field.text.selectAll();
        focus.observe(field.text, field);
        StatusLine.show(
                "Enter sets “" + title(column) + "” in " + Names.count(rows.size(), "row") + ". Escape cancels.");
    }

    private void traverse(Event event, Field field) {
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            cancel();
            StatusLine.show("");
        } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            event.doit = false;
            List<Integer> order = shown().boxed().toList();
            int step = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1;
            int next = order.get(Math.floorMod(order.indexOf(field.column) + step, order.size()));
            if (field.commit()) {
                // The table first takes in the change.
                Background.onUiThread(() -> {
                    if (!table.isDisposed()) {
                        open(next);
                    }
                });
            }
        }
    }

    /** Pastes one value into the selected rows, or a column of values row by row. False if the text is neither. */
    boolean paste(String text) {
        List<String> values = text.lines().toList();
        if (values.isEmpty() || values.stream().anyMatch(CellEditor::hasSeveralCells)) {
            return false;
        }
        List<R> rows = selectedRows.get();
        if (!rows.isEmpty() && (values.size() == 1 || values.size() == rows.size())) {
            focus.model()
                    .ifPresent(model ->
                            set(model, rows, current(), index -> values.get(values.size() == 1 ? 0 : index)));
            return true;
        }
        // Words on a line may be a list of demands that is written with spaces.
        if (values.stream().anyMatch(value -> value.strip().split(" +").length > 2)) {
            return false;
        }
        StatusLine.show("Nothing was pasted. The clipboard has " + Names.count(values.size(), "value") + " for "
                + Names.count(rows.size(), "selected row") + ". Select a row for each value.");
        return true;
    }

    private static boolean hasSeveralCells(String line) {
        return line.contains("\t") || line.matches(".*[,;].*[,;].*");
    }

    private boolean set(OpenModel model, List<R> rows, int column, IntFunction<String> texts) {
        CellEdit<R> edit = columns.get(column).edit().orElseThrow();
        try {
            List<Runnable> changes = IntStream.range(0, rows.size())
                    .mapToObj(index -> edit.reader().apply(rows.get(index), texts.apply(index)))
                    .toList();
            String done = "Set “" + title(column) + "” in " + Names.count(rows.size(), "row") + ".";
            model.edit("Set " + title(column), done, () -> changes.forEach(Runnable::run));
            return true;
        } catch (IllegalArgumentException refused) {
            StatusLine.show("Nothing was changed. " + refused.getMessage());
            return false;
        }
    }

    private String title(int column) {
        return columns.get(column).title();
    }

    private void close() {
        Typing.commit();
        cancel();
    }

    /** Closes the field, if there is one, and changes nothing. */
    void cancel() {
        if (editor.getEditor() instanceof Text field) {
            boolean hadFocus = field.isFocusControl();
            editor.setEditor(null, null, current);
            if (hadFocus) {
                table.setFocus();
            }
            field.dispose();
        }
    }
}

package org.erlux.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.erlux.model.text.Names;

/** Edits one column of a {@link ModelTable} in place, in all the selected rows at once and as one step to undo. */
final class CellEditor<R> {
    /** An open field and what it sets, which stay as they are when another cell is clicked or the rows move. */
    private record Field<R>(Text text, String start, OpenModel model, List<R> rows, int column) {}

    private final Table table;
    private final TableEditor editor;
    private final List<ModelTable.Column<R>> columns;
    private final Supplier<List<R>> selectedRows;
    private final ModelFocus focus;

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
        this.current = first;
        this.selectedRows = selectedRows;
        this.focus = focus;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.MouseDown, event -> columnAt(event).ifPresent(column -> current = column));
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

    private Optional<Integer> columnAt(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        return editable(columns)
                .filter(column -> item != null && item.getBounds(column).contains(event.x, event.y))
                .boxed()
                .findFirst();
    }

    void open() {
        open(current);
    }

    void open(int column) {
        cancel();
        List<R> rows = selectedRows.get();
        Optional<OpenModel> model = focus.model();
        if (rows.isEmpty() || model.isEmpty()) {
            return;
        }
        current = column;
        List<String> texts = rows.stream()
                .map(columns.get(column).edit().orElseThrow().text())
                .distinct()
                .limit(2)
                .toList();
        String start = texts.size() == 1 ? texts.get(0) : "";
        Text field = new Text(table, SWT.NONE);
        field.setBackground(table.getBackground());
        field.setText(start);
        field.setMessage(texts.size() == 1 ? "" : "differs");
        Field<R> opened = new Field<>(field, start, model.get(), rows, column);
        field.addListener(SWT.Traverse, event -> traverse(event, opened));
        Typing.commitWhenDone(field, () -> commit(opened));
        TableItem item = table.getItem(IntStream.of(table.getSelectionIndices())
                .filter(index -> index >= table.getTopIndex())
                .min()
                .orElse(table.getSelectionIndex()));
        table.showItem(item);
        table.showColumn(table.getColumn(column));
        editor.setEditor(field, item, column);
        field.setFocus();
        field.selectAll();
        StatusLine.show(
                "Enter sets “" + title(column) + "” in " + Names.count(rows.size(), "row") + ". Escape cancels.");
    }

    private void traverse(Event event, Field<R> field) {
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            cancel();
            StatusLine.show("");
        } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            event.doit = false;
            List<Integer> order = editable(columns).boxed().toList();
            int step = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1;
            int next = order.get(Math.floorMod(order.indexOf(field.column()) + step, order.size()));
            if (commit(field)) {
                // The table first takes in the change.
                Background.onUiThread(() -> {
                    if (!table.isDisposed()) {
                        open(next);
                    }
                });
            }
        }
    }

    /** A text that is refused stays in its field, with the reason in the status line. */
    private boolean commit(Field<R> opened) {
        Text field = opened.text();
        if (field.isDisposed() || editor.getEditor() != field) {
            return false;
        }
        String text = field.getText();
        if (!text.equals(opened.start()) && !set(opened.model(), opened.rows(), opened.column(), index -> text)) {
            field.setForeground(Look.color(Look.themeOf(table.getShell()).bad()));
            return false;
        }
        cancel();
        return true;
    }

    /** Pastes one value into the selected rows, or a column of values row by row. False if the text is neither. */
    boolean paste(String text) {
        List<String> values = text.lines().toList();
        List<R> rows = selectedRows.get();
        boolean fits = !rows.isEmpty()
                && (values.size() == 1 || values.size() == rows.size())
                && values.stream().noneMatch(value -> value.contains("\t") || value.matches(".*[,;].*[,;].*"));
        if (fits) {
            focus.model()
                    .ifPresent(model -> set(model, rows, current, index -> values.get(values.size() == 1 ? 0 : index)));
        }
        return fits;
    }

    private boolean set(OpenModel model, List<R> rows, int column, IntFunction<String> texts) {
        CellEdit<R> edit = columns.get(column).edit().orElseThrow();
        try {
            List<Runnable> changes = IntStream.range(0, rows.size())
                    .mapToObj(index -> edit.reader().apply(rows.get(index), texts.apply(index)))
                    .toList();
            StatusLine.show("Set “" + title(column) + "” in " + Names.count(rows.size(), "row") + ".");
            model.edit("Set " + title(column), () -> changes.forEach(Runnable::run));
            return true;
        } catch (IllegalArgumentException refused) {
            StatusLine.show("Nothing was changed. " + refused.getMessage());
            return false;
        }
    }

    private String title(int column) {
        return columns.get(column).title();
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

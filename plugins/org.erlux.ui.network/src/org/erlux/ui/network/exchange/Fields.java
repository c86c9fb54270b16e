package org.erlux.ui.network.exchange;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.erlux.importer.DecimalMark;
import org.erlux.ui.dialog.Dialogs;

/** Labelled fields in three columns, as the import wizard and the Traffic dialog have them. */
final class Fields {
    private final Composite form;

    Fields(Composite parent) {
        form = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(form);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 3).applyTo(form);
    }

    Text file(String label, String title) {
        return file(label, title, 200);
    }

    Text file(String label, String title, int width) {
        label(label);
        Text path = narrow(width);
        WidgetFactory.button(SWT.PUSH)
                .text("Browse…")
                .layoutData(new GridData())
                .onSelect(
                        event -> Dialogs.chooseFiles(title).stream().findFirst().ifPresent(file -> {
                            path.setText(file.toString());
                            path.setSelection(path.getCharCount());
                        }))
                .create(form);
        return path;
    }

    /** A field of one column, with no label. */
    Text narrow(int width) {
        Text field = new Text(form, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(width, SWT.DEFAULT)
                .applyTo(field);
        return field;
    }

    Button check(String label) {
        label("");
        Button box = new Button(form, SWT.CHECK);
        box.setText(label);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
        return box;
    }

    Text text(String label, String value) {
        label(label);
        Text field = new Text(form, SWT.BORDER);
        field.setText(value);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(field);
        return field;
    }

    /** Changes the label of a field. */
    void relabel(Control field, String label) {
        List<Control> all = List.of(form.getChildren());
        ((Label) all.get(all.indexOf(field) - 1)).setText(label);
    }

    Text lines(String label) {
        label(label);
        Text field = new Text(form, SWT.BORDER | SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(false, true)
                .hint(200, 110)
                .applyTo(field);
        return field;
    }

    Combo choice(String label, Stream<String> items, int span) {
        label(label);
        Combo field = new Combo(form, SWT.READ_ONLY);
        field.setItems(items.toArray(String[]::new));
        field.select(0);
        GridDataFactory.fillDefaults().span(span, 1).applyTo(field);
        return field;
    }

    Combo decimalMark() {
        return choice("&Decimal mark:", Stream.of("As the numbers show", "Point: 1.5", "Comma: 1,5"), 2);
    }

    static Optional<DecimalMark> decimalMark(Combo choice) {
        return Stream.of(DecimalMark.values())
                .filter(each -> each.ordinal() + 1 == choice.getSelectionIndex())
                .findFirst();
    }

    /** Shows or hides the row of a field, so that the form fits a small screen. */
    void offer(Control field, boolean wanted) {
        List<Control> all = List.of(form.getChildren());
        int index = all.indexOf(field);
        for (Control control : all.subList(index - 1, index + 3 - ((GridData) field.getLayoutData()).horizontalSpan)) {
            control.setVisible(wanted);
            ((GridData) control.getLayoutData()).exclude = !wanted;
        }
        form.requestLayout();
    }

    static Optional<String> typed(Text field) {
        return Optional.of(field.getText().strip()).filter(text -> !text.isEmpty());
    }

    static boolean isWorkbook(Text path) {
        return path.getText().strip().matches("(?i).*\\.xls[xm]?");
    }

    private void label(String text) {
        WidgetFactory.label(SWT.NONE).text(text).layoutData(new GridData()).create(form);
    }
}

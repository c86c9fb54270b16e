package org.erlux.ui.internal.form;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.ui.Look;
import org.erlux.ui.dialog.Dialogs;

/** The widgets of a form: a label and a field to a row, with any error under its field. */
final class FormPage {
    private static final int FIELD_WIDTH = 40;

    /** What a row's widgets were made for. */
    private record Shape(String of, String help, boolean first) {}

    private record Row(Shape shape, List<Control> controls, Field field) {}

    private final Composite body;
    private final BiConsumer<String, Runnable> writer;
    private final Consumer<String> helper;
    private final Runnable onResize;
    private List<Row> rows = List.of();
    private boolean turning;

    /**
     * Makes an empty page.
     *
     * @param writer makes a labelled change to the model
     * @param helper shows a line of help
     */
    FormPage(Composite parent, BiConsumer<String, Runnable> writer, Consumer<String> helper, Runnable onResize) {
        this.body = new Composite(parent, SWT.NONE);
        this.writer = writer;
        this.helper = helper;
        this.onResize = onResize;
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 6)
                .spacing(10, 4)
                .applyTo(body);
    }

    Composite control() {
        return body;
    }

    /** Shows some properties. A row that stays keeps its widgets, and so the focus and whatever is being typed. */
    void show(List<Property> properties, boolean otherObjects) {
        List<Shape> shapes = IntStream.range(0, properties.size())
                .mapToObj(index -> new Shape(
                        properties.get(index).shape(), properties.get(index).help(), index == 0))
                .toList();
        boolean reshaped = !shapes.equals(rows.stream().map(Row::shape).toList());
        int focused = focusable().indexOf(body.getDisplay().getFocusControl());
        if (reshaped) {
            reshape(shapes, properties);
        }
        turning = otherObjects;
        for (int index = 0; index < rows.size(); index++) {
            rows.get(index).field().show(properties.get(index));
        }
        turning = false;
        if (reshaped) {
            onResize.run();
            keepFocusNear(focused);
        }
    }

    private void reshape(List<Shape> shapes, List<Property> properties) {
        List<Row> spare = new ArrayList<>(rows);
        List<Row> next = new ArrayList<>();
        for (Shape shape : shapes) {
            int kept = spare.stream().map(Row::shape).toList().indexOf(shape);
            next.add(kept < 0 ? build(shape, properties.get(next.size())) : spare.remove(kept));
        }
        rows = next;
        spare.forEach(row -> row.controls().forEach(Control::dispose));
        rows.forEach(row -> row.controls().forEach(control -> control.moveBelow(null)));
    }

    private Row build(Shape shape, Property property) {
        int before = body.getChildren().length;
        Field field = row(property, shape.first());
        List<Control> all = List.of(body.getChildren());
        return new Row(shape, all.subList(before, all.size()), field);
    }

    /** If the field that had the focus is gone, the one now in its place takes over. */
    private void keepFocusNear(int index) {
        List<Control> fields = focusable();
        if (index >= 0
                && !fields.isEmpty()
                && !fields.contains(body.getDisplay().getFocusControl())) {
            fields.get(Math.min(index, fields.size() - 1)).setFocus();
        }
    }

    private List<Control> focusable() {
        return Stream.of(body.getChildren())
                .flatMap(control -> control.getClass() == Composite.class
                        ? Stream.of(((Composite) control).getChildren())
                        : Stream.of(control))
                .filter(control -> !(control instanceof Label))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Whether the page is being turned to other objects, so that what was typed no longer applies. */
    boolean isTurning() {
        return turning;
    }

    void write(Property property, Runnable change) {
        writer.accept("Set " + property.label(), change);
    }

    private Field row(Property property, boolean first) {
        if (property instanceof Property.Heading) {
            Label heading = label(body, property.label());
            heading.setFont(Look.bold());
            GridDataFactory.fillDefaults().span(2, 1).indent(0, first ? 2 : 10).applyTo(heading);
            return same -> {};
        }
        if (property instanceof Property.Grid grid) {
            return grid(grid);
        }
        if (property instanceof Property.Buttons row) {
            return buttons(row);
        }
        boolean labelled = !(property instanceof Property.Remark || property instanceof Property.Push);
        if (labelled) {
            label(body, property.label()).setToolTipText(property.help());
        }
        ErrorLine error = new ErrorLine();
        Field field = field(body, property, error::show);
        Control[] controls = body.getChildren();
        ((GridData) controls[controls.length - 1].getLayoutData()).horizontalSpan = labelled ? 1 : 2;
        error.create(body, 2);
        return field;
    }

    private Field buttons(Property.Buttons row) {
        Composite strip = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(strip);
        GridLayoutFactory.fillDefaults().numColumns(row.buttons().size()).applyTo(strip);
        List<Field> fields = row.buttons().stream()
                .map(button -> field(strip, button, none -> {}))
                .toList();
        return next -> IntStream.range(0, fields.size())
                .forEach(index -> fields.get(index)
                        .show(((Property.Buttons) next).buttons().get(index)));
    }

    private Field grid(Property.Grid grid) {
        Composite table = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(table);
        GridLayoutFactory.fillDefaults()
                .numColumns(grid.titles().size())
                .spacing(6, 3)
                .applyTo(table);
        grid.titles().forEach(title -> Look.tint(label(table, title), Theme::muted));
        List<Field> cells = new ArrayList<>();
        for (List<Property> row : grid.rows()) {
            List<ErrorLine> errors =
                    Stream.generate(ErrorLine::new).limit(row.size()).toList();
            IntStream.range(0, row.size())
                    .forEach(column -> cells.add(field(table, row.get(column), errors.get(column)::show)));
            errors.forEach(error -> error.create(table, row.size()));
        }
        return next -> {
            Iterator<Field> cell = cells.iterator();
            ((Property.Grid) next)
                    .rows()
                    .forEach(row -> row.forEach(entry -> cell.next().show(entry)));
        };
    }

    private Field field(Composite parent, Property property, Consumer<String> showError) {
        if (property instanceof Property.Typed) {
            return new TypedField(this, place(new Text(parent, SWT.BORDER), property, true), showError);
        }
        if (property instanceof Property.Choice) {
            return choice(place(new Combo(parent, SWT.READ_ONLY), property, true), showError);
        }
        if (property instanceof Property.Remark) {
            Label remark = place(new Label(parent, SWT.WRAP), property, true);
            return next -> setText(remark, next.label());
        }
        Button button =
                place(new Button(parent, property instanceof Property.Toggle ? SWT.CHECK : SWT.PUSH), property, false);
        button.addListener(SWT.Selection, event -> press(button, (Property) button.getData()));
        return next -> {
            button.setData(next);
            if (next instanceof Property.Toggle toggle) {
                button.setSelection(toggle.on());
            } else if (next instanceof Property.Swatch swatch) {
                button.setText(swatch.colour());
                button.setImage(Look.swatch(Colour.parse(swatch.colour())));
            } else {
                button.setText(next.label());
            }
        };
    }

    private void press(Button button, Property property) {
        if (property instanceof Property.Toggle toggle) {
            write(toggle, () -> toggle.writer().accept(button.getSelection()));
        } else if (property instanceof Property.Command command) {
            SafeRunner.run(() ->
                    PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(command.id(), null));
        } else if (property instanceof Property.Swatch swatch) {
            ColorDialog dialog = new ColorDialog(button.getShell());
            dialog.setRGB(Look.color(Colour.parse(swatch.colour())).getRGB());
            RGB chosen = dialog.open();
            if (chosen != null) {
                write(
                        swatch,
                        () -> swatch.writer()
                                .accept(new Colour(chosen.red << 16 | chosen.green << 8 | chosen.blue).toString()));
            }
        } else {
            writer.accept(property.label(), ((Property.Push) property).writer());
        }
    }

    private Field choice(Combo combo, Consumer<String> showError) {
        combo.addListener(SWT.Selection, event -> {
            Property.Choice choice = (Property.Choice) combo.getData();
            int index = combo.getSelectionIndex();
            if (index >= 0) {
                // GTK gives no focus to a list that is clicked, and the next key would go to another field.
                combo.setFocus();
                write(choice, () -> choice.writer().accept(index));
            }
        });
        // Scrolling the form past a list must not change the model.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return next -> {
            Property.Choice choice = (Property.Choice) next;
            combo.setData(choice);
            if (!List.of(combo.getItems()).equals(choice.options())) {
                combo.setItems(choice.options().toArray(String[]::new));
            }
            if (choice.chosen() < 0) {
                combo.deselectAll();
            } else {
                combo.select(choice.chosen());
            }
            showError.accept(choice.problem());
        };
    }

    private <C extends Control> C place(C control, Property property, boolean wide) {
        GridDataFactory.swtDefaults()
                .align(wide ? SWT.FILL : SWT.BEGINNING, SWT.CENTER)
                .grab(wide, false)
                .hint(wide ? FIELD_WIDTH : SWT.DEFAULT, SWT.DEFAULT)
                .applyTo(control);
        if (!property.help().isEmpty()) {
            control.addListener(SWT.FocusIn, event -> helper.accept(property.help()));
            control.addListener(SWT.MouseEnter, event -> helper.accept(property.help()));
        }
        return control;
    }

    private static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    private void setText(Label label, String text) {
        if (!label.getText().equals(Dialogs.literal(text))) {
            label.setText(Dialogs.literal(text));
            onResize.run();
        }
    }

    /** The line under a field, which takes no room while there is nothing to say. */
    private final class ErrorLine {
        private Label label;

        void create(Composite parent, int columns) {
            label = new Label(parent, SWT.WRAP);
            label.setVisible(false);
            Look.tint(label, Theme::bad);
            GridDataFactory.fillDefaults()
                    .span(columns, 1)
                    .grab(true, false)
                    .hint(FIELD_WIDTH, SWT.DEFAULT)
                    .exclude(true)
                    .applyTo(label);
        }

        void show(String message) {
            label.setVisible(!message.isEmpty());
            ((GridData) label.getLayoutData()).exclude = message.isEmpty();
            setText(label, message);
        }
    }
}

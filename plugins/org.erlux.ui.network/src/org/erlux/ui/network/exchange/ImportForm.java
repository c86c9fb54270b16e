package org.erlux.ui.network.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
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
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.erlux.edit.label.Labels;
import org.erlux.importer.DecimalMark;
import org.erlux.importer.Design;
import org.erlux.importer.ImportException;
import org.erlux.importer.ImportOptions;
import org.erlux.importer.LoadRule;
import org.erlux.importer.TableOptions;
import org.erlux.importer.TablePreview;
import org.erlux.importer.TopologyOptions;
import org.erlux.importer.TrafficFile;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Routing;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.ui.Dialogs;

/** The fields of the import wizard, and the options that they stand for. */
final class ImportForm {
    /** A choice of {@link LoadRule}, with the number that it starts at. */
    private record LoadChoice(String label, String start, DoubleFunction<LoadRule> loads) {}

    private static final List<LoadChoice> LOADS = List.of(
            new LoadChoice("As in the file, in erlangs", "", unused -> new LoadRule.AsGiven()),
            new LoadChoice("Erlangs per unit in the file", "1", LoadRule.PerUnit::new),
            new LoadChoice("Erlangs for each ordered pair", "0.1", LoadRule.Uniform::new),
            new LoadChoice("Erlangs in all", "100", LoadRule.Total::new),
            new LoadChoice("Peak load on a channel", "0.6", LoadRule.PeakChannelLoad::new));

    private final Composite form;
    private final Runnable onChange;
    private final Function<TablePreview.Kind, ColumnChooser> choosers;
    private final Text topology;
    private final Combo layer;
    private final Text linkSheet;
    private final Text lengthAttribute;
    private final Button undirected;
    private final Text traffic;
    private final Text sheet;
    private final Combo decimalMark;
    private final Combo loads;
    private final Text amount;
    private final Button bothWays;
    private final Text wavelengths;
    private final Combo conversion;
    private final Combo contention;
    private final Combo routing;
    private final Text lossTarget;

    ImportForm(Composite parent, Runnable onChange, Function<TablePreview.Kind, ColumnChooser> choosers) {
        this.choosers = choosers;
        this.onChange = onChange;
        form = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(form);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 3).applyTo(form);
        topology = fileField("&Topology:", "Choose a Topology");
        layer = choice("La&yer:", Stream.empty(), 2);
        linkSheet = text("Sheet of lin&ks:", "");
        linkSheet.setMessage("The first that lists links");
        lengthAttribute = text("Length &attribute:", "");
        lengthAttribute.setMessage("length, distance or the like");
        undirected = check("Every link r&uns both ways");
        traffic = fileField("Traffi&c:", "Choose the Traffic");
        traffic.setMessage("The topology's own");
        sheet = text("&Sheet:", "");
        sheet.setMessage("The first that names switches");
        decimalMark = choice("&Decimal mark:", Stream.of("As the numbers show", "Point: 1.5", "Comma: 1,5"), 2);
        loads = choice("&Loads:", LOADS.stream().map(LoadChoice::label), 1);
        amount = new Text(form, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(40, SWT.DEFAULT)
                .applyTo(amount);
        bothWays = check("Send each demand &back as well");
        wavelengths = text("&Wavelengths:", String.valueOf(Design.DEFAULT.wavelengths()));
        conversion = choice(
                "Con&version:", Conversion.VALUES.stream().map(Labels::of).map(Names::capitalised), 2);
        conversion.select(Conversion.VALUES.indexOf(Design.DEFAULT.conversion()));
        contention = choice(
                "C&ontention:", Contention.VALUES.stream().map(Labels::of).map(Names::capitalised), 2);
        routing = choice("&Routing:", Routing.VALUES.stream().map(rule -> "Shortest by " + Labels.of(rule)), 2);
        lossTarget = text("Loss tar&get:", Numbers.exact(Design.DEFAULT.lossTarget()));
        connect();
    }

    private void connect() {
        topology.addListener(SWT.Modify, event -> offerLayers(List.of()));
        Stream.of(topology, linkSheet, lengthAttribute)
                .forEach(field -> field.addListener(
                        SWT.Modify,
                        event -> choosers.apply(TablePreview.Kind.LINKS).reset()));
        Stream.of(traffic, sheet)
                .forEach(field -> field.addListener(
                        SWT.Modify,
                        event -> choosers.apply(TablePreview.Kind.DEMANDS).reset()));
        loads.addListener(
                SWT.Selection,
                event -> amount.setText(LOADS.get(loads.getSelectionIndex()).start()));
        Listener changed = event -> {
            enable();
            onChange.run();
        };
        Stream.of(topology, linkSheet, lengthAttribute, traffic, sheet, amount, wavelengths, lossTarget)
                .forEach(field -> field.addListener(SWT.Modify, changed));
        Stream.of(layer, undirected, decimalMark, loads, bothWays, conversion, contention, routing)
                .forEach(field -> field.addListener(SWT.Selection, changed));
        enable();
    }

    private void enable() {
        offer(layer, layer.getItemCount() > 0);
        offer(linkSheet, isWorkbook(topology));
        offer(sheet, isWorkbook(traffic));
        amount.setEnabled(loads.getSelectionIndex() > 0);
        form.layout();
    }

    /** Shows or hides a field with its label, so that the form fits a small screen. */
    private void offer(Control field, boolean wanted) {
        List<Control> all = List.of(form.getChildren());
        for (Control control : List.of(all.get(all.indexOf(field) - 1), field)) {
            control.setVisible(wanted);
            ((GridData) control.getLayoutData()).exclude = !wanted;
        }
    }

    private static boolean isWorkbook(Text path) {
        return path.getText().strip().matches("(?i).*\\.xls[xm]?");
    }

    /** Lets the user choose among a file's layers, if it has several. */
    void offerLayers(List<String> layers) {
        String[] items = layers.isEmpty()
                ? new String[0]
                : Stream.concat(Stream.of("The default"), layers.stream()).toArray(String[]::new);
        if (!Arrays.equals(items, layer.getItems())) {
            layer.setItems(items);
            layer.select(0);
        }
        enable();
    }

    Optional<Path> topology() {
        return typed(topology).map(Path::of);
    }

    /** The options; a {@link NumberFormatException} or an {@link ImportException} says what is wrong with a field. */
    ImportOptions options() {
        TableOptions links = table(linkSheet, TablePreview.Kind.LINKS);
        return new ImportOptions(
                new TopologyOptions(
                        layer.getSelectionIndex() > 0 ? Optional.of(layer.getText()) : Optional.empty(),
                        typed(lengthAttribute).filter(name -> links.columns().isEmpty()),
                        undirected.getSelection(),
                        links),
                typed(traffic).map(path -> new TrafficFile(Path.of(path), table(sheet, TablePreview.Kind.DEMANDS))),
                LOADS.get(loads.getSelectionIndex())
                        .loads()
                        .apply(amount.isEnabled() ? Quantities.parse(amount.getText(), "Erl") : 0),
                bothWays.getSelection(),
                new Design(
                        Quantities.parseWhole(wavelengths.getText(), ""),
                        Conversion.VALUES.get(conversion.getSelectionIndex()),
                        Contention.VALUES.get(contention.getSelectionIndex()),
                        Routing.VALUES.get(routing.getSelectionIndex()),
                        Quantities.parse(lossTarget.getText(), "")));
    }

    private TableOptions table(Text sheetField, TablePreview.Kind kind) {
        return new TableOptions(
                typed(sheetField).filter(name -> sheetField.getVisible()),
                Stream.of(DecimalMark.values())
                        .filter(each -> each.ordinal() + 1 == decimalMark.getSelectionIndex())
                        .findFirst(),
                choosers.apply(kind).columns());
    }

    private static Optional<String> typed(Text field) {
        return Optional.of(field.getText().strip()).filter(text -> !text.isEmpty());
    }

    private Text fileField(String label, String title) {
        label(label);
        Text path = new Text(form, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(200, SWT.DEFAULT)
                .applyTo(path);
        WidgetFactory.button(SWT.PUSH)
                .text("Browse…")
                .onSelect(
                        event -> Dialogs.chooseFiles(title).stream().findFirst().ifPresent(file -> {
                            path.setText(file.toString());
                            path.setSelection(path.getCharCount());
                        }))
                .create(form);
        return path;
    }

    private Button check(String label) {
        label("");
        Button box = new Button(form, SWT.CHECK);
        box.setText(label);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
        return box;
    }

    private Text text(String label, String value) {
        label(label);
        Text field = new Text(form, SWT.BORDER);
        field.setText(value);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(field);
        return field;
    }

    private Combo choice(String label, Stream<String> items, int span) {
        label(label);
        Combo field = new Combo(form, SWT.READ_ONLY);
        field.setItems(items.toArray(String[]::new));
        field.select(0);
        GridDataFactory.fillDefaults().span(span, 1).applyTo(field);
        return field;
    }

    private void label(String text) {
        WidgetFactory.label(SWT.NONE).text(text).layoutData(new GridData()).create(form);
    }
}

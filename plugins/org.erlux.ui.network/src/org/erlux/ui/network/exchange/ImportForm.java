package org.erlux.ui.network.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.erlux.edit.label.Labels;
import org.erlux.importer.Design;
import org.erlux.importer.ImportException;
import org.erlux.importer.ImportOptions;
import org.erlux.importer.TableOptions;
import org.erlux.importer.TablePreview;
import org.erlux.importer.TopologyOptions;
import org.erlux.importer.TrafficFile;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Routing;
import org.erlux.model.Switching;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;

/** The fields of the import wizard, and the options that they stand for. */
final class ImportForm {
    private static final List<LoadChoice> LOADS =
            List.of(LoadChoice.AS_GIVEN, LoadChoice.PER_UNIT, LoadChoice.UNIFORM, LoadChoice.TOTAL, LoadChoice.PEAK);

    private final Fields fields;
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
    private final Combo switching;
    private final CircuitFields circuits;
    private final Text wavelengths;
    private final Combo conversion;
    private final Combo contention;
    private final Combo routing;
    private final Text lossTarget;

    ImportForm(
            Composite parent,
            CircuitFields circuits,
            Runnable onChange,
            Function<TablePreview.Kind, ColumnChooser> choosers) {
        this.choosers = choosers;
        this.onChange = onChange;
        fields = new Fields(parent);
        topology = fields.file("&Topology:", "Choose a Topology");
        layer = fields.choice("La&yer:", Stream.empty(), 2);
        linkSheet = fields.text("Sheet of lin&ks:", "");
        linkSheet.setMessage("The first that lists links");
        lengthAttribute = fields.text("Length &attribute:", "");
        lengthAttribute.setMessage("length, distance or the like");
        undirected = fields.check("Every link r&uns both ways");
        traffic = fields.file("Traffi&c:", "Choose the Traffic");
        traffic.setMessage("The topology's own");
        sheet = fields.text("&Sheet:", "");
        sheet.setMessage("The first that names switches");
        decimalMark = fields.decimalMark();
        loads = fields.choice("&Loads:", LOADS.stream().map(LoadChoice::label), 1);
        amount = fields.narrow(40);
        bothWays = fields.check("Send each demand &back as well");
        switching = fields.choice("Switchi&ng:", Stream.of("Bursts", "Circuits"), 2);
        wavelengths = fields.text("&Wavelengths:", String.valueOf(Design.DEFAULT.wavelengths()));
        conversion = fields.choice(
                "Con&version:", Conversion.VALUES.stream().map(Labels::of).map(Names::capitalised), 2);
        conversion.select(Conversion.VALUES.indexOf(Design.DEFAULT.conversion()));
        contention = fields.choice(
                "C&ontention:", Contention.VALUES.stream().map(Labels::of).map(Names::capitalised), 2);
        routing = fields.choice("&Routing:", Routing.VALUES.stream().map(rule -> "Shortest by " + Labels.of(rule)), 2);
        lossTarget = fields.text("Loss tar&get:", Numbers.exact(Design.DEFAULT.lossTarget()));
        this.circuits = circuits;
        connect();
    }

    private void changed() {
        enable();
        onChange.run();
    }

    private Switching switching() {
        return Switching.VALUES.get(switching.getSelectionIndex());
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
        switching.addListener(
                SWT.Selection,
                event -> conversion.select(Conversion.VALUES.indexOf(Design.usualConversion(switching()))));
        Listener changed = event -> changed();
        circuits.onChange(changed);
        Stream.of(topology, linkSheet, lengthAttribute, traffic, sheet, amount, wavelengths, lossTarget)
                .forEach(field -> field.addListener(SWT.Modify, changed));
        Stream.of(layer, undirected, decimalMark, loads, bothWays, switching, conversion, contention, routing)
                .forEach(field -> field.addListener(SWT.Selection, changed));
        enable();
    }

    private void enable() {
        fields.offer(layer, layer.getItemCount() > 0);
        fields.offer(linkSheet, Fields.isWorkbook(topology));
        fields.offer(sheet, Fields.isWorkbook(traffic));
        amount.setEnabled(loads.getSelectionIndex() > 0);
        boolean bursts = switching() == Switching.BURST;
        fields.relabel(wavelengths, bursts ? "&Wavelengths:" : "Slots:");
        fields.offer(contention, bursts);
        circuits.offer(!bursts);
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
        return Fields.typed(topology).map(Path::of);
    }

    /** The options; a {@link NumberFormatException} or an {@link ImportException} says what is wrong with a field. */
    ImportOptions options() {
        boolean bursts = switching() == Switching.BURST;
        TableOptions links = table(linkSheet, TablePreview.Kind.LINKS);
        return new ImportOptions(
                new TopologyOptions(
                        layer.getSelectionIndex() > 0 ? Optional.of(layer.getText()) : Optional.empty(),
                        Fields.typed(lengthAttribute)
                                .filter(name -> links.columns().isEmpty()),
                        undirected.getSelection(),
                        links),
                Fields.typed(traffic)
                        .map(path -> new TrafficFile(Path.of(path), table(sheet, TablePreview.Kind.DEMANDS))),
                LOADS.get(loads.getSelectionIndex())
                        .loads()
                        .apply(amount.isEnabled() ? Quantities.parse(amount.getText(), "Erl") : 0),
                bothWays.getSelection(),
                new Design(
                        Quantities.parseWhole(wavelengths.getText(), ""),
                        Conversion.VALUES.get(conversion.getSelectionIndex()),
                        bursts ? Contention.VALUES.get(contention.getSelectionIndex()) : Contention.DROP,
                        Routing.VALUES.get(routing.getSelectionIndex()),
                        Quantities.parse(lossTarget.getText(), ""),
                        bursts ? Optional.empty() : Optional.of(circuits.design())));
    }

    private TableOptions table(Text sheetField, TablePreview.Kind kind) {
        return new TableOptions(
                Fields.typed(sheetField).filter(name -> sheetField.getVisible()),
                Fields.decimalMark(decimalMark),
                choosers.apply(kind).columns());
    }
}

package org.erlux.ui.network.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.erlux.importer.Columns;
import org.erlux.importer.TableOptions;
import org.erlux.importer.TrafficFile;
import org.erlux.importer.TrafficOptions;
import org.erlux.importer.TrafficSource;
import org.erlux.model.Network;
import org.erlux.model.text.Names;
import org.erlux.model.text.Quantities;

/** The fields of the Traffic dialog, and the plan that they ask for. */
final class TrafficForm {
    private final Network network;
    private final List<Integer> selected;
    private final Fields fields;
    private final Combo kind;
    private final Text file;
    private final Text sheet;
    private final Text pasted;
    private final Combo decimalMark;
    private final Combo loads;
    private final Text amount;
    private final Button bothWays;
    private final Combo trafficClass;
    private final Combo present;
    private final Button onlySelected;

    /** Makes the fields; {@code selected} are the indices of the selected demands. */
    TrafficForm(Composite parent, Network network, List<Integer> selected, TrafficKind start, String text) {
        this.network = network;
        this.selected = selected;
        fields = new Fields(parent);
        kind = fields.choice("De&mands:", Stream.of(TrafficKind.values()).map(TrafficKind::label), 2);
        kind.select(start.ordinal());
        file = fields.file("&File:", "Choose the Traffic");
        sheet = fields.text("&Sheet:", "");
        sheet.setMessage("The first that names switches");
        pasted = fields.lines("&Text:");
        pasted.setText(text);
        decimalMark = fields.decimalMark();
        loads = fields.choice("&Loads:", Stream.of(LoadChoice.UNIFORM.label()), 1);
        amount = fields.narrow(50);
        bothWays = fields.check("Send each demand &back as well");
        trafficClass = fields.choice("Cl&ass:", network.getClasses().stream().map(Names::of), 2);
        trafficClass.setToolTipText("The class of the demands that name none");
        present = fields.choice(
                "&Present demands:",
                Stream.of("Replace all " + network.getDemands().size(), "Keep them, and add to them"),
                2);
        onlySelected = fields.check("&Only the " + Names.count(selected.size(), "selected demand"));
        onlySelected.setSelection(!selected.isEmpty());
        offerLoads();
        enable();
    }

    /** Calls {@code onChange} after any change, and {@code onOtherTable} before it if the table is another. */
    void listen(Runnable onOtherTable, Runnable onChange) {
        kind.addListener(SWT.Selection, event -> {
            onOtherTable.run();
            offerLoads();
        });
        loads.addListener(SWT.Selection, event -> amount.setText(load().start()));
        Stream.of(file, sheet, pasted).forEach(field -> field.addListener(SWT.Modify, event -> onOtherTable.run()));
        Listener changed = event -> {
            enable();
            onChange.run();
        };
        Stream.of(file, sheet, pasted, amount).forEach(field -> field.addListener(SWT.Modify, changed));
        Stream.of(kind, decimalMark, loads, bothWays, trafficClass, present, onlySelected)
                .forEach(field -> field.addListener(SWT.Selection, changed));
        (kind() == TrafficKind.FILE ? file : amount.isEnabled() ? amount : pasted).setFocus();
        amount.selectAll();
    }

    private void offerLoads() {
        loads.setItems(kind().loads().stream().map(LoadChoice::label).toArray(String[]::new));
        loads.select(0);
        amount.setText(load().start());
    }

    private void enable() {
        boolean scales = kind() == TrafficKind.SCALED;
        fields.offer(file, kind() == TrafficKind.FILE);
        fields.offer(sheet, kind() == TrafficKind.FILE && Fields.isWorkbook(file));
        fields.offer(pasted, kind() == TrafficKind.PASTED);
        fields.offer(decimalMark, kind().isTable());
        fields.offer(bothWays, kind().isTable());
        fields.offer(trafficClass, !scales && network.getClasses().size() > 1);
        fields.offer(present, !scales && !network.getDemands().isEmpty());
        fields.offer(onlySelected, scales && !selected.isEmpty());
        amount.setEnabled(!load().start().isEmpty());
    }

    private TrafficKind kind() {
        return TrafficKind.values()[kind.getSelectionIndex()];
    }

    private LoadChoice load() {
        return kind().loads().get(loads.getSelectionIndex());
    }

    /** Empty until there is a file or a text to read. */
    Optional<TrafficSource> source(Columns columns) {
        TableOptions table = new TableOptions(
                Fields.typed(sheet).filter(name -> sheet.getVisible()), Fields.decimalMark(decimalMark), columns);
        return switch (kind()) {
            case PAIRS -> Optional.of(new TrafficSource.AllPairs());
            case WEIGHTS -> Optional.of(new TrafficSource.ByWeight());
            case FILE -> Fields.typed(file).map(path -> new TrafficFile(Path.of(path), table));
            case PASTED -> Fields.typed(pasted).map(text -> new TrafficSource.Pasted(pasted.getText(), table));
            case SCALED ->
                Optional.of(
                        onlySelected.getSelection()
                                ? new TrafficSource.Present(selected)
                                : TrafficSource.Present.all(network));
        };
    }

    /** A {@link NumberFormatException} or an import's refusal says what is wrong with a field. */
    TrafficOptions options() {
        return new TrafficOptions(
                load().loads().apply(amount.isEnabled() ? Quantities.parse(amount.getText(), "Erl") : 0),
                kind().isTable() && bothWays.getSelection(),
                present.getSelectionIndex() == 1,
                Optional.of(trafficClass.getText()).filter(name -> trafficClass.getVisible()));
    }
}

package org.erlux.ui.network.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.erlux.edit.label.Labels;
import org.erlux.importer.CircuitDesign;
import org.erlux.importer.ImportException;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Fit;
import org.erlux.model.Search;
import org.erlux.model.text.Names;
import org.erlux.model.text.Quantities;

/** The fields of the import wizard that only circuits have. Related ones share a row, so that they fit a low screen. */
final class CircuitFields {
    private final Fields fields;
    private final List<Control> rows = new ArrayList<>();
    private final Text paths;
    private final Combo search;
    private final Combo fit;
    private final Button shared;
    private final Combo sizedBy;
    private final Text sizes;
    private final Text weights;
    private final Text guard;
    private final Text modulations;

    CircuitFields(Fields fields, Listener changed) {
        this.fields = fields;
        Composite row = row("&Paths:");
        paths = Fields.text(row, String.valueOf(CircuitDesign.DEFAULT.paths()), Literals.NETWORK__PATHS);
        search = Fields.choice(row, Stream.of("First with room", "Lowest fit"), Literals.NETWORK__SEARCH);
        row = row("F&it:");
        fit = Fields.choice(row, Fit.VALUES.stream().map(Labels::of).map(Names::capitalised), Literals.NETWORK__FIT);
        shared = new Button(row, SWT.CHECK);
        shared.setText("Shared spectrum");
        shared.setToolTipText(Names.help(Literals.NETWORK__SHARED_SPECTRUM));
        row = row("Re&quests:");
        sizedBy = Fields.choice(row, Stream.of("Slots", "Gb/s"), Literals.TRAFFIC_CLASS__RATES);
        sizes = Fields.text(row, "1", Literals.TRAFFIC_CLASS__WIDTHS);
        row = row("Weig&hts:");
        weights = Fields.text(row, "", Literals.TRAFFIC_CLASS__WEIGHTS);
        weights.setMessage("All alike");
        new Label(row, SWT.NONE).setText("Guard slots:");
        guard = Fields.text(row, String.valueOf(CircuitDesign.DEFAULT.guardSlots()), Literals.NETWORK__GUARD_SLOTS);
        modulations = fields.file("&Modulations:", "Choose the Modulations");
        modulations.setMessage("BPSK to 16QAM");

        sizedBy.addListener(SWT.Selection, event -> sizes.setText(hasBitRates() ? "25:100:25" : "1"));
        Stream.of(paths, sizes, weights, guard, modulations).forEach(field -> field.addListener(SWT.Modify, changed));
        Stream.of(search, fit, shared, sizedBy).forEach(field -> field.addListener(SWT.Selection, changed));
    }

    private Composite row(String label) {
        Composite row = fields.row(label);
        rows.add(row);
        return row;
    }

    private boolean hasBitRates() {
        return sizedBy.getSelectionIndex() == 1;
    }

    void offer(boolean wanted) {
        rows.forEach(row -> fields.offer(row, wanted));
        fields.offer(modulations, wanted && hasBitRates());
        sizes.setToolTipText(
                Names.help(hasBitRates() ? Literals.TRAFFIC_CLASS__RATES : Literals.TRAFFIC_CLASS__WIDTHS));
    }

    /** A {@link NumberFormatException} or an {@link ImportException} says what is wrong with a field. */
    CircuitDesign design() {
        if (hasBitRates() && sizes.getText().isBlank()) {
            throw new ImportException("Type the bit rates, such as 100, 400 or 25:100:1.");
        }
        return new CircuitDesign(
                Quantities.parseWhole(paths.getText(), ""),
                Fit.VALUES.get(fit.getSelectionIndex()),
                Search.VALUES.get(search.getSelectionIndex()),
                shared.getSelection(),
                Quantities.parseWhole(guard.getText(), ""),
                CircuitDesign.DEFAULT.slotWidth(),
                hasBitRates() ? "" : sizes.getText(),
                hasBitRates() ? sizes.getText() : "",
                weights.getText(),
                Fields.typed(modulations).filter(file -> hasBitRates()).map(Path::of));
    }
}

package org.erlux.ui.network.exchange;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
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

/** The fields of the import wizard that only circuits have. They stand over the preview, so as to fit a low screen. */
final class CircuitFields {
    private final Composite panel;
    private final Fields requests;
    private final Text paths;
    private final Combo search;
    private final Combo fit;
    private final Text guard;
    private final Button shared;
    private final Combo sizedBy;
    private final Text sizes;
    private final Text weights;
    private final Text slotWidth;
    private final Text modulations;

    CircuitFields(Composite parent) {
        panel = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(panel);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(panel);
        Fields routes = new Fields(panel);
        paths = routes.text("&Paths:", String.valueOf(CircuitDesign.DEFAULT.paths()));
        search = routes.choice("Search:", Stream.of("First path with room", "Path of the lowest fit"), 2);
        fit = routes.choice("F&it:", Fit.VALUES.stream().map(Labels::of).map(Names::capitalised), 2);
        guard = routes.text("Guard slots:", String.valueOf(CircuitDesign.DEFAULT.guardSlots()));
        shared = routes.check("Shared spectrum");
        requests = new Fields(panel);
        sizedBy = requests.choice("Re&quests:", Stream.of("Widths, in slots", "Bit rates, in Gb/s"), 2);
        sizes = requests.text("Si&zes:", "1");
        weights = requests.text("Weig&hts:", "");
        weights.setMessage("All alike");
        slotWidth = requests.text("Slot width:", Quantities.format(CircuitDesign.DEFAULT.slotWidth(), "GHz"));
        modulations = requests.file("&Modulations:", "Choose the Modulations", 100);
        modulations.setMessage("The usual four");
        Map.of(
                        paths,
                        Literals.NETWORK__PATHS,
                        search,
                        Literals.NETWORK__SEARCH,
                        fit,
                        Literals.NETWORK__FIT,
                        guard,
                        Literals.NETWORK__GUARD_SLOTS,
                        shared,
                        Literals.NETWORK__SHARED_SPECTRUM,
                        weights,
                        Literals.TRAFFIC_CLASS__WEIGHTS)
                .forEach((field, setting) -> field.setToolTipText(Names.help(setting)));
        sizes.setToolTipText("A list such as 1, 2, 4, or a range FROM:TO:STEP.");
        sizedBy.addListener(SWT.Selection, event -> sizes.setText(hasBitRates() ? "25:100:25" : "1"));
    }

    void onChange(Listener changed) {
        Stream.of(paths, guard, sizes, weights, slotWidth, modulations)
                .forEach(field -> field.addListener(SWT.Modify, changed));
        Stream.of(search, fit, shared, sizedBy).forEach(field -> field.addListener(SWT.Selection, changed));
    }

    private boolean hasBitRates() {
        return sizedBy.getSelectionIndex() == 1;
    }

    void offer(boolean wanted) {
        panel.setVisible(wanted);
        ((GridData) panel.getLayoutData()).exclude = !wanted;
        requests.offer(slotWidth, hasBitRates());
        requests.offer(modulations, hasBitRates());
        panel.requestLayout();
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
                hasBitRates() ? Quantities.parse(slotWidth.getText(), "GHz") : CircuitDesign.DEFAULT.slotWidth(),
                hasBitRates() ? "" : sizes.getText(),
                hasBitRates() ? sizes.getText() : "",
                weights.getText(),
                Fields.typed(modulations).filter(file -> hasBitRates()).map(Path::of));
    }
}

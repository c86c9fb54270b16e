package org.erlux.ui.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.analysis.Findings;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.solver.Metrics;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.edit.PinnedRoutes;
import org.erlux.edit.Values;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.routing.ModelRoutes;
import org.erlux.routing.PathSizing;
import org.erlux.ui.OpenModel;
import org.erlux.ui.network.exchange.TrafficDialog;
import org.erlux.ui.table.CellEdit;
import org.erlux.ui.table.ModelTable;

/** Every demand of the focused model, the worst first. Selecting one lights its route. */
public final class DemandsView extends ModelTable<DemandRow> {
    private static final Comparator<DemandRow> BY_LOSS = Comparator.comparingDouble(DemandRow::lossValue);
    private static final Comparator<DemandRow> BY_HOPS = Comparator.comparingInt(DemandRow::hops);
    private static final Predicate<DemandRow> OF_BURSTS = row -> !row.isCircuit();

    @Override
    protected List<Column<DemandRow>> columns() {
        List<Column<DemandRow>> columns = new ArrayList<>(List.of(
                SettingColumns.name("Demand", 28, row -> DemandRow.nameOf(row.demand()), DemandRow::demand),
                named("From", 12, Literals.DEMAND__SOURCE, Network::getSwitches),
                named("To", 12, Literals.DEMAND__DESTINATION, Network::getSwitches),
                named("Class", 7, Literals.DEMAND__TRAFFIC_CLASS, Network::getClasses)));
        columns.addAll(SettingColumns.of(Literals.DEMAND, DemandRow::demand));
        Column<DemandRow> loss = SettingColumns.number("Loss", 10, "", row -> row.figure(Metrics.LOSS));
        columns.addAll(List.of(
                new Column<>("Loss", 10, DemandRow::lossText, BY_LOSS)
                        .copied("", loss.copy())
                        .onlyFor(OF_BURSTS),
                new Column<>("Blocking", 10, DemandRow::lossText, BY_LOSS)
                        .copied("", loss.copy())
                        .onlyFor(DemandRow::isCircuit),
                rateLoss("Rate blocking").onlyFor(DemandRow::hasBitRates),
                rateLoss("Slot blocking").onlyFor(row -> row.isCircuit() && !row.hasBitRates()),
                new Column<>("Status", 10, DemandRow::status),
                SettingColumns.number("Hops", 6, "", row -> row.hops() == 0 ? Double.NaN : row.hops()),
                SettingColumns.<DemandRow>number("Delay", 9, "s", row -> row.figure(Metrics.DELAY))
                        .onlyFor(OF_BURSTS),
                SettingColumns.<DemandRow>number("Offset", 8, "s", row -> row.figure(Metrics.OFFSET))
                        .onlyFor(OF_BURSTS),
                new Column<DemandRow>(
                                "Modulation",
                                11,
                                row -> row.sizing()
                                        .map(PathSizing::modulationName)
                                        .orElse(""))
                        .onlyFor(DemandRow::hasBitRates),
                new Column<DemandRow>(
                                "Slots",
                                10,
                                row -> row.sizing().map(PathSizing::slotsText).orElse(""),
                                Comparator.comparingDouble(row -> row.sizing()
                                        .map(path -> path.slots().getAverage())
                                        .orElse(0.0)))
                        .onlyFor(DemandRow::isCircuit),
                new Column<>("Route", 90, DemandRow::routeText, BY_HOPS)
                        .edited(new CellEdit<>(row -> PinnedRoutes.write(row.demand()), (row, text) -> {
                            List<Link> route = PinnedRoutes.read(row.demand(), text);
                            return () -> PinnedRoutes.pin(row.demand(), route);
                        }))));
        return columns;
    }

    private static Column<DemandRow> rateLoss(String title) {
        return SettingColumns.figure(
                title, title.length(), "", row -> row.figure(Metrics.RATE_LOSS), row -> row.text(Metrics.RATE_LOSS));
    }

    /** A column of a switch or a class, which is changed by typing another's name. */
    private static Column<DemandRow> named(
            String title, int width, EReference reference, Function<Network, List<? extends Element>> candidates) {
        Function<DemandRow, String> name =
                row -> DemandRow.nameOf((Element) row.demand().eGet(reference));
        return new Column<>(title, width, name, Comparator.comparing(name, String.CASE_INSENSITIVE_ORDER))
                .edited(new CellEdit<>(name, (row, text) -> {
                    Element other = find(candidates.apply(Models.networkOf(row.demand())), text.strip());
                    return () -> Values.set(row.demand(), reference, other);
                }));
    }

    private static Element find(List<? extends Element> candidates, String name) {
        List<? extends Element> alike = candidates.stream()
                .filter(each -> Names.of(each).equalsIgnoreCase(name))
                .toList();
        List<? extends Element> found = alike.size() < 2
                ? alike
                : alike.stream().filter(each -> Names.of(each).equals(name)).toList();
        if (found.size() != 1) {
            throw new IllegalArgumentException(
                    alike.isEmpty()
                            ? "Nothing here is called “" + name + "”."
                            : "Several are called “" + name + "”. Rename one.");
        }
        return found.get(0);
    }

    @Override
    protected String firstEdited() {
        return "Load";
    }

    @Override
    protected void paste(OpenModel model, String text) {
        TrafficDialog.paste(model, text);
    }

    @Override
    protected List<DemandRow> rowsOf(OpenModel model) {
        ModelRoutes routes = new ModelRoutes(model.network());
        Findings findings = model.findings();
        Optional<CircuitSettings> circuits = PathSizing.circuitsOf(findings.inputs());
        return model.network().getDemands().stream()
                .map(demand -> new DemandRow(demand, findings, routes, circuits))
                .sorted(BY_LOSS.reversed())
                .toList();
    }

    @Override
    protected EObject objectOf(DemandRow row) {
        return row.demand();
    }

    @Override
    protected Colour colourOf(DemandRow row, Theme theme) {
        return row.colour(theme);
    }

    @Override
    protected String emptyText() {
        return "No demands. Draw one, paste a list or a matrix here, or choose Edit > Traffic.";
    }
}

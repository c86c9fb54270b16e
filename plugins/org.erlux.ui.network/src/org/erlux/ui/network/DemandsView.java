package org.erlux.ui.network;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Findings;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.text.Quantities;
import org.erlux.routing.ModelRoutes;
import org.erlux.ui.ModelTable;
import org.erlux.ui.OpenModel;

/** Every demand of the focused model, the worst first. Selecting one lights its route. */
public final class DemandsView extends ModelTable<DemandRow> {
    private static final Comparator<DemandRow> BY_LOSS = Comparator.comparingDouble(DemandRow::lossValue);
    private static final Comparator<DemandRow> BY_HOPS = Comparator.comparingInt(DemandRow::hops);

    @Override
    protected List<Column<DemandRow>> columns() {
        return List.of(
                named("Demand", 28, demand -> demand),
                named("From", 12, Demand::getSource),
                named("To", 12, Demand::getDestination),
                named("Class", 7, Demand::getTrafficClass),
                new Column<>(
                        "Load",
                        11,
                        row -> Quantities.format(row.demand().getLoad(), "Erl", 4),
                        Comparator.comparingDouble(row -> row.demand().getLoad())),
                new Column<>("Loss", 10, DemandRow::lossText, BY_LOSS),
                new Column<>("Status", 10, DemandRow::status),
                new Column<>("Hops", 6, row -> row.hops() == 0 ? "–" : String.valueOf(row.hops()), BY_HOPS),
                new Column<>("Offset", 8, DemandRow::offsetText, Comparator.comparingDouble(DemandRow::offsetValue)),
                new Column<>("Route", 90, DemandRow::routeText, BY_HOPS));
    }

    private static Column<DemandRow> named(String title, int width, Function<Demand, Element> element) {
        Function<DemandRow, String> name = row -> DemandRow.nameOf(element.apply(row.demand()));
        return new Column<>(title, width, name, Comparator.comparing(name, String.CASE_INSENSITIVE_ORDER));
    }

    @Override
    protected List<DemandRow> rowsOf(OpenModel model) {
        ModelRoutes routes = new ModelRoutes(model.network());
        Findings findings = model.findings();
        return model.network().getDemands().stream()
                .map(demand -> new DemandRow(demand, findings, routes))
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
        return "No demands. Draw one between two switches, or import a network with its traffic.";
    }
}

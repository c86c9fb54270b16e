package org.erlux.ui.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.solver.Metrics;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.Switch;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.routing.NetworkLimits;
import org.erlux.routing.Routes;
import org.erlux.ui.OpenModel;
import org.erlux.ui.table.ModelTable;

/** Every link of the focused model with the settings of its port, to edit in place. */
public final class LinksView extends ModelTable<LinksView.Row> {
    private static final int DIGITS = 4;

    /**
     * A link.
     *
     * @param load the erlangs that would reach it if none were lost on the way; NaN while the model is invalid
     * @param loss that of the class that stands worst
     * @param use the part of its slots that circuits hold
     */
    record Row(Link link, double load, Optional<Finding> loss, Optional<Finding> use) {
        boolean isCircuit() {
            return Circuits.areSwitchedIn(link);
        }
    }

    @Override
    protected List<Column<Row>> columns() {
        List<Column<Row>> columns = new ArrayList<>(List.of(
                SettingColumns.name("Link", 26, row -> Names.of(row.link()), Row::link),
                new Column<>(
                        "From",
                        12,
                        row -> DemandRow.nameOf(Models.enclosing(row.link().getFrom(), Switch.class))),
                new Column<>(
                        "To",
                        12,
                        row -> DemandRow.nameOf(Models.enclosing(row.link().getTo(), Switch.class))),
                SettingColumns.number("Load", 10, "Erl", Row::load),
                figure("Loss", Row::loss).onlyFor(row -> !row.isCircuit()),
                figure("Slots in use", Row::use).onlyFor(Row::isCircuit),
                // Only the circuits of a link's own sources are blocked at the link.
                figure("Blocking", Row::loss)
                        .onlyFor(row -> row.isCircuit() && row.loss().isPresent()),
                new Column<>(
                        "Status",
                        9,
                        row -> row.loss().or(row::use).map(Finding::status).orElse(""))));
        columns.addAll(SettingColumns.of(Literals.LINK, Row::link));
        columns.addAll(
                SettingColumns.of(Literals.OUTPUT_PORT, (Row row) -> row.link().getFrom()));
        return columns;
    }

    private static Column<Row> figure(String title, Function<Row, Optional<Finding>> finding) {
        return SettingColumns.figure(
                title,
                Math.max(10, title.length()),
                "",
                row -> finding.apply(row)
                        .map(found -> found.result().getValue())
                        .orElse(Double.NaN),
                row -> finding.apply(row).orElseThrow().value(DIGITS));
    }

    @Override
    protected String firstEdited() {
        return "Wavelengths";
    }

    @Override
    protected List<Row> rowsOf(OpenModel model) {
        Findings findings = model.findings();
        List<Link> links = model.network().getLinks();
        Optional<double[]> loads = links.isEmpty() ? Optional.empty() : loads(findings.inputs());
        return IntStream.range(0, links.size())
                .mapToObj(index -> new Row(
                        links.get(index),
                        loads.map(known -> known[index]).orElse(Double.NaN),
                        worstLoss(links.get(index), findings),
                        Optional.ofNullable(links.get(index).getFrom())
                                .flatMap(port -> findings.total(port, Metrics.LINK_USE))))
                .toList();
    }

    private static Optional<double[]> loads(Inputs inputs) {
        if (inputs.obstacle(inputs.network()).isPresent()
                || NetworkLimits.objection(inputs.networkSnapshot()).isPresent()) {
            return Optional.empty();
        }
        double[] loads = Routes.of(inputs.networkSnapshot()).offeredLoads();
        for (int link = 0; link < loads.length; link++) {
            loads[link] += inputs.networkSnapshot().links().get(link).port().offeredLoad();
        }
        return Optional.of(loads);
    }

    private static Optional<Finding> worstLoss(Link link, Findings findings) {
        return Optional.ofNullable(link.getFrom()).stream()
                .flatMap(port -> findings.losses(port).stream())
                .max(Finding.WORST_LAST);
    }

    @Override
    protected EObject objectOf(Row row) {
        return row.link();
    }

    @Override
    protected Colour colourOf(Row row, Theme theme) {
        return row.loss().or(row::use).map(theme::of).orElse(theme.text());
    }

    @Override
    protected String emptyText() {
        return "No links. Draw one between two switches, or import a network.";
    }
}

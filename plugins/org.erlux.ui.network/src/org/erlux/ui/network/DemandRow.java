package org.erlux.ui.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage;
import org.erlux.model.Link;
import org.erlux.model.Switch;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.routing.ModelRoutes;
import org.erlux.routing.PathSizing;

/** A demand with what is known of it. Its route is found only when shown or sorted by, and then kept. */
final class DemandRow {
    private static final int DIGITS = 4;

    private final Demand demand;
    private final ModelRoutes routes;
    private final Optional<Finding> loss;
    private final List<Finding> found;
    private final Optional<Failure> failure;
    private final double lossValue;
    private final Optional<CircuitSettings> circuits;
    private int hops = -1;
    private Optional<PathSizing> sizing;

    DemandRow(Demand demand, Findings findings, ModelRoutes routes, Optional<CircuitSettings> circuits) {
        this.circuits = circuits;
        this.demand = demand;
        this.routes = routes;
        failure = findings.failure(demand);
        found = failure.isPresent() ? List.of() : findings.of(demand);
        loss = found.stream().filter(Finding::isLoss).findFirst();

        lossValue = failure.isPresent() ? Double.POSITIVE_INFINITY : valueOf(loss);
    }

    Demand demand() {
        return demand;
    }

    boolean isCircuit() {
        return Circuits.areSwitchedIn(demand);
    }

    boolean hasBitRates() {
        return isCircuit() && demand.getTrafficClass() != null && Circuits.hasBitRates(demand.getTrafficClass());
    }

    /** What its circuits take on its first path; empty for bursts, and if it has no route. */
    Optional<PathSizing> sizing() {
        if (sizing == null) {
            sizing = circuits.filter(settings -> hops() > 0)
                    .map(settings -> PathSizing.of(demand, routes.route(demand), settings));
        }
        return sizing;
    }

    /** The number of links on its route; 0 if it has none. */
    int hops() {
        if (hops < 0) {
            hops = routes.route(demand).size();
        }
        return hops;
    }

    /**
     * The loss to sort by: a demand that could not be solved counts as the worst, and one not yet solved as the best.
     */
    double lossValue() {
        return lossValue;
    }

    /** A figure of the demand; NaN if it has none. */
    double figure(String metric) {
        return find(metric).map(finding -> finding.result().getValue()).orElse(Double.NaN);
    }

    String text(String metric) {
        return find(metric).map(finding -> finding.value(DIGITS)).orElse("");
    }

    private Optional<Finding> find(String metric) {
        return found.stream()
                .filter(finding -> metric.equals(finding.result().getMetric()))
                .findFirst();
    }

    private static double valueOf(Optional<Finding> finding) {
        return finding.map(found -> found.result().getValue()).orElse(-1.0);
    }

    String lossText() {
        return loss.map(finding -> finding.value(DIGITS)).orElse("");
    }

    String status() {
        return failure.isPresent() ? "✗ unsolved" : loss.map(Finding::status).orElse("");
    }

    Colour colour(Theme theme) {
        return failure.isPresent() ? theme.bad() : loss.map(theme::of).orElse(theme.text());
    }

    /** The switches on its way, or why it has no figure. */
    String routeText() {
        if (failure.isPresent()) {
            return Names.inOneLine(failure.get().reason());
        }
        List<Link> route = routes.route(demand);
        if (route.isEmpty()) {
            return "no route";
        }
        return nameOf(demand.getSource())
                + route.stream()
                        .map(link -> " → " + nameOf(Models.enclosing(link.getTo(), Switch.class)))
                        .collect(Collectors.joining())
                + (demand.eIsSet(ErluxPackage.Literals.DEMAND__ROUTE)
                        ? demand.isRouteRecommended() ? " (recommended)" : " (pinned)"
                        : "");
    }

    /** The name of something that a demand being edited may lack. */
    static String nameOf(Element element) {
        return element == null ? "–" : Names.of(element);
    }
}

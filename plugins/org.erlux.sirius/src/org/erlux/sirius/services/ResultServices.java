package org.erlux.sirius.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Finding;
import org.erlux.analysis.solver.Metrics;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.LossScale;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Result;
import org.erlux.model.Subject;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.ui.OpenModel;

/** What the Results layer and the tables show. */
public final class ResultServices {
    /** Sirius is slow with more. */
    private static final int MOST_DEMAND_ROWS = 500;

    /** The rows of the Loss Table: the ports, or the demands where lightpaths are blocked. Of very many, the worst. */
    public List<Subject> lossRows(Network network) {
        if (!hasLightpaths(network)) {
            return network.getSwitches().stream()
                    .<Subject>flatMap(node -> node.getOutputPorts().stream())
                    .toList();
        }
        List<Subject> demands = new ArrayList<>(network.getDemands());
        if (demands.size() > MOST_DEMAND_ROWS) {
            demands.sort(Comparator.comparingDouble(demand ->
                    -losses(demand).stream().mapToDouble(Result::getValue).max().orElse(0)));
        }
        return demands.subList(0, Math.min(demands.size(), MOST_DEMAND_ROWS));
    }

    /** The loss of each class at a port, a demand or the network, as far as the model holds it. */
    public List<Result> losses(Subject subject) {
        return subject.getResults().stream()
                .filter(result -> Metrics.LOSS.equals(result.getMetric()) && result.getTrafficClass() != null)
                .toList();
    }

    /** "gold 4.0e-6 ✓". */
    public String badge(Result result) {
        return findingOf(result).badge();
    }

    /** "4.00e-6 ✓ met", for a cell whose column names the class. */
    public String cell(Result result) {
        Finding finding = findingOf(result);
        return (finding.value(3) + " " + finding.status()).strip();
    }

    /** "met", "missed", "undecided" or "stale"; empty for a loss that has no target. */
    public String standing(Result result) {
        Finding finding = findingOf(result);
        return finding.stale() ? "stale" : finding.verdict().word();
    }

    /** What the figure in the Port Table is. */
    public String figureHeading(Network network) {
        return hasLightpaths(network) ? "Slots in use" : "Worst loss";
    }

    /** The loss of the class that stands worst at a port, or the part of its slots in use; empty until it is known. */
    public String figure(OutputPort port) {
        if (hasLightpaths(Models.networkOf(port))) {
            return OpenModel.of(port)
                    .findings()
                    .total(port, Metrics.LINK_USE)
                    .map(use -> use.value(3) + (use.stale() ? " stale" : ""))
                    .orElse("");
        }
        return findingsOf(port).stream()
                .max(Finding.WORST_LAST)
                .map(Finding::badge)
                .orElse("");
    }

    /** "8 converters · 45% busy". */
    public String caption(EObject part) {
        return Diagram.captionOf(part, OpenModel.of(part).findings());
    }

    /** The constant of {@link LossScale} for a link; empty for anything but a link. */
    public String band(EObject object) {
        return object instanceof Link link
                ? LossScale.of(link, OpenModel.of(link).findings()).name()
                : "";
    }

    private static boolean hasLightpaths(Network network) {
        return Circuits.areSwitchedIn(network) && !network.getDemands().isEmpty();
    }

    private static List<Finding> findingsOf(Subject subject) {
        return OpenModel.of(subject).findings().losses(subject);
    }

    /** A row stands for a stored result, and shows any newer figure that Apply or Analyse as I Edit has found. */
    private static Finding findingOf(Result result) {
        Subject subject = (Subject) result.eContainer();
        return findingsOf(subject).stream()
                .filter(finding -> finding.result().getTrafficClass() == result.getTrafficClass())
                .findFirst()
                .orElse(new Finding(subject, result, true));
    }
}

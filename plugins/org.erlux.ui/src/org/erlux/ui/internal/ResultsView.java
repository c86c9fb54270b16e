package org.erlux.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Finding;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.model.Network;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Names;
import org.erlux.ui.OpenModel;
import org.erlux.ui.table.ModelTable;

/** Every result of the focused model, losses first. In a network, the worst come first. */
public final class ResultsView extends ModelTable<Finding> {
    private static final int DIGITS = 6;
    private static final Comparator<Finding> BY_VALUE = Comparator.comparing(
            finding -> finding.result().getValue(), Comparator.nullsFirst(Comparator.naturalOrder()));

    @Override
    protected List<Column<Finding>> columns() {
        return List.of(
                new Column<>("Element", 24, finding -> Names.path(finding.subject())),
                new Column<>("Class", 8, Finding::className),
                new Column<>("Metric", 20, Finding::metricName),
                new Column<>("Value", 14, finding -> finding.value(DIGITS), BY_VALUE),
                new Column<>(
                        "Target",
                        7,
                        Finding::targetText,
                        Comparator.comparingDouble(finding -> finding.target().orElse(1))),
                new Column<>("Status", 10, Finding::status),
                new Column<>(
                        "Method", 12, finding -> String.valueOf(finding.result().getMethod())),
                new Column<>("Trust", 12, finding -> finding.result().getTrust().getLiteral()),
                new Column<>(
                        "Note",
                        90,
                        finding -> ((finding.interval(3).isEmpty() ? "" : "95%: " + finding.interval(3) + ". ")
                                        + finding.remarks())
                                .strip()));
    }

    @Override
    protected List<Finding> rowsOf(OpenModel model) {
        // Sorted apart, each group needs only a cheap comparison, which tells on 100,000 rows.
        Map<Boolean, List<Finding>> byLoss =
                model.findings().all().stream().collect(Collectors.partitioningBy(ResultsView::leads));
        List<Finding> rows = new ArrayList<>();
        for (List<Finding> group : List.of(byLoss.get(true), byLoss.get(false))) {
            rows.addAll(model.network().getDemands().isEmpty() ? group : worstFirst(group));
        }
        return rows;
    }

    /** Why a network's circuits are blocked belongs right under how often. */
    private static boolean leads(Finding finding) {
        return finding.isLoss() || finding.subject() instanceof Network network && Circuits.areSwitchedIn(network);
    }

    private static List<Finding> worstFirst(List<Finding> findings) {
        record Ranked(double rank, Finding finding) {}
        return findings.stream()
                .map(finding -> new Ranked(rankOf(finding), finding))
                .sorted((one, other) -> Double.compare(other.rank(), one.rank()))
                .map(Ranked::finding)
                .toList();
    }

    /** The network's own figures lead, and those with no value come last. */
    private static double rankOf(Finding finding) {
        if (finding.subject() instanceof Network) {
            return finding.isLoss() ? Double.POSITIVE_INFINITY : Double.MAX_VALUE;
        }
        return Objects.requireNonNullElse(finding.result().getValue(), Double.NEGATIVE_INFINITY);
    }

    @Override
    protected EObject objectOf(Finding finding) {
        return finding.subject();
    }

    @Override
    protected Colour colourOf(Finding finding, Theme theme) {
        return theme.of(finding);
    }

    @Override
    protected String emptyText() {
        return "No results yet. Right-click a port, a switch or the background, and choose Run Analysis.";
    }
}

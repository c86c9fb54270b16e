package org.erlux.ui.internal;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Finding;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.model.Network;
import org.erlux.model.text.Names;
import org.erlux.ui.ModelTable;
import org.erlux.ui.OpenModel;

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
                new Column<>(
                        "Metric", 18, finding -> String.valueOf(finding.result().getMetric())),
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
        Comparator<Finding> lossesFirst = Comparator.comparing(finding -> !finding.isLoss());
        Comparator<Finding> worstFirst = lossesFirst
                .thenComparing(finding -> !(finding.subject() instanceof Network))
                .thenComparing((one, other) -> one.subject() instanceof Network ? 0 : BY_VALUE.compare(other, one));
        return model.findings().all().stream()
                .sorted(model.network().getDemands().isEmpty() ? lossesFirst : worstFirst)
                .toList();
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

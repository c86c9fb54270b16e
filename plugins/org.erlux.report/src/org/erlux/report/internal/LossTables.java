package org.erlux.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.erlux.analysis.Finding;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Network;
import org.erlux.model.Subject;
import org.erlux.model.Trust;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Names;
import org.erlux.report.table.Cell;
import org.erlux.report.table.Footnotes;
import org.erlux.report.table.Table;
import org.erlux.report.table.Tone;

/** Results as a page shows them. */
final class LossTables {
    private static final int DIGITS = ResultTables.DIGITS;

    /** The figures of one class at one element, the loss first if there is one. */
    private record Row(List<Finding> figures) {
        Finding first() {
            return figures.get(0);
        }

        Optional<Finding> of(String metric) {
            return figures.stream()
                    .filter(finding -> metricOf(finding).equals(metric))
                    .findFirst();
        }

        Trust trust() {
            return first().result().getTrust();
        }

        /** Those of the loss, and of any other figure that is less to be trusted or has no value. */
        String remarks() {
            return figures.stream()
                    .filter(finding -> finding == first()
                            || finding.result().getValue() == null
                            || finding.result().getTrust().compareTo(trust()) > 0)
                    .filter(finding -> !finding.remarks().isEmpty())
                    .map(finding -> (finding == first() ? "" : header(finding) + ": ") + finding.remarks())
                    .collect(Collectors.joining(" "));
        }
    }

    private LossTables() {}

    /** A row for each figure. */
    static Table byFigure(String title, List<Finding> findings) {
        List<Row> rows =
                findings.stream().map(finding -> new Row(List.of(finding))).toList();
        Table.Builder<Row> table = subjects(title, rows).text("Metric", row -> metricOf(row.first()));
        judge(table, "Value", row -> Optional.of(row.first()));
        return withTrust(table, rows);
    }

    /** A row for each loss, with the other figures of its class and element in columns after it. */
    static Table byLoss(String title, List<Finding> findings) {
        Map<List<Object>, List<Finding>> grouped = new LinkedHashMap<>();
        for (Finding finding : findings) {
            List<Finding> own = grouped.computeIfAbsent(
                    Arrays.asList(finding.subject(), finding.result().getTrafficClass()), key -> new ArrayList<>(2));
            own.add(finding.isLoss() ? 0 : own.size(), finding);
        }
        List<Row> rows = grouped.values().stream().map(Row::new).toList();
        Table.Builder<Row> table = subjects(title, rows);
        judge(table, lossHeader(findings), row -> row.of(Metrics.LOSS));
        Map<String, String> others = new LinkedHashMap<>();
        findings.stream()
                .filter(finding -> !finding.isLoss())
                .forEach(finding -> others.computeIfAbsent(metricOf(finding), metric -> header(finding)));
        others.forEach((metric, header) -> table.figures(header, row -> beside(row, metric)));
        return withTrust(table, rows);
    }

    private static Table.Builder<Row> subjects(String title, List<Row> rows) {
        return Table.of(title, rows)
                .text(
                        "Element",
                        row -> isCircuitNetwork(row.first().subject())
                                ? ""
                                : Names.path(row.first().subject()))
                .text("Class", row -> row.first().className());
    }

    /** Its table has no other element, and no room to spare. */
    private static boolean isCircuitNetwork(Subject subject) {
        return subject instanceof Network && Circuits.areSwitchedIn(subject);
    }

    static String lossHeader(List<Finding> findings) {
        return !findings.isEmpty() && Circuits.areSwitchedIn(findings.get(0).subject()) ? "Blocking" : "Loss";
    }

    private static void judge(Table.Builder<Row> table, String header, Function<Row, Optional<Finding>> judged) {
        table.figures(header, cell(judged, LossTables::value))
                .figures("95% interval", cell(judged, finding -> Cell.of(finding.interval(DIGITS - 1))))
                .figures("Target", cell(judged, finding -> Cell.of(finding.targetText())))
                .cells(
                        "Status",
                        cell(
                                judged,
                                finding -> Cell.of(finding.status())
                                        .in(finding.stale() ? Tone.DOUBTFUL : Tone.of(finding))));
    }

    private static Table withTrust(Table.Builder<Row> table, List<Row> rows) {
        Footnotes notes =
                new Footnotes(rows.stream().limit(ResultTables.PAGE_ROWS).map(Row::remarks));
        return table.text("Method", row -> row.first().result().getMethod())
                .text("Trust", row -> row.trust().getLiteral() + notes.mark(row.remarks()))
                .build(notes.lines());
    }

    private static Function<Row, Cell> cell(Function<Row, Optional<Finding>> figure, Function<Finding, Cell> cell) {
        return row -> figure.apply(row).map(cell).orElse(Cell.EMPTY);
    }

    /** The row's status is that of its loss, so a figure that is stale on its own says so. */
    private static Cell beside(Row row, String metric) {
        return row.of(metric)
                .map(finding -> finding.stale() && !row.first().stale()
                        ? Cell.of(finding.value(DIGITS) + " stale").in(Tone.DOUBTFUL)
                        : Cell.of((finding.value(DIGITS) + " "
                                                + finding.verdict().symbol())
                                        .strip())
                                .in(Tone.of(finding)))
                .orElse(Cell.EMPTY);
    }

    private static Cell value(Finding finding) {
        return Cell.of(finding.value(DIGITS)).in(Tone.of(finding));
    }

    private static String header(Finding finding) {
        String name = finding.metricName();
        return Names.capitalised(name.equals(metricOf(finding)) ? name.replace('-', ' ') : name);
    }

    private static String metricOf(Finding finding) {
        return Objects.toString(finding.result().getMetric(), "");
    }
}

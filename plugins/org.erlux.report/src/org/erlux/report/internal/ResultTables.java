package org.erlux.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.validation.Problem;
import org.erlux.report.table.Cell;
import org.erlux.report.table.Footnotes;
import org.erlux.report.table.Table;
import org.erlux.report.table.Tone;
import org.erlux.study.recommend.Changes;

/** The tables of what analyses and recommenders found. */
public final class ResultTables {
    /** The most rows of a table on a page. */
    static final int PAGE_ROWS = 150;

    static final String REST = "The XLSX report has them all.";

    private static final int DIGITS = 4;

    private ResultTables() {}

    /** For a spreadsheet: every result, in the order of the pages and under the names that the command line uses. */
    public static Table data(Contents contents) {
        List<Finding> all =
                groups(contents).values().stream().flatMap(List::stream).toList();
        return Table.of("Results", all)
                .text("element", finding -> Names.path(finding.subject()))
                .text("type", Finding::subjectKind)
                .text("class", finding -> finding.isTotal() ? "" : finding.className())
                .text("metric", finding -> finding.result().getMetric())
                .number("value", "", finding -> finding.result().getValue())
                .number("low", "", finding -> finding.result().getLow())
                .number("high", "", finding -> finding.result().getHigh())
                .text("unit", finding -> Metrics.unit(finding.result().getMetric()))
                .number(
                        "target",
                        "",
                        finding ->
                                finding.target().isPresent() ? finding.target().getAsDouble() : null)
                .cells(
                        "status",
                        finding -> Cell.of(
                                        finding.stale()
                                                ? "stale"
                                                : finding.verdict().word())
                                .in(Tone.of(finding)))
                .text("solver", finding -> finding.result().getSolver())
                .text("method", finding -> finding.result().getMethod())
                .text("trust", finding -> finding.result().getTrust().getLiteral())
                .text("note", finding -> finding.result().getNote())
                .text("settings", finding -> finding.result().getSettings())
                .build();
    }

    /** The findings under their titles. A few ports keep the model's order; otherwise the worst come first. */
    private static Map<String, List<Finding>> groups(Contents contents) {
        Network network = contents.network();
        List<OutputPort> ports = Models.portsOf(network);
        boolean ranked = !network.getDemands().isEmpty() || contents.of(ports).size() > PAGE_ROWS;
        Map<String, List<Finding>> groups = new LinkedHashMap<>();
        groups.put("Network", contents.of(List.of(network)));
        groups.put(
                ranked ? "Ports, worst first" : "Ports",
                contents.of(ranked ? contents.worstFirst(ports, List::of) : ports));
        groups.put("Demands, worst first", contents.of(contents.worstFirst(network.getDemands(), List::of)));
        groups.values().removeIf(List::isEmpty);
        return groups;
    }

    static List<Table> forPages(Contents contents) {
        return groups(contents).entrySet().stream()
                .map(group -> forPage(group.getKey(), group.getValue()))
                .toList();
    }

    private static Table forPage(String title, List<Finding> findings) {
        Footnotes notes = new Footnotes(findings.stream().limit(PAGE_ROWS).map(Finding::remarks));
        return Table.of(title, findings)
                .text("Element", finding -> Names.path(finding.subject()))
                .text("Class", Finding::className)
                .text("Metric", finding -> finding.result().getMetric())
                .figures("Value", finding -> Cell.of(finding.value(DIGITS)).in(Tone.of(finding)))
                .figures("95% interval", finding -> Cell.of(finding.interval(DIGITS - 1)))
                .figures("Target", finding -> Cell.of(finding.targetText()))
                .cells(
                        "Status",
                        finding -> Cell.of(finding.status()).in(finding.stale() ? Tone.DOUBTFUL : Tone.of(finding)))
                .text("Method", finding -> finding.result().getMethod())
                .text("Trust", finding -> finding.result().getTrust().getLiteral() + notes.mark(finding.remarks()))
                .build(notes.lines());
    }

    static Table missed(Contents contents) {
        return Table.of("Missed targets, worst first", contents.missed())
                .text("Element", finding -> Names.path(finding.subject()))
                .text("Class", Finding::className)
                .figures("Loss", finding -> Cell.of(finding.value(DIGITS)).in(Tone.BAD))
                .figures("Target", finding -> Cell.of(finding.targetText()))
                .figures("Loss ÷ target", finding -> Cell.of(Numbers.rounded(Contents.excess(finding), 3)))
                .text("Trust", finding -> finding.result().getTrust().getLiteral())
                .build();
    }

    static Table unsolved(Contents contents) {
        Findings findings = contents.findings();
        return Table.of("Not analysed", contents.unsolved())
                .text("Element", Names::path)
                .text(
                        "Reason",
                        subject -> findings.failure(subject)
                                .map(Failure::reason)
                                .or(() -> findings.inputs().obstacle(subject).map(Problem::describe))
                                .orElse("The model holds no result for it."))
                .build();
    }

    static Table problems(Contents contents) {
        return Table.of("Problems", contents.findings().inputs().problems())
                .cells(
                        "Severity",
                        problem -> problem.isError()
                                ? Cell.of("error").in(Tone.BAD)
                                : Cell.of("warning").in(Tone.DOUBTFUL))
                .text("Problem", Problem::describe)
                .build();
    }

    /** For a spreadsheet: a row for each number of each recommendation, be it a setting or a figure that it gives. */
    static Table recommendations(Contents contents) {
        record Row(Recommendation of, String trafficClass, String quantity, Double now, Double then) {}
        List<Row> rows = new ArrayList<>();
        for (Recommendation each : contents.recommendations()) {
            int values = Math.min(each.getCurrent().size(), each.getProposed().size());
            List<OutputPort> ports = contents.recommenders().ports(each);
            for (int index = 0; index < values; index++) {
                String number = values == 1 ? "value" : "value " + (index + 1);
                String quantity = ports.isEmpty() ? number : Names.path(ports.get(index));
                rows.add(new Row(
                        each,
                        nameOf(each.getTrafficClass()),
                        quantity,
                        each.getCurrent().get(index),
                        each.getProposed().get(index)));
            }
            for (Result after : each.getAfter()) {
                Double now = Changes.before(each, after).map(Result::getValue).orElse(null);
                rows.add(new Row(each, nameOf(after.getTrafficClass()), after.getMetric(), now, after.getValue()));
            }
        }
        Set<Recommendation> stale = contents.recommendations().stream()
                .filter(contents.findings()::isStale)
                .collect(Collectors.toSet());
        Map<Recommendation, String> changes = contents.recommendations().stream()
                .collect(Collectors.toMap(each -> each, contents.recommenders()::describe));
        return Table.of("Recommendations", rows)
                .text("element", row -> Names.path(row.of()))
                .text("parameter", row -> row.of().getParameter())
                .text("change", row -> changes.get(row.of()))
                .text(
                        "status",
                        row -> stale.contains(row.of())
                                ? "stale"
                                : row.of().isFeasible() ? "meets the targets" : "misses a target")
                .text("class", Row::trafficClass)
                .text("quantity", Row::quantity)
                .number("now", "", Row::now)
                .number("then", "", Row::then)
                .text("note", row -> row.of().getNote())
                .build();
    }

    private static String nameOf(TrafficClass trafficClass) {
        return trafficClass == null ? "" : Names.of(trafficClass);
    }
}

package org.erlux.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.erlux.report.table.Table;
import org.erlux.report.table.Tone;
import org.erlux.study.recommend.Changes;
import org.erlux.study.routes.RouteChange;

/** The tables of what analyses and recommenders found. */
public final class ResultTables {
    /** The most rows of a table on a page. */
    static final int PAGE_ROWS = 150;

    static final String REST = "The XLSX report has them all.";

    static final int DIGITS = 4;

    private static final String NETWORK = "Network";

    private ResultTables() {}

    /** For a spreadsheet: every result, under the command line's names. A burst network's losses come first. */
    public static Table data(Contents contents) {
        return columns(contents).build();
    }

    /** The same, and the links' port methods. Scripts read the CSV, so only the workbook has that column. */
    static Table dataWithPortMethods(Contents contents) {
        Table.Builder<Finding> table = columns(contents);
        if (contents.all().anyMatch(finding -> finding.result().getPortMethod() != null)) {
            table.text("port method", finding -> finding.result().getPortMethod());
        }
        return table.build();
    }

    private static Table.Builder<Finding> columns(Contents contents) {
        List<Finding> all =
                groups(contents).values().stream().flatMap(List::stream).toList();
        if (!contents.network().getDemands().isEmpty() && !contents.hasCircuits()) {
            all = all.stream()
                    .sorted(Comparator.comparing(finding -> !finding.isLoss()))
                    .toList();
        }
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
                .text("settings", finding -> finding.result().getSettings());
    }

    /** The {@link #data}, and then the link cuts if there are any. */
    public static Table dataWithCuts(Contents contents) {
        Table results = data(contents);
        return contents.cuts()
                .ranking()
                .map(ranking -> CutTables.appended(results, ranking))
                .orElse(results);
    }

    /** The findings under their titles. A few ports keep the model's order; otherwise the worst come first. */
    private static Map<String, List<Finding>> groups(Contents contents) {
        Network network = contents.network();
        List<OutputPort> ports = Models.portsOf(network);
        boolean ranked = !network.getDemands().isEmpty() || contents.of(ports).size() > PAGE_ROWS;
        Map<String, List<Finding>> groups = new LinkedHashMap<>();
        groups.put(NETWORK, contents.of(List.of(network)));
        groups.put(
                ranked ? "Ports, worst first" : "Ports",
                contents.of(ranked ? contents.worstFirst(ports, List::of) : ports));
        groups.put("Demands, worst first", contents.of(contents.worstFirst(network.getDemands(), List::of)));
        groups.values().removeIf(List::isEmpty);
        return groups;
    }

    /** The tables of results. Those of a network as a whole are not among them: see {@link #ofNetwork}. */
    static List<Table> forPages(Contents contents) {
        boolean network = !contents.network().getDemands().isEmpty();
        return groups(contents).entrySet().stream()
                .filter(group -> !group.getKey().equals(NETWORK))
                .map(group -> network
                        ? LossTables.byLoss(group.getKey(), group.getValue())
                        : LossTables.byFigure(group.getKey(), group.getValue()))
                .toList();
    }

    /** The losses of the classes, end to end. */
    static Table ofNetwork(Contents contents) {
        return LossTables.byLoss(NETWORK, contents.of(List.of(contents.network())));
    }

    static Table missed(Contents contents) {
        List<Finding> missed = contents.missed();
        String loss = LossTables.lossHeader(missed);
        return Table.of("Missed targets, worst first", missed)
                .text("Element", finding -> Names.path(finding.subject()))
                .text("Class", Finding::className)
                .figures(loss, finding -> Cell.of(finding.value(DIGITS)).in(Tone.BAD))
                .figures("Target", finding -> Cell.of(finding.targetText()))
                .figures(loss + " ÷ target", finding -> Cell.of(Numbers.rounded(Contents.excess(finding), 3)))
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
                                .map(Names::inOneLine)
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
            // The routes have sheets of their own; their first number is how many demands move.
            int most = RouteChange.QUESTION.equals(each.getParameter()) ? 1 : Integer.MAX_VALUE;
            int values = Math.min(
                    Math.min(most, each.getCurrent().size()), each.getProposed().size());
            List<OutputPort> ports = contents.recommenders().ports(each);
            List<String> names = contents.recommenders().valueNames(each);
            for (int index = 0; index < values; index++) {
                String number =
                        names.size() == values ? names.get(index) : values == 1 ? "value" : "value " + (index + 1);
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

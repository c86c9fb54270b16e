package org.erlux.report.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.erlux.analysis.Finding;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Result;
import org.erlux.model.Subject;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.report.table.Cell;
import org.erlux.report.table.Footnotes;
import org.erlux.report.table.Table;
import org.erlux.report.table.Tone;

/** The results of a model that switches circuits, as a page shows them. */
final class BlockingTables {
    private static final int DIGITS = ResultTables.DIGITS;
    private static final int FULLEST = 5;

    private static final Map<String, String> CAUSES = Map.of(
            Metrics.NO_REACH, "No reach: every path is too long for the modulations",
            Metrics.NO_CAPACITY, "No capacity: a link has too few free slots",
            Metrics.NOT_ADJACENT, "Not adjacent: enough slots are free, but not side by side",
            Metrics.NOT_ALIGNED, "Not aligned: each link has room, but not in the same slots",
            Metrics.REFUSED, "Refused: there was room, and the allocator did not take it");

    private final Contents contents;
    private final Network network;

    BlockingTables(Contents contents) {
        this.contents = contents;
        this.network = contents.network();
    }

    /** What a report leads with. A model of a few ports that stand alone leads with those. */
    List<Table> headline() {
        List<? extends Subject> whole = contents.of(List.of(network)).isEmpty()
                ? lonePorts().stream().limit(FULLEST).toList()
                : List.of(network);
        List<Finding> use = use();
        return List.of(
                blocking("Blocking", whole, true),
                causes(whole),
                use(
                        use.size() > FULLEST ? "The fullest links" : "Use of the spectrum",
                        use.subList(0, Math.min(FULLEST, use.size()))));
    }

    /** The tables of results, but for what the headline has in full. */
    List<Table> details() {
        List<OutputPort> linked = Models.portsOf(network).stream()
                .filter(contents.findings().inputs()::isNetworked)
                .toList();
        boolean inHeadline =
                contents.of(List.of(network)).isEmpty() && lonePorts().size() <= FULLEST;
        List<OutputPort> lone = inHeadline ? List.of() : lonePorts();
        return List.of(
                use("Use of the spectrum, fullest first", use().size() > FULLEST ? use() : List.of()),
                blocking("Demands, worst first", contents.worstFirst(network.getDemands(), List::of), false),
                blocking("Sources at links, worst first", contents.worstFirst(linked, List::of), false),
                blocking("Ports, worst first", lone, false),
                causes(lone));
    }

    private List<OutputPort> lonePorts() {
        return contents.worstFirst(
                Models.portsOf(network).stream()
                        .filter(port -> !contents.findings().inputs().isNetworked(port))
                        .filter(port -> !contents.of(List.of(port)).isEmpty())
                        .toList(),
                List::of);
    }

    private Table blocking(String title, List<? extends Subject> subjects, boolean headline) {
        List<Finding> shown = contents.of(subjects).stream()
                .filter(finding -> finding.isLoss()
                        || has(finding, Metrics.RATE_LOSS)
                        || headline && has(finding, Metrics.THROUGHPUT))
                .filter(finding -> !finding.isTotal() || !hasOneClass(finding.subject()))
                .toList();
        Table table = LossTables.byLoss(title, shown);
        // The names of demands need the room.
        return headline
                ? table
                : table.limitedTo(ResultTables.PAGE_ROWS, ResultTables.REST)
                        .withUniformInNote("Method")
                        .withUniformInNote("Class");
    }

    /** Its total then only repeats that class's figures. */
    private boolean hasOneClass(Subject subject) {
        return figures(subject, finding -> finding.isLoss() && !finding.isTotal())
                        .count()
                == 1;
    }

    private Table causes(List<? extends Subject> subjects) {
        List<Finding> causes = subjects.stream()
                .flatMap(subject -> figures(subject, finding -> CAUSES.containsKey(metricOf(finding))))
                // Widths reach any distance.
                .filter(cause -> Circuits.hasBitRates(network) || !has(cause, Metrics.NO_REACH))
                .toList();
        return Table.of("Why requests are blocked", causes)
                .text("Port", cause -> cause.subject() == network ? "" : Names.path(cause.subject()))
                .text("Cause", cause -> CAUSES.get(metricOf(cause)))
                .figures("Of all requests", cause -> shown(cause, cause.value(DIGITS - 1)))
                .figures("95% interval", cause -> Cell.of(cause.interval(DIGITS - 1)))
                .figures("Of those blocked", this::shareOfBlocked)
                .build();
    }

    private Cell shareOfBlocked(Finding cause) {
        double blocked = figures(cause.subject(), finding -> CAUSES.containsKey(metricOf(finding)))
                .mapToDouble(BlockingTables::valueOf)
                .sum();
        return blocked == 0 ? Cell.EMPTY : Cell.of(percent(valueOf(cause) / blocked));
    }

    private List<Finding> use() {
        return contents.of(Models.portsOf(network)).stream()
                .filter(finding -> has(finding, Metrics.LINK_USE))
                .sorted(Comparator.comparingDouble(BlockingTables::valueOf).reversed())
                .toList();
    }

    private Table use(String title, List<Finding> uses) {
        Footnotes notes =
                new Footnotes(uses.stream().limit(ResultTables.PAGE_ROWS).map(Finding::remarks));
        return Table.of(title, uses)
                .text("Port", use -> Names.path(use.subject()))
                .number("Slots", "", use -> slotsOf((OutputPort) use.subject()))
                .figures("In use", use -> shown(use, use.result().getValue() == null ? "–" : percent(valueOf(use))))
                .figures("95% interval", use -> Cell.of(range(use.result())))
                .text("Method", use -> use.result().getMethod())
                .text("Trust", use -> use.result().getTrust().getLiteral() + notes.mark(use.remarks()))
                .build(notes.lines());
    }

    private static Number slotsOf(OutputPort port) {
        return port.getWavelengths() == null
                ? null
                : (Number) ((long) port.getFibres() * port.getWavelengths().getCount());
    }

    /** The up-to-date cause that blocks the most requests of the network, as a sentence on what helps against it. */
    Optional<String> mainCause() {
        return figures(network, finding -> CAUSES.containsKey(metricOf(finding)) && !finding.stale())
                .filter(cause -> valueOf(cause) > 0)
                .max(Comparator.comparingDouble(BlockingTables::valueOf))
                .map(cause -> switch (metricOf(cause)) {
                    case Metrics.NO_REACH ->
                        "Requests are blocked mostly as no modulation reaches far enough. Add one that does.";
                    case Metrics.NO_CAPACITY ->
                        "Requests are blocked mostly by full links. More slots, fibres or paths help.";
                    case Metrics.REFUSED ->
                        "Requests are blocked mostly as the allocator refuses them while there is room.";
                    default ->
                        "Requests are blocked mostly by a fragmented spectrum. Compare shows what another fit,"
                                + " more paths or conversion would gain.";
                });
    }

    private Stream<Finding> figures(Subject subject, Predicate<Finding> wanted) {
        return contents.of(List.of(subject)).stream().filter(wanted);
    }

    private static Cell shown(Finding finding, String text) {
        return finding.stale() ? Cell.of(text + " stale").in(Tone.DOUBTFUL) : Cell.of(text);
    }

    private static String range(Result use) {
        return use.getLow() == null
                ? ""
                : String.format(Locale.ROOT, "%.2f%% to %.2f%%", 100 * use.getLow(), 100 * use.getHigh());
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    private static boolean has(Finding finding, String metric) {
        return metric.equals(metricOf(finding));
    }

    private static String metricOf(Finding finding) {
        return Objects.toString(finding.result().getMetric(), "");
    }

    private static double valueOf(Finding finding) {
        return Objects.requireNonNullElse(finding.result().getValue(), 0.0);
    }
}

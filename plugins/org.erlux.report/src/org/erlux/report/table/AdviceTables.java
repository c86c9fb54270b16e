package org.erlux.report.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Verdict;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.Subject;
import org.erlux.model.TradeOffPoint;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.advice.Trials;
import org.erlux.study.compare.Alternative;
import org.erlux.study.compare.Comparison;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.routes.RouteChange;

/** Comparisons, trade-offs and recommendations, as tables for people. */
public final class AdviceTables {
    private static final int DIGITS = 4;

    /** Below this an error is rounding, not approximation. */
    private static final double NO_ERROR = 1e-9;

    private static final double NOTICEABLE = 0.01;

    private AdviceTables() {}

    /** A table for each group of a comparison: a row for each alternative, and a column for each class's loss. */
    public static List<Table> of(Comparison comparison) {
        return comparison.groups().stream().map(group -> of(group, comparison)).toList();
    }

    private static Table of(Comparison.Group group, Comparison comparison) {
        Footnotes notes = new Footnotes(group.alternatives().stream().map(Alternative::note));
        Table.Builder<Alternative> table = Table.of(group.title(), group.alternatives())
                .text(
                        group.title(),
                        each -> each.label() + (each.present() ? " (present)" : "") + notes.mark(each.note()));
        boolean withErrors =
                group.alternatives().stream().anyMatch(each -> each.exact().isPresent());
        List<ClassSnapshot> classes = comparison.classes();
        for (int rank : withTotal(comparison.ranks())) {
            table.figures(header(classes, rank), each -> loss(classes, each.loss(rank)));
            if (withErrors) {
                table.figures("error", each -> error(each.error(rank)));
            }
        }
        if (group.alternatives().stream().anyMatch(AdviceTables::weighsRequests)) {
            table.figures("rate blocking", each -> loss(classes, rateLoss(each)));
        }
        return table.build(
                Stream.concat(Stream.of(group.note()).filter(note -> !note.isEmpty()), notes.lines().stream())
                        .toList());
    }

    private static Optional<Figure> rateLoss(Alternative alternative) {
        return alternative
                .solution()
                .flatMap(found -> found.figure(Figure.TOTAL, Metrics.RATE_LOSS)
                        .or(() -> found.figures().stream()
                                .filter(figure -> figure.metric().equals(Metrics.RATE_LOSS))
                                .findFirst()));
    }

    /** With requests of one size, rate blocking only repeats the blocking. */
    private static boolean weighsRequests(Alternative alternative) {
        return rateLoss(alternative)
                .filter(figure -> Math.abs(figure.value().orElse(0)
                                        / Trials.totalLoss(
                                                alternative.solution().orElseThrow())
                                - 1)
                        > NO_ERROR)
                .isPresent();
    }

    /** The losses at each value of a parameter. */
    public static Table tradeOff(String subject, String parameter, PortSnapshot port, List<Answer.Choice> choices) {
        Table.Builder<Answer.Choice> table = Table.of(subject + ": the loss at each setting", choices)
                .text(Names.capitalised(parameter), choice -> Changes.list(choice.value()));
        for (int rank : withTotal(IntStream.of(port.loadedRanks()).boxed().toList())) {
            table.figures(
                    header(port.classes(), rank),
                    choice -> loss(port.classes(), choice.solution().figure(rank, Metrics.LOSS)));
        }
        return table.build();
    }

    /** The choices around a recommendation, with each class's loss; empty if it has none. */
    public static Optional<Table> tradeOff(Recommendation recommendation, Recommenders recommenders) {
        List<String> names = recommenders.valueNames(recommendation);
        List<TradeOffPoint> points = recommendation.getTradeOff().stream()
                .filter(point -> point.getValues().size() == names.size())
                .toList();
        if (points.isEmpty()) {
            return Optional.empty();
        }
        Subject subject = (Subject) recommendation.eContainer();
        Table.Builder<TradeOffPoint> table = Table.of(Names.path(subject) + ": the choices around it", points);
        IntStream.range(0, names.size())
                .forEach(index -> table.number(
                        Names.capitalised(names.get(index)),
                        "",
                        point -> point.getValues().get(index)));
        for (Result column : points.get(0).getResults()) {
            table.figures(
                    new Finding(subject, column, false).className(),
                    point -> point.getResults().stream()
                            .filter(result -> result.getTrafficClass() == column.getTrafficClass())
                            .findFirst()
                            .map(result -> judged(new Finding(subject, result, false)))
                            .orElse(Cell.EMPTY));
        }
        table.text("Choice", point -> point.getValues().equals(recommendation.getProposed()) ? "recommended" : "");
        return Optional.of(table.build());
    }

    /** The classes that have load, and their total if there are several. */
    private static List<Integer> withTotal(List<Integer> ranks) {
        return ranks.size() == 1
                ? ranks
                : Stream.concat(ranks.stream(), Stream.of(Figure.TOTAL)).toList();
    }

    private static String header(List<ClassSnapshot> classes, int rank) {
        return rank == Figure.TOTAL ? "all" : classes.get(rank).name();
    }

    private static Cell loss(List<ClassSnapshot> classes, Optional<Figure> found) {
        return found.filter(figure -> figure.value().isPresent())
                .map(figure -> {
                    Verdict verdict = verdict(classes, figure);
                    String text = (StudyTables.text(Metrics.LOSS, figure) + " " + verdict.symbol()).strip();
                    return Cell.shown(figure.value().orElseThrow(), text).in(Tone.of(verdict));
                })
                .orElse(Cell.of("–").in(Tone.MUTED));
    }

    private static Verdict verdict(List<ClassSnapshot> classes, Figure figure) {
        if (figure.rank() == Figure.TOTAL || !Metrics.isLoss(figure.metric())) {
            return Verdict.NONE;
        }
        double value = figure.value().orElseThrow();
        Figure.Interval range = figure.interval().orElse(new Figure.Interval(value, value));
        OptionalDouble target = classes.get(figure.rank()).lossTarget();
        return target.isEmpty() ? Verdict.NONE : Verdict.of(range.low(), range.high(), target.getAsDouble());
    }

    private static Cell error(OptionalDouble error) {
        if (error.isEmpty()) {
            return Cell.EMPTY;
        }
        double relative = Math.abs(error.getAsDouble()) < NO_ERROR ? 0 : error.getAsDouble();
        return Cell.shown(relative, (relative > 0 ? "+" : "") + Numbers.rounded(100 * relative, 2) + "%");
    }

    /** A recommendation's losses before and after, and any other figure that it changes much, with its note below. */
    public static Table of(Recommendation recommendation, Recommenders recommenders, boolean stale) {
        Subject subject = (Subject) recommendation.eContainer();
        List<Finding> after = recommendation.getAfter().stream()
                .filter(result -> matters(recommendation, result))
                .filter(result -> !repeatsItsOnlyClass(recommendation, result))
                .map(result -> new Finding(subject, result, stale))
                .toList();
        Function<Finding, Optional<Finding>> before = finding ->
                Changes.before(recommendation, finding.result()).map(result -> new Finding(subject, result, stale));
        return Table.of(
                        Names.path(subject) + ": " + recommenders.describe(recommendation) + (stale ? " (stale)" : ""),
                        after)
                .text("Class", Finding::className)
                .text("Metric", Finding::metricName)
                .figures(
                        "Now",
                        finding ->
                                before.apply(finding).map(AdviceTables::judged).orElse(Cell.EMPTY))
                .figures("Then", AdviceTables::judged)
                .figures("Target", finding -> Cell.of(finding.targetText()))
                .text("Method", finding -> finding.result().getMethod())
                .text("Trust", finding -> finding.result().getTrust().getLiteral())
                .build(Stream.ofNullable(recommendation.getNote()).toList());
    }

    /** What an up-to-date recommendation changes, where that is many ports or many routes. */
    public static List<Table> details(Recommendation recommendation, Recommenders recommenders) {
        return RouteChange.of(recommendation)
                .map(RouteTables::of)
                .orElseGet(() -> byPort(recommendation, recommenders).stream().toList());
    }

    private static Optional<Table> byPort(Recommendation recommendation, Recommenders recommenders) {
        List<OutputPort> ports = recommenders.ports(recommendation);
        // Where every port has the same change, the title says it all.
        if (ports.isEmpty()
                || Circuits.areSwitchedIn(recommendation)
                        && Set.copyOf(recommendation.getCurrent()).size() == 1) {
            return Optional.empty();
        }
        return Optional.of(Table.of(
                        Names.capitalised(recommendation.getParameter().replace('-', ' ')) + " by port",
                        IntStream.range(0, ports.size()).boxed().toList())
                .text("Port", index -> Names.path(ports.get(index)))
                .figures("Now", index -> Cell.of(recommendation.getCurrent().get(index)))
                .figures("Then", index -> Cell.of(recommendation.getProposed().get(index)))
                .build());
    }

    /** Circuits have so many figures that the table does without a total of one class. */
    private static boolean repeatsItsOnlyClass(Recommendation recommendation, Result total) {
        return Circuits.areSwitchedIn(recommendation)
                && total.getTrafficClass() == null
                && recommendation.getAfter().stream()
                                .filter(other -> other.getTrafficClass() != null
                                        && Objects.equals(other.getMetric(), total.getMetric()))
                                .count()
                        == 1;
    }

    private static boolean matters(Recommendation recommendation, Result after) {
        double now = Changes.before(recommendation, after).map(Result::getValue).orElse(0.0);
        return Metrics.LOSS.equals(after.getMetric())
                || after.getValue() != null && Math.abs(after.getValue() - now) > NOTICEABLE * now;
    }

    private static Cell judged(Finding finding) {
        String symbol = finding.stale() ? "" : finding.verdict().symbol();
        String text = (finding.value(DIGITS) + " " + symbol).strip();
        Double value = finding.result().getValue();
        return (value == null ? Cell.of(text) : Cell.shown(value, text)).in(Tone.of(finding));
    }
}

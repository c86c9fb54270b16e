package org.erlux.report.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Trust;
import org.erlux.model.text.Numbers;
import org.erlux.study.sweep.Series;
import org.erlux.study.sweep.StudyResult;
import org.erlux.study.sweep.Variable;

/** The figures of a study, as tables. */
public final class StudyTables {
    private static final int DIGITS = 4;
    private static final int INTERVAL_DIGITS = 2;

    private record Row(Series series, Series.Point point) {
        Double of(Function<Figure, Optional<Double>> part) {
            return point.figure().flatMap(part).orElse(null);
        }
    }

    private StudyTables() {}

    /** For programs: a row for each point of each line, with the reason where it is a gap. */
    public static Table data(StudyResult study) {
        List<Row> rows = study.series().stream()
                .flatMap(series -> series.points().stream().map(point -> new Row(series, point)))
                .toList();
        Table.Builder<Row> table = Table.of(study.name(), rows);
        column(table, study.first(), study.first().id(), "", row -> row.point().x());
        study.second()
                .ifPresent(second -> column(
                        table,
                        second,
                        second.id(),
                        "",
                        row -> row.series().second().orElseThrow()));
        return table.text("element", row -> row.series().subject())
                .text("type", row -> row.series().subjectKind())
                .text(
                        "class",
                        row -> row.series()
                                .trafficClass()
                                .map(Series.ClassMark::name)
                                .orElse(""))
                .text("metric", row -> study.metric())
                .number(
                        "value",
                        "",
                        row -> row.of(figure -> Optional.of(figure.value().orElseThrow())))
                .number("low", "", row -> row.of(figure -> figure.interval().map(Figure.Interval::low)))
                .number("high", "", row -> row.of(figure -> figure.interval().map(Figure.Interval::high)))
                .text(
                        "method",
                        row -> row.point().method().isEmpty()
                                ? row.series().method()
                                : row.point().method())
                .text(
                        "trust",
                        row -> row.point()
                                .figure()
                                .map(figure -> figure.trust().getLiteral())
                                .orElse(""))
                .text("note", row -> row.point().note())
                .text(
                        "settings",
                        row -> row.point()
                                .figure()
                                .map(figure -> figure.settings().toString())
                                .orElse(""))
                .build();
    }

    /** For people: a row for each value of the first variable and a column for each line, so many to a table. */
    public static List<Table> sideBySide(StudyResult study, int mostLines) {
        SeriesNames names = new SeriesNames(study);
        List<Double> values = study.first().values();
        List<Integer> indices = IntStream.range(0, values.size()).boxed().toList();
        List<Table> tables = new ArrayList<>();
        for (int from = 0; from < study.series().size(); from += mostLines) {
            Table.Builder<Integer> table = Table.of(study.look().yLabel(), indices);
            column(
                    table,
                    study.first(),
                    study.first().label(),
                    study.first().parameter().unit(),
                    values::get);
            for (Series series :
                    study.series().subList(from, Math.min(study.series().size(), from + mostLines))) {
                table.figures(
                        names.whole(series),
                        index -> cell(study.metric(), series.points().get(index)));
            }
            tables.add(table.build());
        }
        return tables;
    }

    private static <T> void column(
            Table.Builder<T> table, Variable variable, String header, String unit, Function<T, Double> value) {
        if (variable.words().isEmpty()) {
            table.number(header, unit, value::apply);
        } else {
            table.text(header, row -> variable.format(value.apply(row)));
        }
    }

    private static Cell cell(String metric, Series.Point point) {
        return point.figure()
                .map(figure -> Cell.shown(figure.value().orElseThrow(), text(metric, figure)))
                .orElse(Cell.of("–").in(Tone.MUTED));
    }

    /** A figure that has a value: with ≈ if approximate, ± if simulated, and as a bound if no loss was seen. */
    public static String text(String metric, Figure figure) {
        double value = figure.value().orElseThrow();
        if (figure.interval().isEmpty()) {
            return (figure.trust() == Trust.EXACT ? "" : "≈") + Metrics.format(metric, value, DIGITS);
        }
        Figure.Interval interval = figure.interval().get();
        if (value == 0) {
            return interval.high() == 0 ? "0" : "< " + Metrics.format(metric, interval.high(), INTERVAL_DIGITS);
        }
        double spread = Math.max(interval.high() - value, value - interval.low());
        return Metrics.format(metric, value, DIGITS) + " ±" + Numbers.rounded(100 * spread / value, INTERVAL_DIGITS)
                + "%";
    }

    /** What a reader of the chart should also know: what was held, how far to trust it, and why there are gaps. */
    public static List<String> remarks(StudyResult study) {
        List<String> remarks = new ArrayList<>();
        if (!study.held().isEmpty()) {
            remarks.add(study.held().stream()
                    .map(held -> held.describe(held.values().get(0)))
                    .collect(Collectors.joining(", ", "Held: ", ".")));
        }
        Map<String, Set<Trust>> trust = new LinkedHashMap<>();
        for (Series series : study.series()) {
            for (Series.Point point : series.points()) {
                point.figure()
                        .ifPresent(
                                figure -> trust.computeIfAbsent(point.method(), method -> EnumSet.noneOf(Trust.class))
                                        .add(figure.trust()));
            }
        }
        remarks.add(trust.entrySet().stream()
                .map(method -> describe(method.getKey(), method.getValue()))
                .collect(Collectors.joining("; ", trust.size() == 1 ? "Method: " : "Methods: ", ".")));
        if (study.series().stream().flatMap(series -> series.points().stream()).anyMatch(Series.Point::isBound)) {
            remarks.add("Where a simulation saw no loss, its upper bound is shown, by < or by a triangle.");
        }
        remarks.addAll(fewOf(study.notes()));
        remarks.addAll(fewOf(study.gaps()));
        return remarks;
    }

    private static String describe(String method, Set<Trust> trust) {
        if (trust.contains(Trust.SIMULATED)) {
            return method + " (with 95% intervals)";
        }
        String word = trust.size() > 1
                ? "partly approximate"
                : trust.iterator().next().getLiteral();
        return word.equals(method) ? method : method + " (" + word + ")";
    }

    private static List<String> fewOf(List<String> lines) {
        int most = 6;
        return lines.size() <= most
                ? lines
                : Stream.concat(
                                lines.stream().limit(most - 1),
                                Stream.of("And " + (lines.size() - most + 1) + " more like these."))
                        .toList();
    }
}

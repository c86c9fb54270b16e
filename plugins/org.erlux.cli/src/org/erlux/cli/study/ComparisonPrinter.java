package org.erlux.cli.study;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.erlux.analysis.Finding;
import org.erlux.cli.Csv;
import org.erlux.cli.FormatOption;
import org.erlux.cli.Json;
import org.erlux.model.Network;
import org.erlux.model.Subject;
import org.erlux.model.text.Names;
import org.erlux.report.table.AdviceTables;
import org.erlux.report.table.Table;
import org.erlux.study.compare.Alternative;
import org.erlux.study.compare.Comparison;

/** Prints comparisons: as tables, or with a row for each figure of each alternative. */
record ComparisonPrinter(Network model, Map<Subject, Comparison> comparisons) {
    /** Scripts depend on these keys: add, but do not rename. */
    private static final List<String> KEYS = List.of(
            "element",
            "group",
            "alternative",
            "present",
            "class",
            "metric",
            "value",
            "low",
            "high",
            "method",
            "trust",
            "note",
            "settings");

    void print(PrintWriter out, FormatOption.Format format) throws IOException {
        switch (format) {
            case TABLE -> printTables(out);
            case JSON -> Json.printLists(out, Map.of("alternatives", rows()));
            case CSV ->
                Csv.print(
                        out,
                        KEYS,
                        rows().map(row -> KEYS.stream()
                                .map(key -> row.get(key) instanceof JsonPrimitive value ? value.getAsString() : null)
                                .toList()));
        }
    }

    private void printTables(PrintWriter out) {
        String gap = "";
        for (Map.Entry<Subject, Comparison> each : comparisons.entrySet()) {
            out.println(gap
                    + Tables.printable(
                            Names.path(each.getKey()) + ": " + each.getValue().lead()));
            for (Table table : AdviceTables.of(each.getValue())) {
                Tables.print(out, table.titled(""));
            }
            gap = System.lineSeparator();
        }
    }

    private Stream<JsonObject> rows() {
        return comparisons.entrySet().stream()
                .flatMap(each -> each.getValue().groups().stream()
                        .flatMap(group -> group.alternatives().stream()
                                .flatMap(alternative -> rows(each.getKey(), group.title(), alternative))));
    }

    /** One that could not be solved has a single row, with the reason as its note. */
    private Stream<JsonObject> rows(Subject subject, String group, Alternative alternative) {
        List<JsonObject> figures = alternative.solution().stream()
                .flatMap(solution -> solution.toResults(model.getClasses(), null).stream())
                .map(result -> Json.of(new Finding(subject, result, false)))
                .toList();
        return (figures.isEmpty() ? List.of(new JsonObject()) : figures)
                .stream().map(figure -> {
                    JsonObject row = new JsonObject();
                    row.addProperty("element", Names.path(subject));
                    row.addProperty("group", group);
                    row.addProperty("alternative", alternative.label());
                    row.addProperty("present", alternative.present());
                    if (!alternative.note().isEmpty()) {
                        row.addProperty("note", alternative.note());
                    }
                    row.asMap().putAll(figure.asMap());
                    return row;
                });
    }
}

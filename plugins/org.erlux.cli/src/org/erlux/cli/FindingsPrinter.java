package org.erlux.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Finding;
import org.erlux.model.Result;
import org.erlux.model.text.Names;

/** Prints results as a table, CSV or JSON. */
public final class FindingsPrinter {
    private static final int TABLE_DIGITS = 6;
    private static final int INTERVAL_DIGITS = 4;

    private FindingsPrinter() {}

    public static void print(
            PrintWriter out, FormatOption.Format format, List<Finding> findings, List<Failure> failures)
            throws IOException {
        switch (format) {
            case TABLE -> printTable(out, findings);
            case CSV -> printCsv(out, findings);
            case JSON -> printJson(out, findings, failures);
        }
    }

    /** Notes are long and repeat, so each is printed once, below, under a number. */
    private static void printTable(PrintWriter out, List<Finding> findings) {
        Map<String, String> notes = new LinkedHashMap<>();
        List<List<String>> rows = new ArrayList<>();
        for (Finding finding : findings) {
            Result result = finding.result();
            String remarks = finding.remarks();
            String note =
                    remarks.isEmpty() ? "" : notes.computeIfAbsent(remarks, text -> "[" + (notes.size() + 1) + "]");
            rows.add(List.of(
                    Names.path(finding.subject()),
                    finding.className(),
                    result.getMetric(),
                    finding.value(TABLE_DIGITS),
                    finding.interval(INTERVAL_DIGITS),
                    finding.targetText(),
                    finding.status(),
                    result.getMethod(),
                    result.getTrust().getLiteral(),
                    note));
        }
        TextTable.print(
                out,
                List.of(
                        "element",
                        "class",
                        "metric",
                        "value",
                        "95% interval",
                        "target",
                        "status",
                        "method",
                        "trust",
                        "note"),
                rows);
        if (!notes.isEmpty()) {
            out.println();
            notes.forEach((text, number) -> out.println(number + " " + text));
        }
    }

    private static void printCsv(PrintWriter out, List<Finding> findings) throws IOException {
        List<String> columns = List.of(
                "element",
                "type",
                "class",
                "metric",
                "value",
                "method",
                "trust",
                "low",
                "high",
                "target",
                "status",
                "note",
                "settings");
        Csv.print(
                out,
                columns,
                findings.stream()
                        .map(Json::of)
                        .map(row -> columns.stream()
                                .map(row::get)
                                .map(FindingsPrinter::cell)
                                .toList()));
    }

    private static Object cell(JsonElement value) {
        if (value instanceof JsonPrimitive primitive) {
            return primitive.isNumber() ? primitive.getAsNumber() : primitive.getAsString();
        }
        return null;
    }

    private static void printJson(PrintWriter out, List<Finding> findings, List<Failure> failures) {
        Map<String, Stream<JsonObject>> lists = new LinkedHashMap<>();
        lists.put("results", findings.stream().map(Json::of));
        if (!failures.isEmpty()) {
            lists.put("failures", failures.stream().map(failure -> {
                JsonObject row = new JsonObject();
                row.addProperty("element", Names.path(failure.subject()));
                row.addProperty("reason", Names.inOneLine(failure.reason()));
                return row;
            }));
        }
        Json.printLists(out, lists);
    }
}

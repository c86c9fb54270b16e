package org.erlux.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Verdict;
import org.erlux.model.Result;
import org.erlux.model.text.Names;

/** Prints JSON as an object of lists, with one entry to a line, so that it can be streamed and searched. */
public final class Json {
    private Json() {}

    public static void printLists(PrintWriter out, Map<String, Stream<JsonObject>> lists) {
        String opening = "{";
        for (Map.Entry<String, Stream<JsonObject>> list : lists.entrySet()) {
            out.print(opening + new JsonPrimitive(list.getKey()) + ": [");
            String separator = "\n  ";
            for (Iterator<JsonObject> each = list.getValue().iterator(); each.hasNext(); separator = ",\n  ") {
                out.print(separator);
                out.print(each.next());
            }
            out.print("\n]");
            opening = ", ";
        }
        out.print("}\n");
    }

    /** One row of {@code results}. Scripts depend on its keys: add, but do not rename. */
    public static JsonObject of(Finding finding) {
        Result result = finding.result();
        JsonObject row = new JsonObject();
        row.addProperty("element", Names.path(finding.subject()));
        row.addProperty("type", finding.subjectKind());
        row.addProperty("class", finding.isTotal() ? null : finding.className());
        row.addProperty("metric", result.getMetric());
        row.addProperty("value", result.getValue());
        row.addProperty("method", result.getMethod());
        if (result.getPortMethod() != null) {
            row.addProperty("portMethod", result.getPortMethod());
        }
        row.addProperty("trust", result.getTrust().getLiteral());
        if (result.getLow() != null) {
            row.addProperty("low", result.getLow());
            row.addProperty("high", result.getHigh());
        }
        if (result.getNote() != null) {
            row.addProperty("note", result.getNote());
        }
        if (result.getSettings() != null) {
            row.addProperty("settings", result.getSettings());
        }
        if (finding.verdict() != Verdict.NONE) {
            row.addProperty("target", finding.target().orElseThrow());
            row.addProperty("status", finding.verdict().word());
        }
        return row;
    }
}

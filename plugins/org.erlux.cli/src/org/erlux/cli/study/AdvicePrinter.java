package org.erlux.cli.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Inputs;
import org.erlux.cli.Csv;
import org.erlux.cli.FormatOption;
import org.erlux.cli.Json;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.Subject;
import org.erlux.model.TradeOffPoint;
import org.erlux.model.text.Names;
import org.erlux.report.table.AdviceTables;
import org.erlux.report.table.Table;
import org.erlux.study.advice.Advice;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.recommend.Answer;
import org.erlux.study.routes.RouteChange;

/** Prints recommendations, and the trade-offs that stand in for them where there is no target. */
final class AdvicePrinter {
    private final Recommenders recommenders;
    private final String question;
    private final Inputs inputs;
    private final Advice advice;
    private final List<Recommendation> recommendations;
    private final Map<OutputPort, List<Answer.Choice>> tradeOffs = new LinkedHashMap<>();

    AdvicePrinter(
            Recommenders recommenders,
            String question,
            Inputs inputs,
            Advice advice,
            List<Recommendation> recommendations) {
        this.recommenders = recommenders;
        this.question = question;
        this.inputs = inputs;
        this.advice = advice;
        this.recommendations = recommendations;
        advice.answers().forEach((subject, answer) -> {
            if (subject instanceof OutputPort port
                    && answer instanceof Answer.NeedsTarget open
                    && !open.tradeOff().isEmpty()) {
                tradeOffs.put(port, open.tradeOff());
            }
        });
    }

    boolean isEmpty() {
        return recommendations.isEmpty() && tradeOffs.isEmpty();
    }

    void print(PrintWriter out, FormatOption.Format format) throws IOException {
        switch (format) {
            case TABLE -> printTables(out);
            case CSV -> printCsv(out);
            case JSON -> printJson(out);
        }
    }

    private void printTables(PrintWriter out) {
        List<Table> tables = new ArrayList<>();
        for (Recommendation each : recommendations) {
            tables.addAll(AdviceTables.details(each, recommenders));
            tables.add(AdviceTables.of(each, recommenders, false));
            AdviceTables.tradeOff(each, recommenders).ifPresent(tables::add);
        }
        tradeOffs.forEach((port, choices) ->
                tables.add(AdviceTables.tradeOff(Names.path(port), question, inputs.snapshot(port), choices)));
        for (int index = 0; index < tables.size(); index++) {
            out.print(index == 0 ? "" : System.lineSeparator());
            Tables.print(out, tables.get(index));
        }
    }

    private void printJson(PrintWriter out) {
        Map<String, Stream<JsonObject>> lists = new LinkedHashMap<>();
        lists.put("recommendations", recommendations.stream().flatMap(this::rows));
        if (!tradeOffs.isEmpty()) {
            lists.put("tradeOff", choices());
        }
        if (!advice.failures().isEmpty()) {
            lists.put("failures", advice.failures().stream().map(failure -> {
                JsonObject row = new JsonObject();
                row.addProperty("element", Names.path(failure.subject()));
                row.addProperty("reason", Names.inOneLine(failure.reason()));
                return row;
            }));
        }
        Json.printLists(out, lists);
    }

    /** A change to many ports has a row for each, with the results that the whole change gives. */
    private Stream<JsonObject> rows(Recommendation recommendation) {
        JsonObject whole = toJson(recommendation);
        List<OutputPort> ports = recommenders.ports(recommendation);
        if (ports.isEmpty()) {
            return Stream.of(whole);
        }
        return IntStream.range(0, ports.size()).mapToObj(index -> {
            JsonObject row = new JsonObject();
            row.asMap().putAll(whole.asMap());
            row.addProperty("element", Names.path(ports.get(index)));
            Stream.of("current", "value")
                    .forEach(key -> row.add(key, whole.getAsJsonArray(key).get(index)));
            return row;
        });
    }

    /** Scripts depend on these keys: add, but do not rename. */
    private JsonObject toJson(Recommendation recommendation) {
        Subject subject = (Subject) recommendation.eContainer();
        boolean list = recommenders.isList(recommendation);
        JsonObject row = head(subject);
        row.add("current", value(recommendation.getCurrent(), list));
        row.add("value", value(recommendation.getProposed(), list));
        List<Double> proposed = List.copyOf(recommendation.getProposed());
        Optional<RouteChange> routes = RouteChange.of(recommendation);
        if (!list && proposed.size() > 1 && routes.isEmpty()) {
            row.add("with", value(proposed.subList(1, proposed.size()), true));
        }
        List<String> names = recommenders.valueNames(recommendation);
        IntStream.range(0, names.size())
                .forEach(index -> row.add(names.get(index).replace(' ', '-'), Tables.number(proposed.get(index))));
        row.addProperty("feasible", recommendation.isFeasible());
        row.addProperty("change", recommenders.describe(recommendation));
        if (recommendation.getTrafficClass() != null) {
            row.addProperty("class", Names.of(recommendation.getTrafficClass()));
        }
        if (recommendation.getNote() != null) {
            row.addProperty("note", recommendation.getNote());
        }
        row.add("results", results(subject, recommendation.getAfter()));
        row.add("before", results(subject, recommendation.getBefore()));
        routes.ifPresent(change -> RouteRows.addTo(row, change));
        if (!recommendation.getTradeOff().isEmpty()) {
            JsonArray points = new JsonArray();
            for (TradeOffPoint point : recommendation.getTradeOff()) {
                JsonObject choice = new JsonObject();
                choice.add("value", value(point.getValues(), true));
                choice.add("results", results(subject, point.getResults()));
                points.add(choice);
            }
            row.add("tradeOff", points);
        }
        return row;
    }

    private Stream<JsonObject> choices() {
        return tradeOffs.entrySet().stream()
                .flatMap(tradeOff -> tradeOff.getValue().stream().map(choice -> {
                    JsonObject row = head(tradeOff.getKey());
                    row.add("value", value(choice.value(), true));
                    row.add(
                            "results",
                            results(
                                    tradeOff.getKey(),
                                    choice.solution().toResults(inputs.network().getClasses(), null)));
                    return row;
                }));
    }

    private JsonObject head(Subject subject) {
        JsonObject row = new JsonObject();
        row.addProperty("element", Names.path(subject));
        row.addProperty("parameter", question);
        return row;
    }

    private static JsonElement value(List<Double> values, boolean list) {
        JsonArray array = new JsonArray();
        values.forEach(value -> array.add(Tables.number(value)));
        return list ? array : array.get(0);
    }

    private static JsonArray results(Subject subject, List<Result> results) {
        JsonArray array = new JsonArray();
        results.forEach(result -> array.add(Json.of(new Finding(subject, result, false))));
        return array;
    }

    /** The JSON flattened: a row for each figure that a change would give, with lists as words. */
    private void printCsv(PrintWriter out) throws IOException {
        List<String> ofChange = List.of("element", "parameter", "current", "value", "feasible", "note");
        List<String> ofResult = List.of("type", "class", "metric", "value", "method", "trust");
        List<List<Object>> rows = new ArrayList<>();
        Stream<JsonObject> changes =
                recommendations.stream().flatMap(each -> Stream.concat(rows(each), RouteRows.flattened(each)));
        Stream.concat(changes, choices()).forEach(change -> {
            List<JsonElement> results = change.getAsJsonArray("results").asList();
            for (JsonElement result : results.isEmpty() ? List.of(new JsonObject()) : results) {
                rows.add(Stream.concat(
                                ofChange.stream().map(change::get),
                                ofResult.stream().map(result.getAsJsonObject()::get))
                        .map(AdvicePrinter::cell)
                        .toList());
            }
        });
        List<String> header = Stream.concat(
                        ofChange.stream(), ofResult.stream().map(key -> key.equals("value") ? "result" : key))
                .toList();
        Csv.print(out, header, rows.stream());
    }

    private static Object cell(JsonElement value) {
        if (value instanceof JsonArray list) {
            return list.asList().stream().map(JsonElement::getAsString).collect(Collectors.joining(" "));
        }
        return value instanceof JsonPrimitive primitive ? primitive.getAsString() : null;
    }
}

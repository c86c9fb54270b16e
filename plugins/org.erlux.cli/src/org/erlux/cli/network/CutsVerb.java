package org.erlux.cli.network;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.cli.BadInput;
import org.erlux.cli.Csv;
import org.erlux.cli.ExitStatus;
import org.erlux.cli.FormatOption;
import org.erlux.cli.Interruption;
import org.erlux.cli.Json;
import org.erlux.cli.KeepOptions;
import org.erlux.cli.ReportOption;
import org.erlux.cli.SettingOptions;
import org.erlux.cli.TextTable;
import org.erlux.model.file.ModelFiles;
import org.erlux.report.Reports;
import org.erlux.study.cuts.Cut;
import org.erlux.study.cuts.CutColumn;
import org.erlux.study.cuts.CutRanking;
import org.erlux.study.cuts.LinkCuts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code erlux cuts}. */
@Command(
        name = "cuts",
        description = "Cuts each link in turn, reroutes, and ranks the links by the traffic that is lost.",
        footerHeading = "%nExample:%n",
        footer = "  erlux cuts examples/nsfnet.erlux")
public final class CutsVerb implements Callable<Integer> {

    @Spec
    CommandSpec verb;

    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path file;

    @Option(names = "--one-way", description = "Cuts each link alone, and not together with the one that runs back.")
    boolean oneWay;

    @Option(names = "--method", paramLabel = "M", description = "The method; by default the one that analyze takes.")
    String method;

    @Mixin
    ReportOption reports;

    @Mixin
    KeepOptions keep;

    @Mixin
    FormatOption format;

    @Mixin
    SettingOptions settings;

    @Override
    public Integer call() throws IOException {
        Request request = settings.request(method);
        Inputs inputs = new Inputs(ModelFiles.load(file));
        BadInput.unlessValid(inputs, verb.commandLine().getErr());
        reports.check();
        reports.keepIn(keep.folder());
        LinkCuts cuts = new LinkCuts(Solvers.installed(), inputs, request, oneWay);
        if (keep.isPart()) {
            return keep.runPart(cuts);
        }
        CutRanking ranking = keep.run(cuts, inputs.network());
        PrintWriter out = verb.commandLine().getOut();
        switch (format.format()) {
            case TABLE -> printTable(out, ranking);
            case CSV ->
                Csv.print(out, keys(ranking), ranking.withIntact().stream().map(cut -> values(cut, ranking)));
            case JSON -> {
                Map<String, Stream<JsonObject>> lists = new LinkedHashMap<>();
                lists.put("intact", Stream.of(json(ranking.intact(), ranking)));
                lists.put("cuts", ranking.cuts().stream().map(cut -> json(cut, ranking)));
                Json.printLists(out, lists);
            }
        }
        if (!ranking.complete()) {
            throw new CancellationException();
        }
        if (reports.isGiven()) {
            PrintWriter err = verb.commandLine().getErr();
            Analysis analysis = new Analysis(Solvers.installed(), inputs, List.of(inputs.network()), request);
            Interruption.watch(err, progress -> {
                        Outcome outcome = analysis.run(progress);
                        progress.checkpoint(1);
                        return outcome;
                    })
                    .store();
            reports.write(Reports.of(inputs.network(), ranking).from(file), err);
        }
        return ranking.cuts().stream().allMatch(cut -> cut.harm().isPresent()) ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private static void printTable(PrintWriter out, CutRanking ranking) {
        TextTable.print(
                out,
                ranking.columns().stream()
                        .map(column -> column.title().toLowerCase(Locale.ROOT))
                        .toList(),
                ranking.withIntact().stream()
                        .map(cut -> ranking.columns().stream()
                                .map(column -> column.text(cut))
                                .toList())
                        .toList());
        out.println();
        out.println(ranking.describe());
    }

    private static List<String> keys(CutRanking ranking) {
        return Stream.concat(
                        ranking.columns().stream()
                                .filter(column -> column != CutColumn.NOTE)
                                .map(CutColumn::key),
                        Stream.of("method", "trust", CutColumn.NOTE.key()))
                .toList();
    }

    private static List<Object> values(Cut cut, CutRanking ranking) {
        List<Object> values = new ArrayList<>();
        values.add(cut.links().isEmpty() ? null : cut.name());
        ranking.columns().stream()
                .filter(CutColumn::isNumber)
                .forEach(column -> values.add(column.number(cut).orElse(null)));
        Collections.addAll(
                values,
                ranking.method(),
                ranking.trust().getLiteral(),
                cut.note().isEmpty() ? null : cut.note());
        return values;
    }

    private static JsonObject json(Cut cut, CutRanking ranking) {
        JsonObject row = new JsonObject();
        Iterator<String> keys = keys(ranking).iterator();
        for (Object value : values(cut, ranking)) {
            if (value instanceof Number number) {
                row.addProperty(keys.next(), number);
            } else {
                row.addProperty(keys.next(), (String) value);
            }
        }
        return row;
    }
}

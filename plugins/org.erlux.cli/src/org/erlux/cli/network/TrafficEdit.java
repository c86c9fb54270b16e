package org.erlux.cli.network;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.erlux.cli.BadInput;
import org.erlux.cli.FormatOption;
import org.erlux.cli.Json;
import org.erlux.importer.ImportException;
import org.erlux.importer.LoadRule;
import org.erlux.importer.Note;
import org.erlux.importer.TrafficOptions;
import org.erlux.importer.TrafficPlan;
import org.erlux.importer.TrafficSource;
import org.erlux.model.Network;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options by which {@code erlux edit} changes a model's demands. */
public final class TrafficEdit {
    @Mixin
    TrafficFlags traffic;

    @Option(names = "--by-weight", description = "Shares the load among all pairs by the switches' traffic weights.")
    boolean byWeight;

    @Option(names = "--add", description = "Adds to the model's demands, where the default is to replace them.")
    boolean add;

    @Option(
            names = "--class",
            paramLabel = "NAME",
            description = "The class of new demands that name none; the highest by default.")
    String trafficClass;

    @Mixin
    NotesPrinter printer;

    private final List<Note> notes = new ArrayList<>();
    private boolean hasModulations;

    /** Gives a model the modulations that the options of circuits name, and says so; empty if they name none. */
    public Optional<String> readModulations(CircuitFlags circuits, Network model) {
        return circuits.finish(model, traffic.table().decimalMark()).map(table -> {
            hasModulations = true;
            notes.addAll(table.notes());
            return table.summary();
        });
    }

    /** Changes the demands and says how; empty if no option asks for it. */
    public Optional<String> applyTo(Network model) {
        try {
            TrafficOptions options =
                    new TrafficOptions(traffic.loads(), traffic.bothWays, add, Optional.ofNullable(trafficClass));
            return source(model, options.loads()).map(source -> {
                TrafficPlan plan = TrafficPlan.of(model, source, options);
                plan.applyTo(model);
                notes.addAll(plan.notes());
                return plan.summary();
            });
        } catch (ImportException refused) {
            throw new BadInput(refused.getMessage());
        }
    }

    private Optional<TrafficSource> source(Network model, LoadRule loads) {
        if (traffic.file != null) {
            BadInput.unless(!byWeight, "Give either --traffic or --by-weight.");
            return traffic.file().map(TrafficSource.class::cast);
        }
        BadInput.unless(
                !traffic.bothWays
                        && traffic.columns.isEmpty()
                        && traffic.sheet == null
                        && (traffic.decimalMark == null || hasModulations),
                "--both-ways, --columns, --sheet and --decimal-mark go with --traffic.");
        boolean newPairs = byWeight || add || trafficClass != null;
        BadInput.unless(
                loads.setsLevel() || !newPairs,
                "--by-weight, --add and --class need --traffic, --uniform-load, --total-load or --peak-channel-load.");
        if (byWeight) {
            return Optional.of(new TrafficSource.ByWeight());
        }
        if (newPairs
                || loads instanceof LoadRule.Uniform
                || loads.setsLevel() && model.getDemands().isEmpty()) {
            BadInput.unless(
                    add
                            || loads instanceof LoadRule.Uniform
                            || model.getDemands().isEmpty(),
                    "--class is for new demands, and this only scales the model's own. Give --add too.");
            return Optional.of(new TrafficSource.AllPairs());
        }
        return loads instanceof LoadRule.AsGiven ? Optional.empty() : Optional.of(TrafficSource.Present.all(model));
    }

    /** The traffic file, which the model must not be written over. */
    public Optional<Path> input() {
        return Optional.ofNullable(traffic.file);
    }

    /** Prints the changes, with the notes on the traffic where the format has room for them. */
    public void print(List<String> changes, FormatOption format, PrintWriter out, PrintWriter err) throws IOException {
        if (format.format() == FormatOption.Format.JSON && !notes.isEmpty()) {
            Map<String, Stream<JsonObject>> lists = printer.lists(notes);
            lists.put(
                    "changes", changes.stream().map(change -> NotesPrinter.object(List.of("change"), List.of(change))));
            Json.printLists(out, lists);
            return;
        }
        format.print(
                out,
                "changes",
                List.of("change"),
                changes.stream().map(List::of).toList());
        if (format.format() == FormatOption.Format.TABLE) {
            printer.print(out, notes);
        } else {
            printer.print(err, notes.stream().filter(Note::isWarning).toList());
        }
    }
}

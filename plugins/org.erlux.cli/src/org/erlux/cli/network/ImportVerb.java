package org.erlux.cli.network;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.erlux.cli.BadInput;
import org.erlux.cli.ExitStatus;
import org.erlux.cli.FormatOption;
import org.erlux.importer.DecimalMark;
import org.erlux.importer.Design;
import org.erlux.importer.ImportException;
import org.erlux.importer.ImportOptions;
import org.erlux.importer.Imported;
import org.erlux.importer.Importer;
import org.erlux.importer.LoadRule;
import org.erlux.importer.Note;
import org.erlux.importer.TrafficFile;
import org.erlux.model.Contention;
import org.erlux.model.Routing;
import org.erlux.model.file.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code erlux import}. */
@Command(
        name = "import",
        description = "Makes a model of an SNDlib, GML, GraphML or Net2Plan file, and lists what it changed.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  erlux import Geant2012.gml --output geant.erlux --uniform-load 0.1",
            "  erlux import net.txt --output net.erlux --both-ways --peak-channel-load 0.6",
            "  erlux import net.graphml --output net.erlux --traffic busy-hour.xlsx"
        })
public final class ImportVerb implements Callable<Integer> {
    private static final int LINE_WIDTH = 100;

    @Spec
    CommandSpec verb;

    @Parameters(paramLabel = "FILE", description = "The topology; its content tells its format.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            description = "The model file to write.")
    Path output;

    @Option(
            names = "--traffic",
            paramLabel = "MATRIX",
            description = "The demands, in place of the topology's: CSV, XLSX or another network file.")
    Path traffic;

    @Option(
            names = "--wavelengths",
            paramLabel = "N",
            description = "The wavelengths of each fibre; ${DEFAULT-VALUE} by default.")
    int wavelengths = Design.DEFAULT.wavelengths();

    @Option(
            names = "--erlangs-per-unit",
            paramLabel = "X",
            description = "Multiplies the demands' values; 1 by default.")
    Double perUnit;

    @Option(
            names = "--uniform-load",
            paramLabel = "A",
            description = "Gives each ordered pair of switches a demand of A erlangs.")
    Double uniform;

    @Option(
            names = "--peak-channel-load",
            paramLabel = "R",
            description = "Scales the demands so that the busiest link is offered R erlangs a channel.")
    Double peak;

    @Option(names = "--both-ways", description = "Sends each demand back as well.")
    boolean bothWays;

    @Option(
            names = "--contention",
            paramLabel = "RULE",
            description = "The rule of every port: drop (the default), preempt, offset or segment.")
    Contention contention = Design.DEFAULT.contention();

    @Option(
            names = "--routing",
            paramLabel = "hops|length",
            description = "What a shortest path minimises; hops by default.")
    Routing routing = Design.DEFAULT.routing();

    @Option(
            names = "--loss-target",
            paramLabel = "T",
            description = "The end-to-end target of every class; ${DEFAULT-VALUE} by default.")
    double lossTarget = Design.DEFAULT.lossTarget();

    @Option(names = "--layer", paramLabel = "NAME", description = "The layer of a Net2Plan file.")
    String layer;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of the traffic workbook.")
    String sheet;

    @Option(
            names = "--decimal-mark",
            paramLabel = "point|comma",
            description = "The traffic file's decimal mark, where its numbers leave that open.")
    DecimalMark decimalMark;

    @Mixin
    FormatOption format;

    @Override
    public Integer call() throws IOException {
        BadInput.unless(
                traffic != null || sheet == null && decimalMark == null,
                "--sheet and --decimal-mark go with --traffic.");
        BadInput.unless(
                Stream.of(perUnit, uniform, peak).filter(Objects::nonNull).count() <= 1,
                "Give only one of --erlangs-per-unit, --uniform-load and --peak-channel-load.");
        BadInput.unlessWritable(output);
        for (Path input : traffic == null ? List.of(file) : List.of(file, traffic)) {
            BadInput.unless(
                    !Files.exists(output) || !Files.exists(input) || !Files.isSameFile(input, output),
                    "The model would overwrite " + input + ". Give --output another name.");
        }
        Imported imported;
        try {
            imported = Importer.read(file, options());
        } catch (ImportException refused) {
            throw new BadInput(refused.getMessage());
        }
        ModelFiles.save(imported.network(), output);
        print(verb.commandLine().getOut(), imported);
        return ExitStatus.DONE;
    }

    private ImportOptions options() {
        LoadRule loads = Optional.ofNullable(perUnit)
                .<LoadRule>map(LoadRule.PerUnit::new)
                .or(() -> Optional.ofNullable(uniform).map(LoadRule.Uniform::new))
                .or(() -> Optional.ofNullable(peak).map(LoadRule.PeakChannelLoad::new))
                .orElseGet(LoadRule.AsGiven::new);
        return new ImportOptions(
                Optional.ofNullable(layer),
                Optional.ofNullable(traffic)
                        .map(path ->
                                new TrafficFile(path, Optional.ofNullable(sheet), Optional.ofNullable(decimalMark))),
                loads,
                bothWays,
                new Design(wavelengths, contention, routing, lossTarget));
    }

    private void print(PrintWriter out, Imported imported) throws IOException {
        if (format.format() != FormatOption.Format.TABLE) {
            List<List<String>> rows = new ArrayList<>();
            for (Note note : imported.notes()) {
                for (String item : note.items().isEmpty() ? List.of("") : note.items()) {
                    rows.add(List.of(note.kind().label().toLowerCase(Locale.ROOT), note.text(), item));
                }
            }
            format.print(out, "notes", List.of("kind", "note", "item"), rows);
            return;
        }
        out.println("Read as " + imported.format() + ": " + imported.summary() + ".");
        for (Note note : imported.notes()) {
            out.println(note.kind().label() + ": " + note.text());
            printWrapped(out, note.items());
        }
        out.println("Wrote " + output + ".");
    }

    private static void printWrapped(PrintWriter out, List<String> items) {
        StringBuilder line = new StringBuilder();
        for (String item : items) {
            if (!line.isEmpty() && line.length() + item.length() > LINE_WIDTH) {
                out.println(line + ";");
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "    " : "; ").append(item);
        }
        if (!line.isEmpty()) {
            out.println(line);
        }
    }
}

package org.erlux.cli.network;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.erlux.cli.BadInput;
import org.erlux.cli.ExitStatus;
import org.erlux.cli.FormatOption;
import org.erlux.importer.ColumnRole;
import org.erlux.importer.Columns;
import org.erlux.importer.Design;
import org.erlux.importer.ImportException;
import org.erlux.importer.ImportOptions;
import org.erlux.importer.Imported;
import org.erlux.importer.Importer;
import org.erlux.importer.TableOptions;
import org.erlux.importer.TopologyOptions;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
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
        description = "Makes a model of a topology file, and lists what it changed.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  erlux import Geant2012.gml --output geant.erlux --uniform-load 0.1",
            "  erlux import net.txt --output net.erlux --both-ways --peak-channel-load 0.6",
            "  erlux import net.graphml --output net.erlux --traffic busy-hour.xlsx",
            "  erlux import links.csv --output net.erlux --link-columns length=4 --total-load 200",
            "  erlux import net.json --output net.erlux --switching circuit --slots 100 \\",
            "      --paths 5 --rates 25:100:1 --guard 1 --total-load 170"
        })
public final class ImportVerb implements Callable<Integer> {
    @Spec
    CommandSpec verb;

    @Parameters(
            paramLabel = "FILE",
            description = "The topology: SNDlib, GML, GraphML, Net2Plan, node-link JSON, GNPy or an edge list.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            description = "The model file to write.")
    Path output;

    @Mixin
    TrafficFlags traffic;

    @Option(names = "--wavelengths", paramLabel = "N", description = "The wavelengths of each fibre; 32 by default.")
    Integer wavelengths;

    @Option(
            names = "--conversion",
            paramLabel = "full|none",
            description = "Whether the ports convert wavelengths; by default full for bursts, and none for circuits.")
    Conversion conversion;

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

    @Option(
            names = "--length-attribute",
            paramLabel = "NAME",
            description = "The attribute or column that holds the links' lengths.")
    String lengthAttribute;

    @Option(names = "--undirected", description = "Makes every link run both ways, whatever the file says.")
    boolean undirected;

    @Option(
            names = "--link-columns",
            paramLabel = "ROLE=COLUMN",
            split = ",",
            description = "Which column of an edge list is the source, destination, length or fibres.")
    Map<ColumnRole, String> linkColumns = new LinkedHashMap<>();

    @Option(names = "--link-sheet", paramLabel = "NAME", description = "The sheet that holds the edge list.")
    String linkSheet;

    @Mixin
    CircuitFlags circuits;

    @Mixin
    NotesPrinter notes;

    @Mixin
    FormatOption format;

    @Override
    public Integer call() throws IOException {
        BadInput.unless(
                traffic.file != null || traffic.sheet == null && traffic.columns.isEmpty(),
                "--sheet and --columns go with --traffic. For the topology, give --link-sheet or --link-columns.");
        BadInput.unlessWritable(output);
        BadInput.unlessApart(
                output,
                Stream.of(file, traffic.file, circuits.modulations)
                        .filter(Objects::nonNull)
                        .toList());
        BadInput.unless(
                wavelengths == null || circuits.slots == null,
                "A fibre's slots are its wavelengths. Give either --slots or --wavelengths.");
        Imported imported;
        try {
            imported = Importer.read(file, options());
        } catch (ImportException refused) {
            throw new BadInput(refused.getMessage());
        }
        ModelFiles.save(imported.network(), output);
        PrintWriter out = verb.commandLine().getOut();
        if (format.format() == FormatOption.Format.TABLE) {
            out.println("Read as " + imported.format() + ": " + imported.summary() + ".");
            notes.print(out, imported.notes());
            out.println("Wrote " + output + ".");
        } else {
            notes.printForScripts(out, imported.notes(), format.format());
        }
        return ExitStatus.DONE;
    }

    private ImportOptions options() {
        return new ImportOptions(
                new TopologyOptions(
                        Optional.ofNullable(layer),
                        Optional.ofNullable(lengthAttribute),
                        undirected,
                        new TableOptions(
                                Optional.ofNullable(linkSheet),
                                traffic.table().decimalMark(),
                                new Columns(linkColumns))),
                traffic.file(),
                traffic.loads(),
                traffic.bothWays,
                design());
    }

    private Design design() {
        return new Design(
                Stream.of(wavelengths, circuits.slots)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(Design.DEFAULT.wavelengths()),
                conversion == null ? Design.usualConversion(circuits.switching) : conversion,
                contention,
                routing,
                lossTarget,
                circuits.design());
    }
}

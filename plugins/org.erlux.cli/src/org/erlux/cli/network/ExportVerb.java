package org.erlux.cli.network;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.erlux.cli.BadInput;
import org.erlux.cli.ExitStatus;
import org.erlux.cli.FormatOption;
import org.erlux.importer.ExportFormat;
import org.erlux.model.Network;
import org.erlux.model.file.AtomicFile;
import org.erlux.model.file.ModelFileException;
import org.erlux.model.file.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code erlux export}. */
@Command(
        name = "export",
        description = "Writes a model's topology as GraphML or node-link JSON, or its demands as CSV.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  erlux export examples/nsfnet.erlux --output nsfnet.graphml",
            "  erlux export examples/nsfnet.erlux -o nsfnet.json -o demands.csv"
        })
public final class ExportVerb implements Callable<Integer> {
    @Spec
    CommandSpec verb;

    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path model;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A file to write: .graphml or .json for the topology, .csv for the demands. Repeatable.")
    List<Path> outputs;

    @Mixin
    FormatOption format;

    @Override
    public Integer call() throws IOException, ModelFileException {
        Network network = ModelFiles.load(model);
        Map<Path, String> texts = new LinkedHashMap<>();
        for (Path output : outputs) {
            BadInput.unlessWritable(output);
            BadInput.unlessApart(output, List.of(model));
            try {
                texts.put(output, formatOf(output).text(network));
            } catch (IOException lacking) {
                throw new BadInput(lacking.getMessage());
            }
        }
        for (Map.Entry<Path, String> text : texts.entrySet()) {
            AtomicFile.write(text.getKey(), out -> out.write(text.getValue().getBytes(StandardCharsets.UTF_8)));
        }
        format.print(
                verb.commandLine().getOut(),
                "files",
                List.of("file", "holds"),
                texts.keySet().stream()
                        .map(output ->
                                List.of(output.toString(), formatOf(output).summary(network)))
                        .toList());
        return ExitStatus.DONE;
    }

    private static ExportFormat formatOf(Path output) {
        return ExportFormat.of(output)
                .orElseThrow(() -> new BadInput("The name " + output + " must end in .graphml, .json or .csv."));
    }
}

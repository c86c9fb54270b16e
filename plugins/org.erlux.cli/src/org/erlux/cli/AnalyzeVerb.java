package org.erlux.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.erlux.model.file.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        aliases = "analyse",
        description = "Analyses everything in a model.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  erlux analyze examples/diffserv-switch.erlux",
            "  erlux analyze my.erlux --save --report report.html",
            "  erlux analyze my.erlux --check --format json"
        })
final class AnalyzeVerb implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path file;

    @Option(names = "--save", description = "Writes the results into the model file.")
    boolean save;

    @Mixin
    AnalysisOptions analysis;

    @Override
    public Integer call() throws IOException {
        return analysis.run(ModelFiles.load(file), file, save ? file : null);
    }
}

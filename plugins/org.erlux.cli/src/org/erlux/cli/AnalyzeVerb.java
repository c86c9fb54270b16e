package org.erlux.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.text.Names;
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

    @Option(
            names = "--keep",
            paramLabel = "DIR",
            description = "Takes the points of the report's studies and cuts from this folder, and stores new ones.")
    Path keep;

    @Mixin
    AnalysisOptions analysis;

    @Override
    public Integer call() throws IOException {
        Network model = ModelFiles.load(file);
        if (keep != null) {
            BadInput.unless(
                    analysis.reports.isGiven(), "--keep is for the studies of a report. Give --report, or use --save.");
            KeepOptions.open(
                    keep, warning -> analysis.verb.commandLine().getErr().println("erlux: " + Names.inert(warning)));
            analysis.reports.keepIn(keep);
        }
        return analysis.run(model, file, save ? file : null);
    }
}

package org.erlux.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Network;
import org.erlux.model.file.AtomicFile;
import org.erlux.report.internal.Contents;
import org.erlux.report.internal.Cuts;
import org.erlux.report.internal.FileTypes;
import org.erlux.report.internal.Html;
import org.erlux.report.internal.Pages;
import org.erlux.report.internal.ResultTables;
import org.erlux.report.internal.Xlsx;
import org.erlux.report.internal.pdf.Pdf;
import org.erlux.report.table.Csv;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.cuts.CutRanking;
import org.erlux.study.points.PointStore;

/** Writes reports on a model. The model must not change meanwhile, so in an editor pass a {@link Findings#copy}. */
public final class Reports {
    /** The extensions that can be written. */
    public static final List<String> TYPES = List.of("html", "pdf", "xlsx", "csv");

    private final Contents contents;
    private boolean cutsInCsv = true;

    /** Prepares reports with some parts, so that several files can share one run of the studies. */
    public Reports(Solvers solvers, Recommenders recommenders, Network model, Set<ReportPart> parts) {
        this.contents = new Contents(solvers, recommenders, model, parts);
    }

    /** Prepares reports with every part, but with link cuts only if they are quick, and then not in CSV. */
    public static Reports of(Network model) {
        Set<ReportPart> parts = EnumSet.allOf(ReportPart.class);
        if (!hasQuickCuts(model)) {
            parts.remove(ReportPart.CUTS);
        }
        Reports reports = new Reports(Solvers.installed(), Recommenders.installed(), model, parts);
        reports.cutsInCsv = false;
        return reports;
    }

    /** Prepares reports with every part, and with a ranking of the model's link cuts that is at hand. */
    public static Reports of(Network model, CutRanking ranking) {
        Reports reports =
                new Reports(Solvers.installed(), Recommenders.installed(), model, EnumSet.allOf(ReportPart.class));
        reports.contents.use(ranking);
        return reports;
    }

    /** Names the model's file, or null. A model with no name takes its title from it, or else from the report's. */
    public Reports from(Path modelFile) {
        contents.nameAfter(modelFile);
        return this;
    }

    /** Takes from a store the points of studies and cuts that it has, and keeps the others there. */
    public Reports keeping(PointStore store) {
        contents.keepIn(store);
        return this;
    }

    /** Whether a model has link cuts to report on. */
    public static boolean hasCuts(Network model) {
        return Cuts.exist(model);
    }

    /** Whether they take no more than a few seconds. */
    public static boolean hasQuickCuts(Network model) {
        return Cuts.areQuick(Solvers.installed(), model);
    }

    /** Fails with a message for the user if a file's extension is not that of a report. */
    public static void checkType(Path file) throws IOException {
        typeOf(file);
    }

    private static String typeOf(Path file) throws IOException {
        return FileTypes.of(file, "a report", TYPES);
    }

    /**
     * Writes a report of the type that the file's extension names, whole or not at all.
     *
     * @throws IOException with a message for the user
     * @throws CancellationException if cancelled; nothing is then written
     */
    public void write(Path file, Progress progress) throws IOException {
        String type = typeOf(file);
        AtomicFile.checkWritable(file);
        contents.nameAfter(file);
        if (!type.equals("csv")) {
            contents.runStudies(progress.step(0, 4));
            contents.findRemedies(progress.step(1, 4));
        }
        if (cutsInCsv || !type.equals("csv")) {
            contents.rankCuts(progress.step(2, 4));
        }
        if (type.equals("html") || type.equals("pdf")) {
            contents.drawSpectrum(progress.step(6, 8));
        }
        progress.checkpoint(0.875);
        AtomicFile.write(file, out -> {
            switch (type) {
                case "html" -> Html.write(Pages.of(contents), out);
                case "pdf" -> Pdf.write(Pages.of(contents), out);
                case "xlsx" -> Xlsx.write(contents, out);
                default ->
                    Csv.write(cutsInCsv ? ResultTables.dataWithCuts(contents) : ResultTables.data(contents), out);
            }
            progress.checkpoint(1);
        });
    }
}

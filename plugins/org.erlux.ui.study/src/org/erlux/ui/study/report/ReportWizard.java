package org.erlux.ui.study.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.program.Program;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.query.Models;
import org.erlux.report.ReportPart;
import org.erlux.report.Reports;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.points.DeferredStore;
import org.erlux.ui.Background;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.StudyCache;
import org.erlux.ui.dialog.Dialogs;

/** Asks what report to write, and writes it in a job from a copy of the model. */
final class ReportWizard extends Wizard {
    private static final String TITLE = "Export Report";

    private final OpenModel model;
    private final ReportPage page;

    ReportWizard(OpenModel model) {
        this.model = model;
        this.page = new ReportPage(model);
        setWindowTitle(TITLE);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path file = page.file();
        if (page.wouldOverwrite() && !Dialogs.confirmLoss(TITLE, file + " exists. Replace it?", "Replace")) {
            return false;
        }
        page.remember();
        Network copy = model.findings().copy();
        Path modelFile = model.file().orElse(null);
        Set<ReportPart> parts = page.parts();
        boolean analyseFirst = page.analysesFirst();
        boolean open = page.opensAfterwards();
        Background.run(
                TITLE,
                progress -> {
                    if (analyseFirst) {
                        Findings findings = new Findings(copy);
                        new Analysis(Solvers.installed(), findings.inputs(), outOfDate(findings), Request.DEFAULT)
                                .run(progress.step(0, 2))
                                .store();
                    }
                    new Reports(Solvers.installed(), Recommenders.installed(), copy, parts)
                            .from(modelFile)
                            .keeping(new DeferredStore(StudyCache.get()))
                            .write(file, analyseFirst ? progress.step(1, 2) : progress);
                    return file;
                },
                written -> StatusLine.show("Wrote " + written
                        + (open && !Program.launch(written.toString()) ? ", but no program here opens it." : ".")));
        return true;
    }

    /** The subjects that have traffic but no up-to-date result. */
    static List<Subject> outOfDate(Findings findings) {
        return Analysis.subjectsOf(findings.inputs(), List.of(findings.network())).stream()
                .filter(subject -> !findings.isUpToDate(subject))
                .filter(subject -> !(subject instanceof OutputPort port
                        && Models.sourcesOf(port).isEmpty()))
                .toList();
    }
}

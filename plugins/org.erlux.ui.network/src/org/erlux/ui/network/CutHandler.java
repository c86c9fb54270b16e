package org.erlux.ui.network;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Network;
import org.erlux.study.cuts.CutRanking;
import org.erlux.study.cuts.LinkCuts;
import org.erlux.ui.Background;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.StudyCache;
import org.erlux.ui.dialog.Dialogs;

/** Cut Each Link: ranks the links in a job, and shows the ranking. */
public final class CutHandler extends ModelHandler {
    private static final String TITLE = "Cut Each Link";

    static boolean hasLinksToCut(Network network) {
        return !network.getLinks().isEmpty() && !network.getDemands().isEmpty();
    }

    @Override
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        return hasLinksToCut(model.network());
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        Inputs inputs = model.findings().inputs();
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        try {
            LinkCuts cuts = new LinkCuts(Solvers.installed(), inputs, Request.DEFAULT, false);
            String fingerprint = inputs.fingerprintWithTargets(model.network()).orElseThrow();
            Background.runSteady(
                    TITLE, progress -> cuts.run(StudyCache.get().labelled(label(fingerprint)), progress), ranking -> {
                        if (model.isOpen()) {
                            finish(model, page, ranking, fingerprint);
                        }
                    });
        } catch (SolverException invalid) {
            Dialogs.error(TITLE, invalid.getMessage());
        }
    }

    /** Brings back the ranking of a model that has none, as far as the cache has it. */
    static void recall(OpenModel model) {
        if (!hasLinksToCut(model.network())) {
            return;
        }
        Inputs inputs = model.findings().inputs();
        inputs.fingerprintWithTargets(model.network())
                .filter(fingerprint ->
                        StudyCache.get().lastUse(label(fingerprint)).isPresent())
                .ifPresent(fingerprint -> {
                    LinkCuts cuts = new LinkCuts(Solvers.installed(), inputs, Request.DEFAULT, false);
                    Background.runUnasked(
                            "Read the Kept Cuts",
                            progress -> cuts.recall(StudyCache.get(), progress),
                            kept -> kept.filter(ranking -> model.isOpen()
                                            && LastCuts.of(model.network()).isEmpty())
                                    .ifPresent(ranking -> showKept(model, ranking, fingerprint)));
                });
    }

    private static void showKept(OpenModel model, CutRanking ranking, String fingerprint) {
        LastCuts.keep(model.network(), ranking, fingerprint);
        model.refresh();
        if (!ranking.complete()) {
            StatusLine.show("The last run of the cuts was stopped. Choose " + TITLE + " to go on from there.");
        }
    }

    private static String label(String fingerprint) {
        return "cuts " + fingerprint;
    }

    private static void finish(OpenModel model, IWorkbenchPage page, CutRanking ranking, String fingerprint) {
        Inputs now = model.findings().inputs();
        boolean haveBetter = LastCuts.of(model.network())
                .filter(last -> last.ranking().complete() && !last.isStale(now))
                .isPresent();
        if (haveBetter && !ranking.complete()) {
            StatusLine.show("Cancelled. The earlier ranking is kept.");
            return;
        }
        LastCuts.keep(model.network(), ranking, fingerprint);
        model.refresh();
        try {
            // VIEW_VISIBLE alone leaves it behind a view of its stack that has the focus.
            page.bringToTop(page.showView(CutsView.ID, null, IWorkbenchPage.VIEW_VISIBLE));
        } catch (PartInitException missing) {
            throw new IllegalStateException("The view of cuts is not installed", missing);
        }
        StatusLine.show(
                LastCuts.of(model.network()).orElseThrow().isStale(now)
                        ? "The model changed during the run, so the ranking is stale. Run it again, or undo the change."
                        : ranking.describe());
    }
}

package org.erlux.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Request;
import org.erlux.model.Network;
import org.erlux.model.Subject;
import org.erlux.model.Trust;
import org.erlux.model.query.Models;
import org.erlux.ui.AnalysisJob;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.dialog.FailureList;
import org.erlux.ui.dialog.SettingsDialog;

/** Run Analysis: solves the selection, or the whole model, in a job, and stores the results as one undoable step. */
public final class RunAnalysisHandler extends ModelHandler {
    private static final String TITLE = "Run Analysis";

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        boolean everything = event.getCommand().getId().endsWith("analyseAll");
        run(model, everything ? List.of(model.network()) : scopeOf(model, selection), Request.DEFAULT);
    }

    /** The selection, or what is around it where it has nothing to analyse itself, as with an input port. */
    static List<EObject> scopeOf(OpenModel model, List<EObject> selection) {
        List<EObject> scope = selection;
        while (Analysis.subjectsOf(model.findings().inputs(), scope).isEmpty()
                && scope.get(0).eContainer() != null) {
            scope = List.of(scope.get(0).eContainer());
        }
        return scope;
    }

    /** What to select for a subject and nothing more: the network itself would bring in the ports outside it too. */
    static EObject alone(Subject subject) {
        return subject instanceof Network network ? network.getDemands().get(0) : subject;
    }

    /** Runs a named method, asking for its settings if it has any. */
    static void run(OpenModel model, MethodMenu.Offer offer) {
        Candidate<?> method = offer.method();
        List<EObject> scope =
                offer.subjects().stream().map(RunAnalysisHandler::alone).toList();
        SettingsDialog.ask(method.label(), method.method().settings())
                .ifPresent(settings -> run(
                        model,
                        scope,
                        new Request(
                                Optional.of(method.solver().id()),
                                Optional.of(method.method().name()),
                                settings)));
    }

    static void run(OpenModel model, List<? extends EObject> scope, Request request) {
        AnalysisJob.start(model, scope, request, ending -> {
            model.edit(TITLE, ending.outcome()::storeInPlace);
            model.refresh();
            StatusLine.show(RunSummary.of(model.findings(), ending, request));
            if (!ending.cancelled() && !ending.outcome().failures().isEmpty()) {
                explain(model, ending.outcome().failures(), request.method().isEmpty());
            }
        });
    }

    private static void explain(OpenModel model, List<Failure> failures, boolean mayOfferSimulation) {
        String message = FailureList.of(failures);
        List<Subject> failed = failures.stream()
                .map(Failure::subject)
                .filter(subject -> Models.networkOf(subject) != null)
                .toList();
        Optional<MethodMenu.Offer> simulation = MethodMenu.offers(model, failed).stream()
                .filter(offer -> offer.method().trust().equals(Optional.of(Trust.SIMULATED)))
                .findFirst();
        if (!mayOfferSimulation || simulation.isEmpty()) {
            Dialogs.error(TITLE, message);
        } else if (Dialogs.ask(TITLE, message, "Simulate Instead", "Close") == 0) {
            run(model, simulation.get());
        }
    }
}

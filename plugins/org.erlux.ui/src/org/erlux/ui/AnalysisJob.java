package org.erlux.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.model.Subject;
import org.erlux.model.query.Models;

/** Runs an analysis in the background, and sees that neither Cancel nor an edit meanwhile loses or fakes a result. */
public final class AnalysisJob {
    private static final String TITLE = "Run Analysis";

    /**
     * How a run ended.
     *
     * @param outcome what is worth keeping: after Cancel, nothing that would replace an up-to-date result
     * @param outdated the subjects that were edited during the run
     */
    public record Ending(Outcome outcome, boolean cancelled, List<Subject> outdated) {}

    private record Run(Outcome outcome, boolean cancelled) {}

    private AnalysisJob() {}

    /** Analyses some part of a model, and calls {@code then} on the UI thread unless the model has been closed. */
    public static void start(OpenModel model, List<? extends EObject> scope, Request request, Consumer<Ending> then) {
        Inputs inputs = model.findings().inputs();
        Analysis analysis = new Analysis(Solvers.installed(), inputs, scope, request);
        Map<Subject, Optional<String>> fingerprints = new LinkedHashMap<>();
        Analysis.subjectsOf(inputs, scope).forEach(subject -> fingerprints.put(subject, inputs.fingerprint(subject)));
        Background.run(TITLE, progress -> new Run(analysis.run(progress), progress.isCancelled()), run -> {
            if (model.isOpen()) {
                Findings now = model.findings();
                List<Subject> outdated = fingerprints.keySet().stream()
                        .filter(subject -> Models.networkOf(subject) == null
                                || !now.inputs().fingerprint(subject).equals(fingerprints.get(subject)))
                        .toList();
                Outcome outcome = run.cancelled() ? run.outcome().afterCancel() : run.outcome();
                then.accept(new Ending(outcome, run.cancelled(), outdated));
            }
        });
    }
}

package org.erlux.ui.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.commands.Command;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.ui.Background;
import org.erlux.ui.OpenModel;

/**
 * Analyse as I Edit: after each change, solves again whatever is out of date and has a quick method. The results are
 * shown but not stored, so they add nothing to the undo history.
 */
public final class LiveAnalysis {
    static final String COMMAND = "org.erlux.ui.analyseAsIEdit";

    /** An answer that comes within this is drawn together with the edit, so that its badge does not flicker. */
    private static final long MOMENT_MILLIS = 15;

    private final OpenModel model;
    private boolean running;
    private boolean changedMeanwhile;

    /** What the last round was for. A subject that it leaves without results is not tried again until it changes. */
    private Map<Subject, String> tried = Map.of();

    public LiveAnalysis(OpenModel model) {
        this.model = model;
    }

    static Command command() {
        return PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(COMMAND);
    }

    private static boolean isOn() {
        return Boolean.TRUE.equals(
                command().getState(RegistryToggleState.STATE_ID).getValue());
    }

    /**
     * Starts a round if one is needed. Only one runs at a time, so that fast typing queues nothing up.
     *
     * @return whether the round is over already, and has changed the findings
     */
    public boolean catchUp() {
        changedMeanwhile = running;
        if (running || !isOn()) {
            return false;
        }
        Findings findings = model.findings();
        Map<Subject, String> due = new LinkedHashMap<>();
        for (Subject subject : Analysis.subjectsOf(findings.inputs(), List.of(model.network()))) {
            if (!findings.isUpToDate(subject)) {
                findings.inputs().fingerprint(subject).ifPresent(print -> due.put(subject, print));
            }
        }
        List<EObject> scope = due.keySet().stream()
                .filter(subject -> !due.get(subject).equals(tried.get(subject)) && isQuick(findings.inputs(), subject))
                .map(RunAnalysisHandler::alone)
                .toList();
        tried = due;
        return !scope.isEmpty() && start(new Analysis(Solvers.installed(), findings.inputs(), scope, Request.DEFAULT));
    }

    private boolean start(Analysis analysis) {
        CompletableFuture<Outcome> round = CompletableFuture.supplyAsync(
                () -> analysis.run(Progress.NONE),
                work -> Job.createSystem("Analyse as I Edit", (ICoreRunnable) monitor -> work.run())
                        .schedule());
        Outcome early = round.copy()
                .completeOnTimeout(null, MOMENT_MILLIS, TimeUnit.MILLISECONDS)
                .join();
        if (early != null) {
            early.show();
            return true;
        }
        running = true;
        round.whenComplete((outcome, failure) -> Background.onUiThread(() -> finish(round)));
        return false;
    }

    private void finish(CompletableFuture<Outcome> round) {
        running = false;
        if (model.isOpen()) {
            round.join().show();
            tried = changedMeanwhile ? Map.of() : tried;
            model.refresh();
        }
    }

    /** Finding that no method applies is quick too, and tells the user why. */
    private static boolean isQuick(Inputs inputs, Subject subject) {
        try {
            if (subject instanceof OutputPort port) {
                PortSnapshot snapshot = inputs.snapshot(port);
                return snapshot.offeredLoad() == 0
                        || Solvers.installed().choose(snapshot, Request.DEFAULT).isQuick();
            }
            return Solvers.installed()
                    .choose(inputs.networkSnapshot(), Request.DEFAULT)
                    .isQuick();
        } catch (SolverException noMethod) {
            return true;
        }
    }
}

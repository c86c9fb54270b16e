package org.erlux.ui.internal;

import java.util.Collections;
import java.util.List;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Request;
import org.erlux.analysis.Verdict;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.Trust;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.ui.AnalysisJob;

/** What the status line says after Run Analysis. */
final class RunSummary {
    private RunSummary() {}

    static String of(Findings findings, AnalysisJob.Ending ending, Request request) {
        List<Finding> losses = ending.outcome().solutions().keySet().stream()
                .filter(subject -> Models.networkOf(subject) != null)
                .flatMap(subject -> findings.losses(subject).stream())
                .filter(loss -> !loss.stale())
                .toList();
        String count = Names.count(losses.size(), "loss figure");
        if (ending.cancelled()) {
            return "Cancelled. No up-to-date result was replaced."
                    + (losses.isEmpty() ? "" : " Kept " + count + " from before Cancel.");
        }
        if (!ending.outdated().isEmpty()) {
            List<Subject> outdated = ending.outdated();
            return (outdated.size() == 1 ? Names.of(outdated.get(0)) : "The model")
                    + " changed during the run, so the new results are stale. Run Analysis again, or undo the change.";
        }
        if (losses.isEmpty() && ending.outcome().failures().isEmpty()) {
            return "There is nothing to analyse yet. An output port needs a source, or a network needs demands.";
        }
        List<Verdict> verdicts = losses.stream().map(Finding::verdict).toList();
        int met = Collections.frequency(verdicts, Verdict.MET);
        int missed = Collections.frequency(verdicts, Verdict.MISSED);
        return "Found " + count
                + (met + missed == 0 ? "." : ": " + Names.count(met, "target") + " met, " + missed + " missed.")
                + (request.method().isEmpty() ? simulated(losses) : "");
    }

    /** A word on the figures that were simulated although nobody asked for that. */
    private static String simulated(List<Finding> losses) {
        List<Subject> subjects = losses.stream()
                .filter(loss -> loss.result().getTrust() == Trust.SIMULATED)
                .map(Finding::subject)
                .distinct()
                .toList();
        if (subjects.isEmpty()) {
            return "";
        }
        if (!subjects.stream().allMatch(OutputPort.class::isInstance)) {
            return " No formula applies to all of the network, so simulation was used.";
        }
        return subjects.size() == 1
                ? " No formula applies to " + Names.of(subjects.get(0)) + ", so it was simulated."
                : " No formula applies to " + subjects.size() + " ports, so they were simulated.";
    }
}

package org.erlux.ui.study.advice;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Subject;
import org.erlux.model.text.Names;
import org.erlux.report.table.AdviceTables;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.compare.Comparison;
import org.erlux.ui.Background;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.study.Selections;

/** Compare: the alternatives for a port or the network, side by side. */
public final class CompareHandler extends ModelHandler {
    @Override
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        return subjects(model, selection).size() == 1;
    }

    private static List<Subject> subjects(OpenModel model, List<EObject> selection) {
        return Selections.subjects(model, selection).stream()
                .map(each -> Comparison.subjectOf(model.findings().inputs(), each))
                .distinct()
                .toList();
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        if (!appliesTo(model, selection)) {
            return;
        }
        Subject subject = subjects(model, selection).get(0);
        String title = "Compare " + Names.path(subject);
        try {
            Inputs inputs = model.findings().inputs();
            Function<Progress, Comparison> work =
                    Comparison.prepare(Solvers.installed(), Recommenders.installed(), inputs, subject, Settings.NONE);
            Optional<String> asked = inputs.fingerprintWithTargets(subject);
            Supplier<String> staleness = () -> model.isOpen()
                            && model.findings()
                                    .inputs()
                                    .fingerprintWithTargets(subject)
                                    .equals(asked)
                    ? ""
                    : "Stale: the model has changed since this was asked. ";
            Background.run(
                    title,
                    Background.wholeOrNothing(work::apply),
                    comparison -> TablesDialog.show(
                            title,
                            staleness.get() + comparison.lead(),
                            AdviceTables.of(comparison).stream()
                                    .map(table -> table.titled(""))
                                    .toList(),
                            Optional.empty()));
        } catch (SolverException obstacle) {
            Dialogs.error(title, obstacle.getMessage());
        }
    }
}

package org.erlux.ui.study.advice;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.report.table.AdviceTables;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.compare.Comparison;
import org.erlux.study.compare.OfferedTraffic;
import org.erlux.ui.Background;
import org.erlux.ui.Dialogs;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;
import org.erlux.ui.study.Selections;

/** Compare: the alternatives for one port, side by side. */
public final class CompareHandler extends ModelHandler {
    @Override
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        List<Subject> subjects = Selections.subjects(model, selection);
        return subjects.size() == 1 && subjects.get(0) instanceof OutputPort;
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        if (!appliesTo(model, selection)) {
            return;
        }
        OutputPort port = (OutputPort) Selections.subjects(model, selection).get(0);
        String title = "Compare " + Names.path(port);
        try {
            Inputs inputs = model.findings().inputs();
            Function<Progress, PortSnapshot> offered = OfferedTraffic.at(Solvers.installed(), inputs, port);
            String caveat =
                    inputs.isNetworked(port) ? " What the demands bring is taken as Poisson, and as it is now." : "";
            Optional<String> asked = inputs.fingerprintWithTargets(port);
            Supplier<String> staleness = () -> model.isOpen()
                            && model.findings()
                                    .inputs()
                                    .fingerprintWithTargets(port)
                                    .equals(asked)
                    ? ""
                    : "Stale: the model has changed since this was asked. ";
            Background.run(
                    title,
                    Background.wholeOrNothing(progress -> Comparison.of(
                            Solvers.installed(),
                            Recommenders.installed(),
                            offered.apply(progress.step(0, 2)),
                            progress.step(1, 2))),
                    comparison -> TablesDialog.show(
                            title,
                            staleness.get() + "The loss of each class at the same traffic, "
                                    + Numbers.rounded(comparison.port().offeredLoad(), 4) + " Erl." + caveat,
                            AdviceTables.of(comparison).stream()
                                    .map(table -> table.titled(""))
                                    .toList(),
                            Optional.empty()));
        } catch (SolverException obstacle) {
            Dialogs.error(title, obstacle.getMessage());
        }
    }
}

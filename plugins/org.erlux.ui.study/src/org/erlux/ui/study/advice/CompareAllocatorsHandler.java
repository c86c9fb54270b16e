package org.erlux.ui.study.advice;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.erlux.allocators.AllocatorComparison;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Names;
import org.erlux.report.table.AllocatorTables;
import org.erlux.report.table.Table;
import org.erlux.ui.Background;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.dialog.SettingsDialog;

/** Compare Allocators: two of them on the same requests, with an interval on their difference. */
public final class CompareAllocatorsHandler extends ModelHandler {
    private static final String TITLE = "Compare Allocators";

    @Override
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        return Circuits.areSwitchedIn(model.network());
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        try {
            AllocatorComparison comparison =
                    new AllocatorComparison(model.findings().inputs());
            SettingsDialog.ask(TITLE, AllocatorComparison.SETTINGS)
                    .ifPresent(settings -> run(model, comparison, settings));
        } catch (SolverException obstacle) {
            Dialogs.error(TITLE, Names.capitalised(obstacle.getMessage()));
        }
    }

    private static void run(OpenModel model, AllocatorComparison comparison, Settings settings) {
        Optional<String> asked = fingerprint(model);
        Background.run(TITLE, progress -> comparison.run(settings, progress), result -> {
            boolean fresh = model.isOpen() && fingerprint(model).equals(asked);
            Table table = AllocatorTables.sideBySide(result);
            TablesDialog.show(
                    TITLE,
                    (fresh ? "" : "Stale: the model has changed since this was asked. ") + table.title(),
                    List.of(table.titled("")),
                    Optional.empty());
        });
    }

    private static Optional<String> fingerprint(OpenModel model) {
        return model.findings().inputs().fingerprint(model.network());
    }
}

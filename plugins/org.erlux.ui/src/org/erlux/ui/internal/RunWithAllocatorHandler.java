package org.erlux.ui.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.erlux.allocators.Allocators;
import org.erlux.analysis.Request;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.runs.RunOptions;
import org.erlux.model.query.Circuits;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;
import org.erlux.ui.dialog.SettingsDialog;

/** Run with Allocator: simulates a model's circuits with an allocator that the user chooses. */
public final class RunWithAllocatorHandler extends ModelHandler {
    @Override
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        return Circuits.areSwitchedIn(model.network());
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        List<Setting> asked = Stream.concat(Stream.of(Allocators.SETTING), RunOptions.SETTINGS.stream())
                .toList();
        SettingsDialog.ask("Run with Allocator", asked)
                .ifPresent(settings ->
                        RunAnalysisHandler.run(model, List.of(model.network()), Request.of("simulation", settings)));
    }
}

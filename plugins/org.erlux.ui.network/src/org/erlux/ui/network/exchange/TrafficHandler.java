package org.erlux.ui.network.exchange;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.erlux.ui.EditCommands;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;

/** Opens the Traffic dialog at the kind of traffic that the command's parameter names. */
public final class TrafficHandler extends ModelHandler {
    @Override
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        return model.network().getSwitches().size() > 1;
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        String named = event.getParameter("org.erlux.ui.traffic.kind");
        TrafficKind kind = named == null ? TrafficKind.PAIRS : TrafficKind.valueOf(named);
        TrafficDialog.show(model, selection, kind, kind == TrafficKind.PASTED ? EditCommands.clipboardText() : "");
    }
}

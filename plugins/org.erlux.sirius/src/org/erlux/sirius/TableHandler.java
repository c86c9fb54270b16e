package org.erlux.sirius;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.erlux.sirius.session.Session;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;

/** Opens the table of ports or of losses, which Sirius itself offers only in its Model Explorer. */
public final class TableHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String kind = event.getCommand().getId().endsWith("ports") ? "ports" : "losses";
        ModelFocus focus = ModelFocus.current();
        List<EObject> selection = focus.selection();
        focus.model()
                .map(OpenModel::network)
                .ifPresent(network -> Session.of(network).ifPresent(session -> session.show(network, kind)));
        focus.select(selection);
        return null;
    }
}

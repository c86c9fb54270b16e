package org.erlux.sirius;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.erlux.sirius.session.Session;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;

/** Opens the table of ports or of losses, which Sirius itself offers only in its Model Explorer. */
public final class TableHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String kind = event.getCommand().getId().endsWith("ports") ? "ports" : "losses";
        ModelFocus.current()
                .model()
                .map(OpenModel::network)
                .ifPresent(network -> Session.of(network).ifPresent(session -> session.show(network, kind)));
        return null;
    }
}

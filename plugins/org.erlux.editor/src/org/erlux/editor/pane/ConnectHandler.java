package org.erlux.editor.pane;

import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.window.Window;
import org.erlux.edit.ConnectionTool;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;

/** Add Link and Add Demand, which connect two switches with no need of a mouse. */
public final class ConnectHandler extends ModelHandler {
    private static final String ADD_LINK = "org.erlux.editor.addLink";

    @Override
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        return model.network().getSwitches().size() > 1;
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        ConnectionTool tool = ADD_LINK.equals(event.getCommand().getId()) ? ConnectionTool.LINK : ConnectionTool.DEMAND;
        ConnectDialog dialog = new ConnectDialog(
                tool,
                model.network(),
                selection.stream()
                        .map(object -> Models.enclosing(object, Switch.class))
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList());
        if (dialog.open() == Window.OK && model.isOpen()) {
            ModelFocus.current().select(model.create("Add " + tool.label(), dialog.operation()));
        }
    }
}

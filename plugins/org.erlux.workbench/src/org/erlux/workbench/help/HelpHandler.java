package org.erlux.workbench.help;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Opens the manual at the place that the command names, or else at the one for what has the focus. */
public final class HelpHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String place = event.getParameter("place");
        if (place == null) {
            ManualWindow.showForFocus();
        } else {
            ManualWindow.show(place);
        }
        return null;
    }
}

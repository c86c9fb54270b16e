package org.erlux.ui.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;

/** Switches {@link LiveAnalysis} on and off. */
public final class LiveAnalysisHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        HandlerUtil.toggleCommandState(LiveAnalysis.command());
        ModelFocus.current().model().ifPresent(OpenModel::refresh);
        return null;
    }
}

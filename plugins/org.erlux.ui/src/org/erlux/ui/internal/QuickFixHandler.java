package org.erlux.ui.internal;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.validation.Problem;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;

/** Quick Fix: offers the fixes for the selection, or for the whole model if the selection has no problem. */
public final class QuickFixHandler extends ModelHandler {
    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        List<Problem> own = QuickFixMenu.problemsOf(model, selection);
        QuickFixMenu.popUp(model, own.isEmpty() ? model.findings().inputs().problems() : own);
    }
}

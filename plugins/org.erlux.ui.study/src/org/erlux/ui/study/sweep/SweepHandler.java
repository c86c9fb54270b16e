package org.erlux.ui.study.sweep;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;
import org.erlux.ui.study.Selections;

/** Sweep: sets up a new study of what is selected. */
public final class SweepHandler extends ModelHandler {
    @Override
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        return !Selections.subjects(model, selection).isEmpty();
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        SweepDialog.create(model, Selections.subjects(model, selection));
    }
}

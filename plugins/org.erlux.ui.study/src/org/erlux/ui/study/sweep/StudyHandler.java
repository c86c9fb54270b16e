package org.erlux.ui.study.sweep;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.Study;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;

/** Run Study and Edit Study. */
public final class StudyHandler extends ModelHandler {
    @Override
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        return selection.get(0) instanceof Study;
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        if (selection.get(0) instanceof Study study) {
            if (event.getCommand().getId().endsWith("editStudy")) {
                SweepDialog.edit(model, study);
            } else {
                ChartView.show(model, study);
            }
        }
    }
}

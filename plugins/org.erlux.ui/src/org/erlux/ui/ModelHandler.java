package org.erlux.ui;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.PlatformUI;

/** A command that acts on the {@link ModelFocus}, whichever editor or view it is invoked from. */
public abstract class ModelHandler extends AbstractHandler {
    /** Whether the command makes sense for a selection, which is never empty. This is asked often. */
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        return true;
    }

    protected abstract void execute(OpenModel model, List<EObject> selection, ExecutionEvent event);

    @Override
    public void setEnabled(Object context) {
        if (PlatformUI.getWorkbench().getActiveWorkbenchWindow() != null) {
            ModelFocus focus = ModelFocus.current();
            setBaseEnabled(focus.model()
                    .filter(model -> appliesTo(model, focus.selection()))
                    .isPresent());
        }
    }

    @Override
    public Object execute(ExecutionEvent event) {
        Typing.commit();
        ModelFocus focus = ModelFocus.current();
        focus.model().ifPresent(model -> execute(model, focus.selection(), event));
        return null;
    }
}

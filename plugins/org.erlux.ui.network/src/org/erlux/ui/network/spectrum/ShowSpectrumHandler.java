package org.erlux.ui.network.spectrum;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.erlux.model.query.Circuits;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;

/** Show Spectrum. */
public final class ShowSpectrumHandler extends ModelHandler {
    @Override
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        return Circuits.areSwitchedIn(model.network());
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        try {
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage().showView(SpectrumView.ID);
        } catch (PartInitException missing) {
            throw new IllegalStateException("The view of the spectrum is not installed", missing);
        }
    }
}

package org.erlux.ui.study.report;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.wizard.WizardDialog;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;
import org.erlux.ui.dialog.Dialogs;

/** Export Report. */
public final class ExportReportHandler extends ModelHandler {
    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        new WizardDialog(Dialogs.parent(), new ReportWizard(model)).open();
    }
}

package org.erlux.ui.network.exchange;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.wizard.WizardDialog;
import org.erlux.ui.dialog.Dialogs;

/** Import Network: opens the wizard. */
public final class ImportHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        WizardDialog dialog = new WizardDialog(Dialogs.parent(), new ImportWizard());
        dialog.setHelpAvailable(false);
        dialog.open();
        return null;
    }
}

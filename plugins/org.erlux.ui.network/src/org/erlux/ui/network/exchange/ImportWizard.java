package org.erlux.ui.network.exchange;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.erlux.ui.StatusLine;
import org.erlux.ui.UnsavedModel;

/** Imports a network, showing what will come of it first, and opens it as a new model. */
public final class ImportWizard extends Wizard implements IImportWizard {
    private final ImportPage page = new ImportPage();

    public ImportWizard() {
        setWindowTitle("Import Network");
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // The files are chosen on the page, wherever they are.
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IWorkbenchPage window =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        page.result().ifPresent(imported -> {
            UnsavedModel.open(window, imported.network());
            StatusLine.show("Imported " + imported.summary() + ".");
        });
        return page.result().isPresent();
    }
}

package org.erlux.sirius;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.erlux.model.Switch;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.erlux.sirius.session.SiriusEditors;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.Typing;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.file.Holders;

/** Goes from a model file, or from the built-in editor, to an open Sirius diagram in one step. */
public final class OpenInSiriusHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        IFile selected =
                Adapters.adapt(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class);
        Typing.commit();
        if (selected != null && ModelFiles.EXTENSION.equals(selected.getFileExtension())) {
            Path file = Path.of(selected.getLocationURI());
            Holders.of(file).stream()
                    .filter(Holders::isBuiltIn)
                    .findFirst()
                    .ifPresentOrElse(editor -> takeOver(editor, null), () -> SiriusEditors.open(page, file, null));
        } else {
            ModelFocus.of(page.getWorkbenchWindow()).selection().stream()
                    .findFirst()
                    .ifPresent(first -> {
                        Switch node = Models.enclosing(first, Switch.class);
                        takeOver(page.getActiveEditor(), node == null ? null : node.getId());
                    });
        }
        return null;
    }

    /** Sirius reads the file, so that is saved first; and the built-in editor closes, so that one editor has it. */
    private static void takeOver(IEditorPart editor, String switchId) {
        if (editor.isDirty() || Holders.fileOf(editor).isEmpty()) {
            if (Dialogs.ask(SiriusEditors.TITLE, "Sirius works on the model's file. Save it now?", "Save", "Cancel")
                    != 0) {
                return;
            }
            editor.doSave(new NullProgressMonitor());
        }
        IWorkbenchPage page = editor.getSite().getPage();
        Holders.fileOf(editor)
                .filter(file -> !editor.isDirty())
                .flatMap(file -> SiriusEditors.open(page, file, switchId))
                .ifPresent(opened -> page.closeEditor(editor, false));
    }
}

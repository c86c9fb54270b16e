package org.erlux.editor;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.Typing;
import org.erlux.ui.file.EditedFile;
import org.erlux.ui.file.Holders;
import org.erlux.ui.file.SiriusEditor;

/** Save As, which Sirius does not have: writes the model to another file, and goes on with that one. */
public final class SiriusSaveAsHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        Typing.commit();
        IEditorPart editor = HandlerUtil.getActiveEditorChecked(event);
        EditedFile edited = Adapters.adapt(editor, EditedFile.class);
        edited.chooseTarget().ifPresent(target -> saveAs(editor, edited, target));
        return null;
    }

    private static void saveAs(IEditorPart editor, EditedFile edited, Path target) {
        IWorkbenchPage page = editor.getSite().getPage();
        if (Holders.of(target).contains(editor)) {
            page.saveEditor(editor, false);
            return;
        }
        try {
            edited.write(target);
        } catch (IOException failure) {
            EditedFile.explain(failure);
            return;
        }
        OpenModel left = edited.model();
        if (ModelEditors.open(page, target, true).isPresent()) {
            SiriusEditor.installed().ifPresent(sirius -> sirius.close(left, false));
            StatusLine.show("Saved " + target);
        }
    }
}

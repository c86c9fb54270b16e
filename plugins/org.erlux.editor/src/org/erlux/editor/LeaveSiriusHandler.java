package org.erlux.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.erlux.model.Element;
import org.erlux.model.query.Models;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;
import org.erlux.ui.file.EditedFile;
import org.erlux.ui.file.SiriusEditor;

/** Open in Built-in Editor: takes a model over from Sirius, which asks about what is unsaved. */
public final class LeaveSiriusHandler extends ModelHandler {
    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        String selectedId = Models.enclosing(selection.get(0), Element.class).getId();
        Optional<Path> file = model.file();
        if (file.isPresent()
                && SiriusEditor.installed()
                        .filter(sirius -> sirius.close(model, true))
                        .isPresent()) {
            ModelEditors.open(page, file.get(), false)
                    .map(editor -> Adapters.adapt(editor, EditedFile.class))
                    .ifPresent(opened -> ModelFocus.of(page.getWorkbenchWindow())
                            .select(Models.elements(opened.model().network()).stream()
                                    .filter(element -> element.getId().equals(selectedId))
                                    .toList()));
        }
    }
}

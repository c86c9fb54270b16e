package org.erlux.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.erlux.model.Network;
import org.erlux.ui.Dialogs;
import org.erlux.ui.UnsavedModel;

/** Opens models in the built-in editor. */
public final class ModelEditors {
    /** The editor's id. */
    public static final String ID = UnsavedModel.EDITOR;

    private ModelEditors() {}

    /** Opens a file, or shows the editor that has it open. A file that cannot be read is explained in a dialog. */
    public static Optional<IEditorPart> open(IWorkbenchPage page, Path file) {
        for (IEditorReference open : page.getEditorReferences()) {
            if (open.getEditor(false) instanceof ModelEditor editor
                    && editor.document().isAt(file)) {
                page.activate(editor);
                return Optional.of(editor);
            }
        }
        try {
            Document document = Document.load(file);
            RecentFiles.add(file);
            return Optional.of(open(page, document));
        } catch (IOException unreadable) {
            Dialogs.error("Open", unreadable.getMessage());
            return Optional.empty();
        }
    }

    /**
     * Opens a model that has no file yet.
     *
     * @param worthSaving whether closing it unchanged would lose work, as with an import but not with a template
     */
    public static IEditorPart openNew(IWorkbenchPage page, Network model, boolean worthSaving) {
        return open(page, new Document(model, null, worthSaving));
    }

    /** Offers back, one by one, the models that were unsaved when an earlier workbench ended without closing them. */
    public static void offerRecovery(IWorkbenchPage page) {
        Recovery.offer(document -> {
            open(page, document);
            // The file may have been opened at the start as well, and two editors on it would mislead.
            for (IEditorReference other : page.getEditorReferences()) {
                if (other.getEditor(false) instanceof ModelEditor editor
                        && !editor.isDirty()
                        && document.file().filter(editor.document()::isAt).isPresent()) {
                    page.closeEditor(editor, false);
                }
            }
        });
    }

    private static IEditorPart open(IWorkbenchPage page, Document document) {
        try {
            return page.openEditor(new ModelInput(document), ID);
        } catch (PartInitException missing) {
            throw new IllegalStateException("The editor is not installed", missing);
        }
    }
}

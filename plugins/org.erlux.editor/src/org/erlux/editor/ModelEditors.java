package org.erlux.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.erlux.model.Network;
import org.erlux.ui.UnsavedModel;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.file.Holders;
import org.erlux.ui.file.Recovery;
import org.erlux.ui.file.SiriusEditor;

/** Opens models: in the built-in editor, unless Sirius is asked for or has the file. */
public final class ModelEditors {
    /** The editor's id. */
    public static final String ID = UnsavedModel.EDITOR;

    private ModelEditors() {}

    /** Opens a file, or shows the editor that has it open. A file that cannot be read is explained in a dialog. */
    public static Optional<IEditorPart> open(IWorkbenchPage page, Path file) {
        return open(page, file, SiriusEditor.isPreferred());
    }

    /** The same, in the editor of choice. The built-in one takes a file that Sirius cannot. */
    public static Optional<IEditorPart> open(IWorkbenchPage page, Path file, boolean inSirius) {
        Optional<IEditorPart> holder = Holders.of(file).stream().findFirst();
        if (holder.isPresent()) {
            return holder.map(Holders::show);
        }
        try {
            Document document = Document.load(file);
            RecentFiles.add(file);
            return (inSirius ? SiriusEditor.installed() : Optional.<SiriusEditor>empty())
                    .flatMap(sirius -> sirius.open(page, file))
                    .or(() -> Optional.of(open(page, document)));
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
        Recovery.offer(file -> true, draft -> {
            List<IEditorPart> holders = draft.file() == null ? List.of() : Holders.of(draft.file());
            boolean inSirius = holders.isEmpty() ? draft.inSirius() : !Holders.isBuiltIn(holders.get(0));
            if (!inSirius
                    || SiriusEditor.installed()
                            .filter(sirius -> sirius.restore(page, draft))
                            .isEmpty()) {
                open(page, Document.restore(draft));
                // The file may have been opened at the start as well, and two editors on it would mislead.
                Holders.closeSaved(holders.stream());
            }
            return true;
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

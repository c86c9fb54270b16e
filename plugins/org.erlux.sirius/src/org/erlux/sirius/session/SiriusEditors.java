package org.erlux.sirius.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.erlux.diagram.Diagram;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.file.FileErrors;
import org.erlux.model.file.ModelFiles;
import org.erlux.sirius.face.Sirius;
import org.erlux.ui.OpenModel;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.file.Draft;
import org.erlux.ui.file.SiriusEditor;

/** Opens and closes models in Sirius. */
public final class SiriusEditors implements SiriusEditor {
    public static final String TITLE = "Open in Sirius";

    @Override
    public Optional<IEditorPart> open(IWorkbenchPage page, Path file) {
        return open(page, file, null);
    }

    /**
     * Opens a file, or explains in a dialog why not.
     *
     * @param switchId the switch to show; null for the whole
     */
    public static Optional<IEditorPart> open(IWorkbenchPage page, Path file, String switchId) {
        Optional<String> objection = Sirius.objection();
        if (objection.isPresent()) {
            Dialogs.error(TITLE, objection.get());
            return Optional.empty();
        }
        try {
            // Sirius would only log why a file cannot be read.
            ModelFiles.load(file);
            return Optional.ofNullable(show(WorkspaceFiles.of(file.toRealPath()), switchId));
        } catch (CoreException | IOException failure) {
            Dialogs.error(TITLE, failure instanceof IOException io ? FileErrors.cause(io) : failure.getMessage());
            return Optional.empty();
        }
    }

    @Override
    public boolean restore(IWorkbenchPage page, Draft draft) {
        Optional<KeptFile> kept = Optional.ofNullable(draft.file())
                .filter(Files::exists)
                .flatMap(file -> open(page, file))
                .flatMap(Custody::fileOf)
                .filter(file -> !file.isDirty());
        try {
            if (kept.isPresent()) {
                kept.get().replace(draft.network(), draft.stamp(), true);
            }
            return kept.isPresent();
        } catch (IOException unfit) {
            Dialogs.error("Unsaved Work", unfit.getMessage());
            return false;
        }
    }

    @Override
    public boolean close(OpenModel model, boolean askToSave) {
        Optional<Session> session = Session.of(model.network());
        if (session.isEmpty()) {
            return true;
        }
        List<IEditorPart> editors = session.get().editors().stream()
                .filter(editor -> Custody.fileOf(editor)
                        .filter(file -> file.network() == model.network())
                        .isPresent())
                .toList();
        for (IWorkbenchPage page : editors.stream()
                .map(editor -> editor.getSite().getPage())
                .distinct()
                .toList()) {
            IEditorReference[] tabs = Stream.of(page.getEditorReferences())
                    .filter(tab -> tab.getEditor(false) != null && editors.contains(tab.getEditor(false)))
                    .toArray(IEditorReference[]::new);
            if (!page.closeEditors(tabs, askToSave)) {
                return false;
            }
        }
        Custody.of(session.get()).ifPresent(Custody::editorClosed);
        return true;
    }

    private static IEditorPart show(WorkspaceFiles files, String switchId) throws CoreException, IOException {
        files.refresh();
        Session session;
        try {
            session = Session.open(files.representations());
        } catch (RuntimeException unreadable) {
            throw new IOException(
                    files.representations().getLocation().toOSString() + " cannot be read: " + unreadable.getMessage()
                            + "\n\nIt holds only the diagrams. Move it away to have them drawn afresh.",
                    unreadable);
        }
        boolean first = session.editors().isEmpty() && !session.isDirty() || session.isEmpty();
        Network network = session.add(files.model());
        Element subject = network.getSwitches().stream()
                .filter(node -> node.getId().equals(switchId))
                .map(Element.class::cast)
                .findFirst()
                .orElse(Diagram.overviewOf(network));

        IEditorPart editor = session.showDiagram(subject);
        if (first) {
            session.startAfresh(true);
        }
        return editor;
    }
}

package org.erlux.sirius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.erlux.diagram.Diagram;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.file.FileErrors;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.erlux.sirius.face.Sirius;
import org.erlux.ui.Dialogs;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.Typing;

/** Goes from a model file, or from the built-in editor, to an open Sirius diagram in one step. */
public final class OpenInSiriusHandler extends AbstractHandler {
    private static final String TITLE = "Open in Sirius";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        Optional<String> objection = Sirius.objection();
        if (objection.isPresent()) {
            Dialogs.error(TITLE, objection.get());
            return null;
        }
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        IFile selected =
                Adapters.adapt(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class);
        try {
            if (selected != null && ModelFiles.EXTENSION.equals(selected.getFileExtension())) {
                open(page, Path.of(selected.getLocationURI()), null);
            } else {
                takeOver(page, ModelFocus.of(page.getWorkbenchWindow()));
            }
        } catch (CoreException | IOException failure) {
            Dialogs.error(TITLE, failure instanceof IOException io ? FileErrors.cause(io) : failure.getMessage());
        }
        return null;
    }

    /** Sirius reads the file, so that is saved first; and the built-in editor closes, so that one editor has it. */
    private static void takeOver(IWorkbenchPage page, ModelFocus focus) throws CoreException, IOException {
        Typing.commit();
        IEditorPart editor = page.getActiveEditor();
        OpenModel model = focus.model().orElse(null);
        if (model == null) {
            return;
        }
        Switch selected = Models.enclosing(focus.selection().get(0), Switch.class);
        if (editor.isDirty() || model.file().isEmpty()) {
            if (Dialogs.ask(TITLE, "Sirius works on the model's file. Save it now?", "Save", "Cancel") != 0) {
                return;
            }
            editor.doSave(new NullProgressMonitor());
        }
        if (!editor.isDirty() && model.file().isPresent()) {
            open(page, model.file().get(), selected == null ? null : selected.getId());
            page.closeEditor(editor, false);
        }
    }

    private static void open(IWorkbenchPage page, Path file, String switchId) throws CoreException, IOException {
        // Sirius would only log why a file cannot be read.
        ModelFiles.load(file);
        WorkspaceFiles files = WorkspaceFiles.of(file);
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
        boolean fresh = session.isEmpty();
        Network network = session.add(files.model());
        Element subject = network.getSwitches().stream()
                .filter(node -> node.getId().equals(switchId))
                .map(Element.class::cast)
                .findFirst()
                .orElse(Diagram.overviewOf(network));
        session.showDiagram(subject);
        if (fresh) {
            session.saveAsStart();
        }
        if (files.areLinked()) {
            LinkedSession.keep(page, session, files);
        }
    }
}

package org.erlux.sirius.session;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.URIHandler;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.sirius.face.Saving.ResourceStatus;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.Typing;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.file.EditedFile;
import org.erlux.ui.file.Recovery;

/** A model's file in a Sirius session: watched, drafted and saved as the built-in editor does it. */
final class KeptFile implements EditedFile {
    private final Custody custody;
    private final Session session;
    private final Resource resource;
    private final IFile inWorkspace;
    private final Path path;
    private final Recovery recovery = new Recovery(this, true);
    private volatile String stamp;
    private List<Object> drafted = List.of();
    private boolean asking;

    KeptFile(Custody custody, Session session, Resource resource, IFile inWorkspace) {
        this.custody = custody;
        this.session = session;
        this.resource = resource;
        this.inWorkspace = inWorkspace;
        this.path = inWorkspace.getLocation().toPath();
        this.stamp = EditedFile.stampOf(path);
    }

    Resource resource() {
        return resource;
    }

    Path path() {
        return path;
    }

    Network network() {
        return (Network) resource.getContents().get(0);
    }

    @Override
    public OpenModel model() {
        return OpenModel.of(network());
    }

    @Override
    public Optional<Path> file() {
        return Optional.of(path);
    }

    @Override
    public boolean isDirty() {
        return resource.isModified() && !resource.getContents().isEmpty();
    }

    @Override
    public String stamp() {
        return stamp;
    }

    /** Whether the file's project has been renamed or deleted. Before closing one, Eclipse asks. */
    boolean hasLostItsProject() {
        return !inWorkspace.getProject().exists();
    }

    /** Brings the draft up to date, and follows a change on disk. */
    void tend() {
        List<Object> state = isDirty() ? List.of(model(), model().revision(), stamp) : List.of();
        if (!state.equals(drafted)) {
            drafted = state;
            recovery.schedule();
        }
        if (!asking && isChangedOnDisk()) {
            asking = true;
            try {
                followDisk();
            } finally {
                asking = false;
            }
        }
    }

    private void followDisk() {
        String name = path.getFileName().toString();
        Typing.commit();
        if (!Files.exists(path)) {
            keepMine();
            StatusLine.show(name + " has been removed from the disk. Save to write it again.");
        } else if (!isDirty() || wantsReload(name)) {
            reload(name);
        } else {
            keepMine();
        }
    }

    /** The question comes unasked, perhaps in the middle of typing, so Return must lose nothing. */
    private static boolean wantsReload(String name) {
        String question = name + " has been changed on disk. Reloading drops what is unsaved here, and Undo cannot"
                + " bring it back. If you keep yours, Save will replace the version on disk.";
        return Dialogs.ask("Changed on Disk", question, "Keep Mine", "Reload") == 1;
    }

    private void reload(String name) {
        try {
            // Taken first, so that a change made during the reading is noticed afterwards.
            String version = EditedFile.stampOf(path);
            Network next = ModelFiles.load(path);
            if (session.hasNewerDiagramsOnDisk() && !session.editors().isEmpty()) {
                reopen();
            } else {
                replace(next, version, false);
            }
            StatusLine.show(name + " was changed on disk, and has been reloaded.");
        } catch (IOException unreadable) {
            keepMine();
            Dialogs.error(
                    "Changed on Disk",
                    "The file has been changed on disk, and the model here is kept. " + unreadable.getMessage());
        }
    }

    /** Both files are new, as after a checkout. Reloading the model alone would write the old diagrams over the new. */
    private void reopen() {
        IEditorPart editor = session.editors().get(0);
        IWorkbenchPage page = editor.getSite().getPage();
        String shown = Session.subjectOf(editor)
                .map(subject -> ((Element) subject).getId())
                .orElse(null);
        new SiriusEditors().close(model(), false);
        SiriusEditors.open(page, path, shown);
    }

    /** Goes on with the model as it is here, whatever has become of the file. */
    void keepMine() {
        stamp = EditedFile.stampOf(path);
        session.markUnsaved(resource);
    }

    /**
     * Puts another model in this one's place, with nothing to undo. Sirius reads it as if from the file, and so joins
     * the diagrams to it by the ids.
     *
     * @param version that of the file which the model is, or is based on
     */
    void replace(Network next, String version, boolean unsaved) throws IOException {
        boolean maySave = session.isLinked() || !session.isDirty();
        byte[] content = ModelFiles.toBytes(next);
        URIHandler standIn = new URIHandlerImpl() {
            @Override
            public boolean canHandle(URI uri) {
                return uri.equals(resource.getURI());
            }

            @Override
            public InputStream createInputStream(URI uri, Map<?, ?> options) {
                return new ByteArrayInputStream(content);
            }
        };
        List<URIHandler> handlers = resource.getResourceSet().getURIConverter().getURIHandlers();
        handlers.add(0, standIn);
        try {
            session.tell(resource, ResourceStatus.CHANGES_CANCELED);
        } finally {
            handlers.remove(standIn);
        }
        stamp = version;
        resource.setModified(false);
        custody.closeOrphans(
                session.editors().stream()
                        .filter(editor -> Session.subjectOf(editor).isEmpty())
                        .toList(),
                network());
        if (unsaved) {
            session.markUnsaved(resource);
        }
        session.startAfresh(maySave);
        if (ModelFocus.current().model().isEmpty()) {
            ModelFocus.current().select(List.of(network()));
        }
    }

    void save() throws IOException {
        if (isChangedOnDisk() && Files.exists(path)) {
            throw new IOException(path + " has just been changed on disk.");
        }
        write(path);
        stamp = EditedFile.stampOf(path);
        resource.setModified(false);
        try {
            inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
        } catch (CoreException stale) {
            ILog.get().log(stale.getStatus());
        }
    }

    /** Removes the draft, once the user has saved the work or given it up. */
    void release() {
        recovery.discard();
    }
}

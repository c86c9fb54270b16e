package org.erlux.sirius.session;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.erlux.model.Network;
import org.erlux.sirius.face.Saving.Reaction;
import org.erlux.sirius.face.Saving.ReloadingPolicy;
import org.erlux.sirius.face.Saving.ResourceStatus;
import org.erlux.sirius.face.Saving.SavingPolicy;
import org.erlux.sirius.face.Sessions.SiriusSession;
import org.erlux.ui.Background;
import org.erlux.ui.StatusLine;
import org.erlux.ui.UnsavedModel;
import org.erlux.ui.file.EditedFile;

/**
 * Takes the Erlux models of a session out of Sirius's care. Sirius would save them in place and without the figures
 * that are shown, only log a failure, and drop edits when a file changes or goes. Other files stay Sirius's.
 */
final class Custody {
    private static final int PERIOD_MILLIS = 500;
    private static final Map<Session, Custody> ALL = new ConcurrentHashMap<>();

    private final Session session;
    private final Map<Resource, KeptFile> files = new ConcurrentHashMap<>();
    private final SavingPolicy siriusSaving;
    private final ReloadingPolicy siriusReloading;
    private volatile boolean saving;
    private boolean replacing;

    /** Whether the session ends because the user has closed its editors, and so has been asked about saving. */
    private volatile boolean givenUp;

    private Custody(Session session) {
        this.session = session;
        this.siriusSaving = session.peer().getSavingPolicy();
        this.siriusReloading = session.peer().getReloadingPolicy();
    }

    static Custody take(Session session) {
        Custody custody = new Custody(session);
        ALL.put(session, custody);
        session.peer().setSavingPolicy(custody::save);
        session.peer().setReloadingPolicy(custody::react);
        custody.files();
        Background.onUiThread(custody::tend);
        return custody;
    }

    static Optional<Custody> of(Session session) {
        return Optional.ofNullable(ALL.get(session));
    }

    /** The file of the model that a Sirius editor shows. */
    static Optional<KeptFile> fileOf(IEditorPart editor) {
        return ALL.values().stream()
                .filter(custody -> custody.session.editors().contains(editor))
                .flatMap(custody -> {
                    Resource shown =
                            Session.subjectOf(editor).map(EObject::eResource).orElse(null);
                    List<KeptFile> kept = custody.files();
                    // An editor whose subject has gone still belongs to the one model of a linked session.
                    boolean orphan = shown == null && custody.session.isLinked() && kept.size() == 1;
                    return kept.stream().filter(file -> orphan || file.resource() == shown);
                })
                .findFirst();
    }

    static void releaseAll() {
        ALL.values().forEach(custody -> custody.files.values().forEach(KeptFile::release));
    }

    List<KeptFile> files() {
        if (session.isOpen()) {
            for (Resource resource : session.peer().getSemanticResources()) {
                if (resource.getURI().isPlatformResource()
                        && resource.getContents().stream().anyMatch(Network.class::isInstance)) {
                    files.computeIfAbsent(
                            resource, added -> new KeptFile(this, session, added, WorkspaceFiles.fileOf(added)));
                }
            }
        }
        return List.copyOf(files.values());
    }

    /** A linked session ends with its last editor. */
    void editorClosed() {
        if (!replacing
                && session.isOpen()
                && session.isLinked()
                && session.editors().isEmpty()) {
            givenUp = true;
            session.close();
        }
    }

    /**
     * Closes editors whose subjects have gone. The network takes the place of the last, so that the edits and Undo live
     * on. It must open second, since Sirius cannot open a diagram while the active one has no subject.
     */
    void closeOrphans(List<IEditorPart> orphans, Network network) {
        replacing = true;
        try {
            orphans.forEach(editor -> editor.getSite().getPage().closeEditor(editor, false));
            if (!orphans.isEmpty()
                    && session.editors().stream()
                            .allMatch(editor -> Session.subjectOf(editor).isEmpty())) {
                session.showDiagram(network);
            }
        } finally {
            replacing = false;
        }
    }

    /** Unsaved work goes to the built-in editor if Sirius closes the session unasked, as when its project goes. */
    void end() {
        ALL.remove(session);
        Unrecorded.forget(session);
        for (KeptFile file : files.values()) {
            Optional<Network> rescued = Optional.of(file)
                    .filter(kept -> kept.isDirty() && !givenUp && (session.isLinked() || kept.hasLostItsProject()))
                    .map(kept -> kept.model().findings().copy());
            Background.onUiThread(() -> {
                rescued.ifPresent(network -> {
                    UnsavedModel.open(
                            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(), network);
                    StatusLine.show("Sirius has closed " + file.path() + ". What was unsaved is here.");
                });
                file.release();
            });
        }
    }

    private void tend() {
        if (ALL.containsKey(session)) {
            Display.getCurrent().timerExec(PERIOD_MILLIS, this::tend);
            List<Resource> present = session.peer().getSemanticResources();
            for (KeptFile file : files()) {
                if (!present.contains(file.resource())) {
                    files.remove(file.resource()).release();
                } else if (!saving) {
                    file.tend();
                }
            }
        }
    }

    private List<Resource> save(Iterable<Resource> resources, Map<?, ?> options, IProgressMonitor monitor) {
        if (session.isLinked() && Display.getCurrent() == null) {
            // Sirius saves unasked, in a job, when something changes while no editor is open.
            return null;
        }
        List<Resource> rest = new ArrayList<>();
        resources.forEach(rest::add);
        List<Resource> saved = new ArrayList<>();
        saving = true;
        try {
            for (KeptFile file : files()) {
                if (rest.remove(file.resource()) && file.isDirty()) {
                    file.save();
                    saved.add(file.resource());
                }
            }
            saved.addAll(siriusSaving.save(rest, options, monitor));
            return saved;
        } catch (IOException failure) {
            monitor.setCanceled(true);
            Background.onUiThread(() -> EditedFile.explain(failure));
            return null;
        } finally {
            saving = false;
        }
    }

    /** A model's file is watched by {@link KeptFile}. Linked diagrams are not worth an edit, or the undo history. */
    private List<Reaction> react(SiriusSession peer, Resource resource, ResourceStatus status) {
        if (status == ResourceStatus.CHANGES_CANCELED) {
            return List.of(Reaction.RELOAD);
        }
        return files.containsKey(resource) || session.isLinked()
                ? List.of()
                : siriusReloading.getActions(peer, resource, status);
    }
}

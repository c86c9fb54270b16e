package org.erlux.sirius.session;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.IEditorPart;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.sirius.face.Representations.CreateRepresentationCommand;
import org.erlux.sirius.face.Representations.Description;
import org.erlux.sirius.face.Representations.Descriptor;
import org.erlux.sirius.face.Representations.DialectEditor;
import org.erlux.sirius.face.Representations.DialectManager;
import org.erlux.sirius.face.Representations.DialectUiManager;
import org.erlux.sirius.face.Representations.Interpreters;
import org.erlux.sirius.face.Representations.Representation;
import org.erlux.sirius.face.Representations.SemanticDecorator;
import org.erlux.sirius.face.Saving.ResourceStatus;
import org.erlux.sirius.face.Saving.SessionStatus;
import org.erlux.sirius.face.Saving.StatusChange;
import org.erlux.sirius.face.Saving.SyncClient;
import org.erlux.sirius.face.Sessions.AddSemanticResourceCommand;
import org.erlux.sirius.face.Sessions.EditingSession;
import org.erlux.sirius.face.Sessions.SessionManager;
import org.erlux.sirius.face.Sessions.SessionUiManager;
import org.erlux.sirius.face.Sessions.SiriusSession;
import org.erlux.sirius.face.Sessions.UserSession;
import org.erlux.sirius.face.Sessions.Viewpoint;
import org.erlux.sirius.face.Sirius;
import org.erlux.sirius.face.Transactions.InternalDomain;
import org.erlux.sirius.face.Transactions.Transaction;
import org.erlux.sirius.layout.Placement;

/** A Sirius session: a representations file, the models that it shows, and their undo history. */
public record Session(SiriusSession peer) {
    private static final String VIEWPOINT = "erlux";
    private static final IProgressMonitor QUIET = new NullProgressMonitor();

    /** Opens the session of a representations file, which is made if it is missing or empty. */
    static Session open(IFile representations) {
        Session session = new Session(manager().getSession(uriOf(representations), QUIET));
        if (!session.isOpen()) {
            session.peer.open(QUIET);
        }
        return session;
    }

    /** The session that has a part of a model; empty if the built-in editor has it. */
    public static Optional<Session> of(EObject object) {
        return manager().getSession(object).map(Session::new);
    }

    boolean isOpen() {
        return peer.isOpen();
    }

    boolean isEmpty() {
        return peer.getSemanticResources().isEmpty();
    }

    EditingDomain domain() {
        return peer.getTransactionalEditingDomain().unwrap(EditingDomain.class);
    }

    /** Brings a model and the viewpoint into the session, unless they are there. */
    Network add(IFile model) {
        URI uri = uriOf(model);
        if (peer.getSemanticResources().stream()
                .noneMatch(resource -> resource.getURI().equals(uri))) {
            execute(Sirius.statics(AddSemanticResourceCommand.class).of(peer, uri, QUIET));
        }
        if (viewpoints().stream().noneMatch(viewpoint -> VIEWPOINT.equals(viewpoint.getName()))) {
            Sirius.statics(UserSession.class).of(peer).selectViewpoint(VIEWPOINT);
        }
        return (Network)
                domain().getResourceSet().getResource(uri, true).getContents().get(0);
    }

    /** Opens the diagram of a switch or a network. */
    public IEditorPart showDiagram(Element subject) {
        return show(subject, subject instanceof Network ? "network" : "switch");
    }

    /**
     * Opens the editor of a representation, which is made if there is none.
     *
     * @param kind the id of its description in the viewpoint
     */
    public IEditorPart show(Element subject, String kind) {
        boolean maySave = !isDirty() && !hasNewerDiagramsOnDisk();
        IEditorPart editor = Unrecorded.get(
                this,
                () -> Sirius.statics(DialectUiManager.class)
                        .instance()
                        .openEditor(peer, prepare(subject, kind), QUIET));
        if (maySave) {
            saveDiagramsAlone();
        }
        return editor;
    }

    private Representation prepare(Element subject, String kind) {
        if (find(subject, kind).isEmpty()) {
            Description description = dialects().getAvailableRepresentationDescriptions(viewpoints(), subject).stream()
                    .filter(candidate -> kind.equals(candidate.getName()))
                    .findFirst()
                    .orElseThrow();
            String title = Sirius.statics(Interpreters.class)
                    .getInterpreter(subject)
                    .evaluateString(subject, description.getTitleExpression());
            execute(Sirius.statics(CreateRepresentationCommand.class).of(peer, description, subject, title, QUIET));
        }
        return find(subject, kind).orElseThrow();
    }

    /** Every representation in the session, of whatever viewpoint. */
    List<EObject> representations() {
        return dialects().getAllLoadedRepresentations(peer);
    }

    /** The part of a model that an editor shows; empty if that has gone. */
    public static Optional<EObject> subjectOf(IEditorPart editor) {
        return Sirius.view(editor, DialectEditor.class)
                .flatMap(DialectEditor::getRepresentation)
                .filter(representation -> representation.unwrap(EObject.class).eResource() != null)
                .flatMap(representation -> Sirius.view(representation, SemanticDecorator.class))
                .map(SemanticDecorator::getTarget)
                .filter(subject -> subject.eResource() != null);
    }

    /** Whether the files are in the workspace only for Sirius's sake, so that no Model Explorer looks after them. */
    boolean isLinked() {
        return peer.getSessionResource() != null
                && WorkspaceFiles.isLink(peer.getSessionResource().getURI());
    }

    boolean isDirty() {
        return isOpen() && peer.getStatus() == SessionStatus.DIRTY;
    }

    /** Whether somebody else has written the linked representations file. */
    boolean hasNewerDiagramsOnDisk() {
        IFile representations = WorkspaceFiles.fileOf(peer.getSessionResource());
        return isLinked()
                && !representations.isSynchronized(IResource.DEPTH_ZERO)
                && Files.exists(representations.getLocation().toPath());
    }

    void save() {
        if (isLinked()) {
            WorkspaceFiles.makeWritable(WorkspaceFiles.fileOf(peer.getSessionResource()));
        }
        peer.save(new NullProgressMonitor());
    }

    /**
     * Brings the diagrams up to the models as they have been read, and makes that the state from which undo starts.
     *
     * @param maySave whether the diagrams hold nothing that the user may yet want to give up
     */
    void startAfresh(boolean maySave) {
        refreshEditors();
        followPositions();
        domain().getCommandStack().flush();
        Unrecorded.forget(this);
        if (maySave) {
            saveDiagramsAlone();
        }
    }

    /** What Sirius has only drawn from the saved models is no work of the user's, to be marked as unsaved. */
    private void saveDiagramsAlone() {
        if (isDirty() && peer.getSemanticResources().stream().noneMatch(Resource::isModified)) {
            save();
        }
    }

    /** Things may have been moved in the built-in editor since the diagrams were saved. */
    void followPositions() {
        Command command = Placement.afterLoading(representations());
        if (command != null) {
            Unrecorded.get(this, () -> {
                execute(command);
                return command;
            });
        }
    }

    void markUnsaved(Resource resource) {
        resource.setModified(true);
        tell(resource, ResourceStatus.CHANGED);
    }

    /** Has Sirius act as on a new status of one of its files. */
    void tell(Resource resource, ResourceStatus status) {
        Sirius.view(peer, SyncClient.class)
                .orElseThrow()
                .statusesChanged(
                        List.of(Sirius.statics(StatusChange.class).of(resource, status, ResourceStatus.UNKNOWN)));
    }

    public List<IEditorPart> editors() {
        return Sirius.statics(SessionUiManager.class)
                .instance()
                .getUISession(peer)
                .map(EditingSession::getEditors)
                .orElse(List.of());
    }

    /** Has the open diagrams and tables read the results again, with no step to undo. */
    public void refreshEditors() {
        Transaction transaction = Sirius.view(domain(), InternalDomain.class)
                .orElseThrow()
                .startTransaction(
                        false, Map.of(Sirius.statics(Transaction.class).noUndo(), true));
        try {
            for (IEditorPart editor : editors()) {
                Sirius.view(editor, DialectEditor.class)
                        .flatMap(DialectEditor::getRepresentation)
                        .ifPresent(representation -> dialects().refresh(representation, QUIET));
            }
        } finally {
            transaction.commit();
        }
    }

    void close() {
        peer.close(QUIET);
    }

    List<Descriptor> descriptorsOf(Element subject) {
        return dialects().getRepresentationDescriptors(subject, peer);
    }

    private Optional<Representation> find(Element subject, String kind) {
        return descriptorsOf(subject).stream()
                .filter(descriptor -> kind.equals(descriptor.getDescription().getName()))
                .map(Descriptor::getRepresentation)
                .findFirst();
    }

    private List<Viewpoint> viewpoints() {
        return peer.getSelectedViewpoints(false);
    }

    private void execute(Command command) {
        domain().getCommandStack().execute(command);
    }

    private static SessionManager manager() {
        return Sirius.statics(SessionManager.class).instance();
    }

    private static DialectManager dialects() {
        return Sirius.statics(DialectManager.class).instance();
    }

    private static URI uriOf(IFile file) {
        return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    }
}

package org.erlux.sirius;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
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

/** A Sirius session: a representations file, the models that it shows, and their undo history. */
record Session(SiriusSession peer) {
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
    static Optional<Session> of(EObject object) {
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
    void showDiagram(Element subject) {
        show(subject, subject instanceof Network ? "network" : "switch");
    }

    void showTable(Network network) {
        show(network, "losses");
    }

    /**
     * Opens the editor of a representation, which is made if there is none.
     *
     * @param kind the id of its description in the viewpoint
     */
    private void show(Element subject, String kind) {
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
        Sirius.statics(DialectUiManager.class)
                .instance()
                .openEditor(peer, find(subject, kind).orElseThrow(), QUIET);
    }

    /** Every representation in the session, of whatever viewpoint. */
    List<EObject> representations() {
        return dialects().getAllLoadedRepresentations(peer);
    }

    /** Saves, and makes that the state from which undo starts. */
    void saveAsStart() {
        peer.save(QUIET);
        domain().getCommandStack().flush();
    }

    List<IEditorPart> editors() {
        return Sirius.statics(SessionUiManager.class)
                .instance()
                .getUISession(peer)
                .map(EditingSession::getEditors)
                .orElse(List.of());
    }

    /** Has the open diagrams and tables read the results again, with no step to undo. */
    void refreshEditors() {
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

    private Optional<Representation> find(Element subject, String kind) {
        return dialects().getRepresentationDescriptors(subject, peer).stream()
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

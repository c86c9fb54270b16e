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
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.IEditorPart;
import org.erlux.model.Element;
import org.erlux.model.Network;

/** A Sirius session: a representations file, the models that it shows, and their undo history. */
record Session(Foreign peer) {
    private static final String VIEWPOINT = "erlux";
    private static final IProgressMonitor QUIET = new NullProgressMonitor();

    /** Opens the session of a representations file, which is made if it is missing or empty. */
    static Session open(IFile representations) {
        Session session = new Session(manager().call("getSession", uriOf(representations), QUIET));
        if (!session.isOpen()) {
            session.peer.call("open", QUIET);
        }
        return session;
    }

    /** The session that has a part of a model; empty if the built-in editor has it. */
    static Optional<Session> of(EObject object) {
        return Optional.of(manager().call("getSession", object))
                .filter(peer -> peer.value() != null)
                .map(Session::new);
    }

    boolean isOpen() {
        return peer.call("isOpen").as(Boolean.class);
    }

    boolean isEmpty() {
        return peer.call("getSemanticResources").elements().isEmpty();
    }

    EditingDomain domain() {
        return peer.call("getTransactionalEditingDomain").as(EditingDomain.class);
    }

    /** Brings a model and the viewpoint into the session, unless they are there. */
    Network add(IFile model) {
        URI uri = uriOf(model);
        if (peer.call("getSemanticResources").elements().stream()
                .noneMatch(resource -> resource.as(Resource.class).getURI().equals(uri))) {
            execute(Sirius.core("tools.api.command.semantic.AddSemanticResourceCommand")
                    .create(peer, uri, QUIET));
        }
        if (viewpoints().stream().noneMatch(viewpoint -> VIEWPOINT.equals(nameOf(viewpoint)))) {
            Sirius.ui("business.api.session.UserSession").create(peer).call("selectViewpoint", VIEWPOINT);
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
            Foreign description = dialects()
                    .call("getAvailableRepresentationDescriptions", peer.call("getSelectedViewpoints", false), subject)
                    .elements()
                    .stream()
                    .filter(candidate -> kind.equals(nameOf(candidate)))
                    .findFirst()
                    .orElseThrow();
            String title = Sirius.core("tools.api.interpreter.InterpreterUtil")
                    .call("getInterpreter", subject)
                    .call("evaluateString", subject, description.call("getTitleExpression"))
                    .as(String.class);
            execute(Sirius.core("business.api.dialect.command.CreateRepresentationCommand")
                    .create(peer, description, subject, title, QUIET));
        }
        Sirius.ui("business.api.dialect.DialectUIManager")
                .constant("INSTANCE")
                .call("openEditor", peer, find(subject, kind).orElseThrow(), QUIET);
    }

    /** Every representation in the session, of whatever viewpoint. */
    List<EObject> representations() {
        return dialects().call("getAllLoadedRepresentations", peer).elements(EObject.class);
    }

    /** Saves, and makes that the state from which undo starts. */
    void saveAsStart() {
        peer.call("save", QUIET);
        domain().getCommandStack().flush();
    }

    List<IEditorPart> editors() {
        Foreign editing = Sirius.ui("business.api.session.SessionUIManager")
                .constant("INSTANCE")
                .call("getUISession", peer);
        return editing.value() == null ? List.of() : editing.call("getEditors").elements(IEditorPart.class);
    }

    /** Has the open diagrams and tables read the results again, with no step to undo. */
    void refreshEditors() {
        Object noUndo =
                Sirius.transaction("Transaction").constant("OPTION_NO_UNDO").value();
        Foreign transaction = new Foreign(domain()).call("startTransaction", false, Map.of(noUndo, true));
        try {
            editors().forEach(editor -> {
                Foreign representation = new Foreign(editor).call("getRepresentation");
                if (representation.value() != null) {
                    dialects().call("refresh", representation, QUIET);
                }
            });
        } finally {
            transaction.call("commit");
        }
    }

    void close() {
        peer.call("close", QUIET);
    }

    private Optional<Foreign> find(Element subject, String kind) {
        return dialects().call("getRepresentationDescriptors", subject, peer).elements().stream()
                .filter(descriptor -> kind.equals(nameOf(descriptor.call("getDescription"))))
                .map(descriptor -> descriptor.call("getRepresentation"))
                .findFirst();
    }

    private List<Foreign> viewpoints() {
        return peer.call("getSelectedViewpoints", false).elements();
    }

    private void execute(Foreign command) {
        domain().getCommandStack().execute(command.as(Command.class));
    }

    private static Foreign manager() {
        return Sirius.core("business.api.session.SessionManager").constant("INSTANCE");
    }

    private static Foreign dialects() {
        return Sirius.core("business.api.dialect.DialectManager").constant("INSTANCE");
    }

    private static String nameOf(Foreign described) {
        return described.call("getName").as(String.class);
    }

    private static URI uriOf(IFile file) {
        return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    }
}

package org.erlux.sirius.face;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.IEditorPart;
import org.erlux.sirius.mirror.Face;

/** Sirius's sessions and viewpoints. */
public final class Sessions {
    private Sessions() {}

    /** A representations file, the models that it shows, and their undo history. */
    @Face.Of("org.eclipse.sirius.business.api.session.Session")
    public interface SiriusSession extends Face {
        boolean isOpen();

        void open(IProgressMonitor monitor);

        void save(IProgressMonitor monitor);

        void close(IProgressMonitor monitor);

        Saving.SessionStatus getStatus();

        Resource getSessionResource();

        Saving.SavingPolicy getSavingPolicy();

        void setSavingPolicy(Saving.SavingPolicy policy);

        Saving.ReloadingPolicy getReloadingPolicy();

        void setReloadingPolicy(Saving.ReloadingPolicy policy);

        List<Resource> getSemanticResources();

        List<Viewpoint> getSelectedViewpoints(boolean includeReferenced);

        Transactions.TransactionalDomain getTransactionalEditingDomain();
    }

    /** Knows all sessions. */
    @Face.Of("org.eclipse.sirius.business.api.session.SessionManager")
    public interface SessionManager extends Face {
        @Constant("INSTANCE")
        SessionManager instance();

        SiriusSession getSession(URI representations, IProgressMonitor monitor);

        Optional<SiriusSession> getSession(EObject semanticObject);
    }

    /** Hears of what happens to any session. */
    @Face.Callback
    @Face.Of("org.eclipse.sirius.business.api.session.SessionManagerListener")
    public interface SessionManagerListener extends Face {
        void notify(SiriusSession session, int event);

        default void notifyAddSession(SiriusSession session) {}

        default void notifyRemoveSession(SiriusSession session) {}

        default void viewpointSelected(Viewpoint viewpoint) {}

        default void viewpointDeselected(Viewpoint viewpoint) {}
    }

    /** The numbers of a session's events. */
    @Face.Of("org.eclipse.sirius.business.api.session.SessionListener")
    public interface SessionEvents extends Face {
        @Constant("OPENED")
        int opened();

        @Constant("REPLACED")
        int replaced();

        @Constant("CLOSING")
        int closing();
    }

    /** Knows the editors of each session. */
    @Face.Of("org.eclipse.sirius.ui.business.api.session.SessionUIManager")
    public interface SessionUiManager extends Face {
        @Constant("INSTANCE")
        SessionUiManager instance();

        Optional<EditingSession> getUISession(SiriusSession session);
    }

    /** The editors of one session. */
    @Face.Of("org.eclipse.sirius.ui.business.api.session.IEditingSession")
    public interface EditingSession extends Face {
        List<IEditorPart> getEditors();

        void attachEditor(Saving.SessionPart editor);

        boolean needToBeSavedOnClose(IEditorPart editor);
    }

    /** What a user can do to a session. */
    @Face.Of("org.eclipse.sirius.ui.business.api.session.UserSession")
    public interface UserSession extends Face {
        @New
        UserSession of(SiriusSession session);

        void selectViewpoint(String name);
    }

    /** Brings a model into a session. */
    @Face.Of("org.eclipse.sirius.tools.api.command.semantic.AddSemanticResourceCommand")
    public interface AddSemanticResourceCommand extends Face {
        @New
        Command of(SiriusSession session, URI model, IProgressMonitor monitor);
    }

    /** A set of diagrams and tables, as a description file defines it. */
    @Face.Of("org.eclipse.sirius.viewpoint.description.Viewpoint")
    public interface Viewpoint extends Face {
        String getName();
    }

    /** Knows all viewpoints. */
    @Face.Of("org.eclipse.sirius.business.api.componentization.ViewpointRegistry")
    public interface ViewpointRegistry extends Face {
        @Static
        ViewpointRegistry getInstance();

        List<Viewpoint> registerFromPlugin(String description);

        void disposeFromPlugin(Viewpoint viewpoint);
    }
}

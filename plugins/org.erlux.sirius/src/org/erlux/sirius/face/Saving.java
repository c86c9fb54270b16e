package org.erlux.sirius.face;

import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablesSource;
import org.erlux.sirius.face.Sessions.EditingSession;
import org.erlux.sirius.face.Sessions.SiriusSession;
import org.erlux.sirius.mirror.Face;

/** How Sirius saves, reloads and closes. */
public final class Saving {
    private Saving() {}

    /** Whether a session has unsaved changes. */
    @Face.Of("org.eclipse.sirius.business.api.session.SessionStatus")
    public enum SessionStatus {
        DIRTY,
        SYNC
    }

    /** Writes a session's files. */
    @Face.Callback
    @Face.Of("org.eclipse.sirius.business.api.session.SavingPolicy")
    public interface SavingPolicy extends Face {
        /** Gives those that it has written; null if it has failed. */
        List<Resource> save(Iterable<Resource> resources, Map<?, ?> options, IProgressMonitor monitor);
    }

    /** Decides what follows when a file changes on disk. */
    @Face.Callback
    @Face.Of("org.eclipse.sirius.business.api.session.ReloadingPolicy")
    public interface ReloadingPolicy extends Face {
        List<Reaction> getActions(SiriusSession session, Resource resource, ResourceStatus status);
    }

    /** What can follow. */
    @Face.Of("org.eclipse.sirius.business.api.session.ReloadingPolicy$Action")
    public enum Reaction {
        RELOAD,
        REMOVE,
        CLOSE_SESSION
    }

    /** How a resource stands to its file. */
    @Face.Of("org.eclipse.sirius.common.tools.api.resource.ResourceSetSync$ResourceStatus")
    public enum ResourceStatus {
        CHANGED,
        EXTERNAL_CHANGED,
        CONFLICTING_CHANGED,
        CONFLICTING_DELETED,
        DELETED,
        SYNC,
        CHANGES_CANCELED,
        UNKNOWN
    }

    /** A resource's new status. */
    @Face.Of("org.eclipse.sirius.common.tools.api.resource.ResourceSyncClient$ResourceStatusChange")
    public interface StatusChange extends Face {
        @New
        StatusChange of(Resource resource, ResourceStatus now, ResourceStatus before);
    }

    /** A session, as it hears of its resources. */
    @Face.Of("org.eclipse.sirius.common.tools.api.resource.ResourceSyncClient")
    public interface SyncClient extends Face {
        void statusesChanged(List<StatusChange> changes);
    }

    /** Makes what holds a session's editors. */
    @Face.Callback
    @Face.Of("org.eclipse.sirius.ui.business.api.session.factory.UISessionFactory")
    public interface UiSessionFactory extends Face {
        EditingSession createUISession(SiriusSession session);
    }

    /** Sirius's own factory. */
    @Face.Of("org.eclipse.sirius.ui.business.internal.session.factory.DefaultUISessionFactoryImpl")
    public interface DefaultUiSessionFactory extends Face {
        @New
        UiSessionFactory create();
    }

    /** The part of an editing session that Erlux takes over. */
    @Face.Decorator
    @Face.Of("org.eclipse.sirius.ui.business.api.session.IEditingSession")
    public interface ClosingRules extends Face, ISaveablesSource {
        void attachEditor(SessionPart editor);

        /** Whether Sirius is to ask about saving, in place of Eclipse. */
        boolean needToBeSavedOnClose(IEditorPart editor);
    }

    /** Any editor of a session. */
    @Face.Of("org.eclipse.sirius.ui.business.api.editor.ISiriusEditor")
    public interface SessionPart extends Face {}

    /** Gives an editor's messages to the user. */
    @Face.Callback
    @Face.Of("org.eclipse.sirius.ui.business.api.dialect.DialectEditorDialogFactory")
    public interface EditorMessages extends Face {
        /** Called when the editor's subject has gone, just before it closes without saving. */
        void editorWillBeClosedInformationDialog(Shell parent);

        void informUserOfEvent(int severity, String message);
    }
}

package org.erlux.sirius.session;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.erlux.sirius.face.Saving.ClosingRules;
import org.erlux.sirius.face.Saving.DefaultUiSessionFactory;
import org.erlux.sirius.face.Saving.UiSessionFactory;
import org.erlux.sirius.face.Sessions.EditingSession;
import org.erlux.sirius.face.Sirius;
import org.erlux.ui.Background;
import org.erlux.ui.file.EditedFile;

/** Puts {@link SessionTabs} around each of Sirius's editing sessions, and lets their editors tell of their files. */
public final class SessionTabsFactory implements IExecutableExtensionFactory {
    private static final String POINT = "org.eclipse.sirius.ui.uiSessionFactory";
    private static final IWorkbenchListener AT_EXIT = new AtExit();

    static {
        Platform.getAdapterManager().registerAdapters(new EditorFiles(), IEditorPart.class);
    }

    @Override
    public Object create() throws CoreException {
        return Sirius.extension(UiSessionFactory.class, session -> {
            Background.onUiThread(() -> PlatformUI.getWorkbench().addWorkbenchListener(AT_EXIT));
            EditingSession usual = usualFactory().createUISession(session);
            return Sirius.decorate(
                    usual, EditingSession.class, ClosingRules.class, new SessionTabs(new Session(session), usual));
        });
    }

    /** Sirius uses one factory alone, so another product's, if there is one, is served through this. */
    private static UiSessionFactory usualFactory() {
        for (IConfigurationElement other : Platform.getExtensionRegistry().getConfigurationElementsFor(POINT)) {
            if (!SessionTabsFactory.class.getName().equals(other.getAttribute("class"))) {
                try {
                    return Sirius.view(other.createExecutableExtension("class"), UiSessionFactory.class)
                            .orElseThrow();
                } catch (CoreException broken) {
                    ILog.get().log(broken.getStatus());
                }
            }
        }
        return Sirius.statics(DefaultUiSessionFactory.class).create();
    }

    private static final class EditorFiles implements IAdapterFactory {
        @Override
        public <T> T getAdapter(Object editor, Class<T> type) {
            return Custody.fileOf((IEditorPart) editor).map(type::cast).orElse(null);
        }

        @Override
        public Class<?>[] getAdapterList() {
            return new Class<?>[] {EditedFile.class};
        }
    }
}

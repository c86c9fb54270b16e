package org.erlux.sirius;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.erlux.ui.Background;

/**
 * Does for a session on linked files what an IDE and its Model Explorer do for a project: looks for changes on disk
 * when the user comes back to it, and closes it after its last editor.
 */
final class LinkedSession implements IPartListener2 {
    private static final Set<Session> KEPT = new HashSet<>();
    private static final IWorkbenchListener AT_EXIT = new WorkspaceSaver();

    private final IWorkbenchPage page;
    private final Session session;
    private final WorkspaceFiles files;
    private final Listener onReturn = event -> refresh();

    private LinkedSession(IWorkbenchPage page, Session session, WorkspaceFiles files) {
        this.page = page;
        this.session = session;
        this.files = files;
    }

    static void keep(IWorkbenchPage page, Session session, WorkspaceFiles files) {
        if (KEPT.add(session)) {
            page.getWorkbenchWindow().getWorkbench().addWorkbenchListener(AT_EXIT);
            LinkedSession keeper = new LinkedSession(page, session, files);
            page.addPartListener(keeper);
            keeper.partOpened(page.getReference(page.getActiveEditor()));
            page.getWorkbenchWindow().getShell().addListener(SWT.Activate, keeper.onReturn);
        }
    }

    /** Sirius offers Undo and Redo as actions, which only an IDE's menus connect to the commands of those names. */
    @Override
    public void partOpened(IWorkbenchPartReference part) {
        Background.onUiThread(() -> {
            if (part.getPart(false) instanceof IEditorPart editor
                    && session.editors().contains(editor)) {
                connect(editor.getEditorSite(), ActionFactory.UNDO);
                connect(editor.getEditorSite(), ActionFactory.REDO);
                Background.onUiThread(() -> DiagramEditor.of(editor).ifPresent(DiagramEditor::showAll));
            }
        });
    }

    private static void connect(IEditorSite site, ActionFactory kind) {
        IAction action = site.getActionBars().getGlobalActionHandler(kind.getId());
        if (action != null) {
            site.getService(IHandlerService.class).activateHandler(kind.getCommandId(), new ActionHandler(action));
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            refresh();
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        Background.onUiThread(() -> {
            if (session.editors().isEmpty() && KEPT.remove(session)) {
                page.removePartListener(this);
                page.getWorkbenchWindow().getShell().removeListener(SWT.Activate, onReturn);
                session.close();
            }
        });
    }

    private void refresh() {
        Job.create("Looking for changes to " + files.model().getName(), (ICoreRunnable) monitor -> files.refresh())
                .schedule();
    }
}

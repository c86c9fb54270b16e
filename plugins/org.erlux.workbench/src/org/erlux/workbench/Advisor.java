package org.erlux.workbench;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.commands.ICommandService;
import org.erlux.editor.ModelEditors;
import org.erlux.ui.TooltipPause;
import org.erlux.ui.Typing;

/** Sets the workbench up, and opens what the user asked for, or else what was open last time. */
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> files;
    private final StateKeeper keeper = new StateKeeper();

    Advisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        keeper.state().restoreLayout();
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return files.isEmpty() && !keeper.state().hasFiles() ? Perspective.BARE : Perspective.modelling();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer, keeper.state());
    }

    @Override
    public void postStartup() {
        IWorkbench workbench = getWorkbenchConfigurer().getWorkbench();
        workbench.getService(ICommandService.class).addExecutionListener(new CommitTyping());
        TooltipPause.install(workbench.getDisplay());
        IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
        workbench.getDisplay().asyncExec(() -> {
            keeper.start(page, () -> openFiles(page));
            ModelEditors.offerRecovery(page);
        });
    }

    private void openFiles(IWorkbenchPage page) {
        if (files.isEmpty()) {
            keeper.state().reopenFiles(page);
        }
        files.forEach(file -> ModelEditors.open(page, file));
        if (page.getEditorReferences().length == 0) {
            WelcomePage.open(page);
        }
    }

    @Override
    public boolean preShutdown() {
        Typing.commit();
        keeper.save();
        return true;
    }

    /** A toolbar button takes no focus, so a field would not otherwise know that the user has finished with it. */
    private static final class CommitTyping implements IExecutionListener {
        @Override
        public void preExecute(String command, ExecutionEvent event) {
            Typing.commit();
        }

        @Override
        public void notHandled(String command, NotHandledException exception) {
            // Only what comes before a command matters.
        }

        @Override
        public void postExecuteFailure(String command, ExecutionException exception) {
            // As above.
        }

        @Override
        public void postExecuteSuccess(String command, Object result) {
            // As above.
        }
    }
}

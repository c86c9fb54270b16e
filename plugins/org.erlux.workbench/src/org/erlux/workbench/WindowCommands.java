package org.erlux.workbench;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;
import org.erlux.editor.ModelEditors;
import org.erlux.model.file.ModelFiles;
import org.erlux.ui.dialog.Dialogs;
import org.osgi.framework.FrameworkUtil;

/** Handles the commands of the window itself. Each is named in plugin.xml, after the colon of its handler. */
public final class WindowCommands extends AbstractHandler implements IExecutableExtension {

    private String command;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        command = (String) data;
    }

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        switch (command) {
            case "new" -> newModel(page);
            case "open" -> openFiles(page);
            case "welcome" -> WelcomePage.open(page);
            case "resetLayout" -> Perspective.reset(page);
            case "theme" -> ThemeSwitch.toggle(page.getWorkbenchWindow().getShell());
            case "about" ->
                MessageDialog.openInformation(
                        Dialogs.parent(),
                        "About Erlux",
                        "Erlux " + FrameworkUtil.getBundle(getClass()).getVersion()
                                + "\n\nSizes optical switches and networks: bursts, packets and lightpaths.\n"
                                + "Licensed under the Eclipse Public License 2.0.");
            default -> throw new ExecutionException("There is no command " + command);
        }
        return null;
    }

    static void newModel(IWorkbenchPage page) {
        ModelEditors.openNew(page, ModelFiles.create("Untitled"), false);
    }

    static void openFiles(IWorkbenchPage page) {
        Dialogs.chooseFiles("Open Model", ModelFiles.EXTENSION).forEach(file -> ModelEditors.open(page, file));
    }

    static void importNetwork(IServiceLocator site) {
        try {
            site.getService(IHandlerService.class).executeCommand("org.erlux.ui.importNetwork", null);
        } catch (CommandException missing) {
            throw new IllegalStateException("The import wizard is not installed", missing);
        }
    }
}

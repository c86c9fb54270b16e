package org.erlux.workbench;

import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.erlux.editor.ModelEditors;
import org.erlux.editor.RecentFiles;
import org.erlux.ui.Actions;
import org.erlux.ui.dialog.Dialogs;

/** The lists in the File menu: the templates, or the recent files, as the contribution's id says. */
public final class FileMenus extends CompoundContributionItem implements IExecutableExtension {
    private boolean templates;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        templates = "templates".equals(data);
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        List<ActionContributionItem> items = templates
                ? Example.all().stream()
                        .map(example -> Actions.item(Dialogs.literal(example.name()), () -> example.open(page)))
                        .toList()
                : RecentFiles.list().stream()
                        .map(file ->
                                Actions.item(Dialogs.literal(file.toString()), () -> ModelEditors.open(page, file)))
                        .toList();
        return (items.isEmpty() ? List.of(Actions.item("None", null)) : items).toArray(IContributionItem[]::new);
    }
}

package org.erlux.sirius.session;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;

/**
 * Removes the drafts when the user quits, having been asked about them. Saves the workspace too, as an IDE does, since
 * Eclipse would otherwise take the next start for one after a crash.
 */
final class AtExit implements IWorkbenchListener {
    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        return true;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        Custody.releaseAll();
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException failure) {
            ILog.get().log(failure.getStatus());
        }
    }
}

package org.erlux.ui.file;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.erlux.ui.OpenModel;

/** The second editor, as the bundles that must work without it see it. */
public interface SiriusEditor {
    /** Opens a file, or explains in a dialog why not. */
    Optional<IEditorPart> open(IWorkbenchPage page, Path file);

    /** Opens a draft's file with the draft as its unsaved content; false if that cannot be done without a loss. */
    boolean restore(IWorkbenchPage page, Draft draft);

    /**
     * Closes a model's Sirius editors.
     *
     * @param askToSave false to drop what is unsaved
     * @return false if the user cancels
     */
    boolean close(OpenModel model, boolean askToSave);

    /** Whether files are to open in Sirius, as {@code erlux --sirius} asks. */
    static boolean isPreferred() {
        return Boolean.getBoolean("erlux.sirius");
    }

    /** Starts Sirius, which takes seconds. Empty in a workbench without the viewpoint. */
    static Optional<SiriusEditor> installed() {
        for (IConfigurationElement editor :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.erlux.ui.siriusEditor")) {
            try {
                return Optional.of((SiriusEditor) editor.createExecutableExtension("class"));
            } catch (CoreException broken) {
                ILog.get().log(broken.getStatus());
            }
        }
        return Optional.empty();
    }
}

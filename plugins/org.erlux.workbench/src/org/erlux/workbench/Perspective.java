package org.erlux.workbench;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The diagram in the middle, the model and its properties at the sides, and the tables below. */
public final class Perspective implements IPerspectiveFactory {
    static final String MODELLING = "org.erlux.workbench.perspective";

    /** The editor area alone, for the welcome page. */
    static final String BARE = "org.erlux.workbench.bare";

    static void show(IWorkbenchPage page, String id) {
        if (!page.getPerspective().getId().equals(id)) {
            IEditorPart editor = page.getActiveEditor();
            page.setPerspective(
                    PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
            page.activate(editor);
        }
    }

    @Override
    public void createInitialLayout(IPageLayout layout) {
        if (layout.getDescriptor().getId().equals(BARE)) {
            return;
        }
        String editors = layout.getEditorArea();
        layout.createFolder("right", IPageLayout.RIGHT, 0.8f, editors).addView("org.erlux.ui.properties");
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.74f, editors);
        below.addView("org.erlux.ui.results");
        below.addView("org.erlux.ui.problems");
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.createFolder("left", IPageLayout.LEFT, 0.2f, editors).addView("org.erlux.ui.model");
    }
}

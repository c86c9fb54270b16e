package org.erlux.workbench;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The diagram in the middle, the model and its properties at the sides, and the tables below. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("right", IPageLayout.RIGHT, 0.8f, editors).addView("org.erlux.ui.properties");
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.74f, editors);
        below.addView("org.erlux.ui.results");
        below.addView("org.erlux.ui.problems");
        layout.createFolder("left", IPageLayout.LEFT, 0.2f, editors).addView("org.erlux.ui.model");
    }
}

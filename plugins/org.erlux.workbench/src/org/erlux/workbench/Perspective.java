package org.erlux.workbench;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The diagram in the middle, the model and its form at the sides, and the tables below; or the saved layout. */
public final class Perspective implements IPerspectiveFactory {
    /** The editor area alone, for the welcome page. */
    static final String BARE = "org.erlux.workbench.bare";

    private static final String STANDARD = "org.erlux.workbench.perspective";

    /** A perspective of its own, because other bundles add their views to the standard one. */
    private static final String RESTORED = "org.erlux.workbench.restored";

    private static Optional<SavedLayout> saved = Optional.empty();
    private static List<String> toBringForward = List.of();

    /** The perspective for working on models. */
    static String modelling() {
        return saved.isPresent() ? RESTORED : STANDARD;
    }

    /** Chooses the layout for models, before any is shown. */
    static void use(Optional<SavedLayout> layout) {
        saved = layout;
        toBringForward = layout.map(SavedLayout::fronts).orElse(List.of());
    }

    /** The layout for models as it is now, or as it was saved if no model has been shown since. */
    static Optional<SavedLayout> present(IWorkbenchPage page) {
        return within(page.getWorkbenchWindow().getService(MWindow.class))
                .filter(element ->
                        element instanceof MPerspective && modelling().equals(element.getElementId()))
                .findFirst()
                .map(perspective -> SavedLayout.of((MPerspective) perspective))
                .or(() -> saved);
    }

    static void show(IWorkbenchPage page, String id) {
        IEditorPart editor = page.getActiveEditor();
        boolean switching = !page.getPerspective().getId().equals(id);
        if (switching) {
            page.setPerspective(named(id));
        }
        if (id.equals(RESTORED)) {
            List<String> views = toBringForward;
            toBringForward = List.of();
            views.stream().map(page::findView).filter(Objects::nonNull).forEach(page::bringToTop);
        }
        if (switching) {
            page.activate(editor);
        }
    }

    /** Goes back to the standard layout. */
    static void reset(IWorkbenchPage page) {
        String before = page.getPerspective().getId();
        use(Optional.empty());
        show(page, STANDARD);
        page.resetPerspective();
        page.closePerspective(named(RESTORED), false, false);
        show(page, before.equals(BARE) ? BARE : STANDARD);
    }

    static Stream<MUIElement> within(MUIElement element) {
        return Stream.concat(
                Stream.of(element),
                element instanceof MElementContainer<?> container
                        ? container.getChildren().stream().flatMap(Perspective::within)
                        : Stream.empty());
    }

    private static IPerspectiveDescriptor named(String id) {
        return PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id);
    }

    @Override
    public void createInitialLayout(IPageLayout layout) {
        if (layout.getDescriptor().getId().equals(RESTORED)) {
            saved.orElseThrow().applyTo(layout);
        } else if (layout.getDescriptor().getId().equals(STANDARD)) {
            String editors = layout.getEditorArea();
            layout.createFolder("right", IPageLayout.RIGHT, 0.8f, editors).addView("org.erlux.ui.properties");
            IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.74f, editors);
            below.addView("org.erlux.ui.results");
            below.addView("org.erlux.ui.problems");
            layout.createFolder("left", IPageLayout.LEFT, 0.2f, editors).addView("org.erlux.ui.model");
        }
    }
}

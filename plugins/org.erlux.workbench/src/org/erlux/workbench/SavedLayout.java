package org.erlux.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.views.IViewDescriptor;

/**
 * Where the user has put the views: a tree of splits, whose leaves are the editor area and folders of views. Eclipse's
 * own saved state is not used, since it holds the menus and views of the build that wrote it.
 */
record SavedLayout(IMemento tree) {
    static final String TAG = "layout";

    private static final String SPLIT = "split";
    private static final String FOLDER = "folder";
    private static final String EDITORS = "editors";
    private static final String VIEW = "view";
    private static final String INSTALLED = "installed";
    private static final String ACROSS = "across";
    private static final String WEIGHT = "weight";
    private static final String SHOWN = "shown";
    private static final String FRONT = "front";

    /** Eclipse's weight for a part that has none. */
    private static final int USUAL_WEIGHT = 10_000;

    static SavedLayout of(MPerspective perspective) {
        IMemento tree = XMLMemento.createWriteRoot(TAG);
        tree.putString(INSTALLED, installedViews());
        perspective.getChildren().forEach(child -> record(child, tree));
        // A view that floats in a window of its own comes back docked.
        List<IMemento> folders = all(tree, FOLDER).toList();
        if (!folders.isEmpty()) {
            perspective.getWindows().stream()
                    .flatMap(Perspective::within)
                    .filter(MPartStack.class::isInstance)
                    .forEach(stack -> recordViews((MPartStack) stack, folders.get(folders.size() - 1)));
        }
        return new SavedLayout(tree);
    }

    /** A layout that was saved, unless it is damaged, or this build has other views. */
    static Optional<SavedLayout> read(IMemento tree) {
        return Optional.ofNullable(tree)
                .filter(saved -> installedViews().equals(saved.getString(INSTALLED))
                        && saved.getChildren().length == 1
                        && all(saved, EDITORS).count() == 1
                        && all(saved, SPLIT).allMatch(split -> split.getChildren().length > 0)
                        && all(saved, VIEW).allMatch(SavedLayout::isInstalled))
                .map(SavedLayout::new);
    }

    void applyTo(IPageLayout page) {
        new Builder(page).divide(tree.getChildren()[0], page.getEditorArea());
    }

    /** The views whose tabs were in front. */
    List<String> fronts() {
        return all(tree, VIEW)
                .filter(view -> is(view, FRONT) && is(view, SHOWN))
                .map(IMemento::getID)
                .toList();
    }

    private static void record(MUIElement element, IMemento parent) {
        IMemento node;
        if (element instanceof MPartStack stack) {
            node = parent.createChild(FOLDER);
            recordViews(stack, node);
        } else if (element instanceof MElementContainer<?> split
                && !split.getChildren().isEmpty()) {
            node = parent.createChild(SPLIT);
            node.putBoolean(ACROSS, split instanceof MPartSashContainer sash && sash.isHorizontal());
            split.getChildren().forEach(child -> record(child, node));
        } else if (IPageLayout.ID_EDITOR_AREA.equals(element.getElementId())) {
            node = parent.createChild(EDITORS);
        } else {
            return;
        }
        node.putString(WEIGHT, element.getContainerData());
    }

    private static void recordViews(MPartStack stack, IMemento folder) {
        for (MUIElement placed : stack.getChildren()) {
            IMemento view = folder.createChild(VIEW, placed.getElementId());
            view.putBoolean(SHOWN, placed.isToBeRendered());
            view.putBoolean(FRONT, placed == stack.getSelectedElement());
        }
    }

    private static String installedViews() {
        return Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .map(IViewDescriptor::getId)
                .filter(id -> id.startsWith("org.erlux."))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private static boolean isInstalled(IMemento view) {
        return view.getID() != null
                && PlatformUI.getWorkbench().getViewRegistry().find(view.getID()) != null;
    }

    private static boolean is(IMemento node, String flag) {
        return Boolean.TRUE.equals(node.getBoolean(flag));
    }

    private static Stream<IMemento> all(IMemento node, String type) {
        return Stream.concat(
                Stream.of(node).filter(each -> each.getType().equals(type)),
                Stream.of(node.getChildren()).flatMap(child -> all(child, type)));
    }

    /** A page layout can only split a leaf that exists. So each subtree begins as one of its leaves, its seed. */
    private static final class Builder {
        private final IPageLayout page;
        private int folders;

        Builder(IPageLayout page) {
            this.page = page;
        }

        void divide(IMemento node, String seed) {
            if (!node.getType().equals(SPLIT)) {
                return;
            }
            List<IMemento> rest = new ArrayList<>(List.of(node.getChildren()));
            int seeded = seededPart(node);
            while (rest.size() > 1) {
                float total = rest.stream().mapToInt(Builder::weightOf).sum();
                boolean before = seeded-- > 0;
                IMemento part = rest.remove(before ? 0 : rest.size() - 1);
                float share = weightOf(part) / total;
                int side = is(node, ACROSS)
                        ? before ? IPageLayout.LEFT : IPageLayout.RIGHT
                        : before ? IPageLayout.TOP : IPageLayout.BOTTOM;
                divide(part, addFolder(seedOf(part), side, before ? share : 1 - share, seed));
            }
            divide(rest.get(0), seed);
        }

        private String addFolder(IMemento folder, int side, float ratio, String neighbour) {
            String id = FOLDER + folders++;
            List<IMemento> views = List.of(folder.getChildren(VIEW));
            IPlaceholderFolderLayout made = hasShownView(folder)
                    ? page.createFolder(id, side, ratio, neighbour)
                    : page.createPlaceholderFolder(id, side, ratio, neighbour);
            for (IMemento view : views) {
                if (is(view, SHOWN)) {
                    ((IFolderLayout) made).addView(view.getID());
                } else {
                    made.addPlaceholder(view.getID());
                }
            }
            return id;
        }

        private static IMemento seedOf(IMemento node) {
            return node.getType().equals(SPLIT) ? seedOf(node.getChildren()[seededPart(node)]) : node;
        }

        /** The position of the part with the editor area, or else of the first that shows anything. */
        private static int seededPart(IMemento split) {
            IMemento[] parts = split.getChildren();
            return IntStream.concat(
                            IntStream.range(0, parts.length)
                                    .filter(part ->
                                            all(parts[part], EDITORS).findAny().isPresent()),
                            IntStream.range(0, parts.length).filter(part -> hasShownView(parts[part])))
                    .findFirst()
                    .orElse(0);
        }

        private static boolean hasShownView(IMemento node) {
            return all(node, VIEW).anyMatch(view -> is(view, SHOWN));
        }

        private static int weightOf(IMemento node) {
            String weight = Objects.requireNonNullElse(node.getString(WEIGHT), "");
            return weight.matches("[1-9]\\d{0,6}") ? Integer.parseInt(weight) : USUAL_WEIGHT;
        }
    }
}

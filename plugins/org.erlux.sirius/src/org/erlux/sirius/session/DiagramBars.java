package org.erlux.sirius.session;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.SubContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.erlux.sirius.face.EditParts.ActionIds;
import org.erlux.sirius.face.EditParts.DiagramWorkbenchPart;
import org.erlux.sirius.face.EditParts.SiriusDiagramEditor;
import org.erlux.sirius.face.EditParts.TabbarItems;
import org.erlux.sirius.face.Sirius;
import org.erlux.ui.Background;

/**
 * Gives a diagram Erlux's toolbar, and hides GMF's Diagram menu. Sirius's layout would go into the model's positions,
 * and its fonts, colours and sizes are overwritten by the viewpoint's.
 */
final class DiagramBars {
    private static final String BUILT_IN = "org.erlux.editor";
    private static final List<String> FORMAT_ITEMS = List.of(
            "edit/copyFormatAction",
            "edit/pasteStylePureGraphicalAction",
            "edit/pasteFormatAction",
            "edit/pasteLayoutAction",
            "edit/pasteStyleAction",
            "edit/pasteImageAction");

    /** All Sirius diagrams share their menus, which Eclipse shows anew after an editor of another kind. */
    private static final IPartListener2 MENUS = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            IEditorPart editor = part.getPage().getActiveEditor();
            if (Sirius.view(editor, SiriusDiagramEditor.class).isPresent()) {
                fitMenus(editor);
                Background.onUiThread(() -> enableButtons(editor));
            }
        }
    };

    private DiagramBars() {}

    static void trim(IEditorPart editor) {
        Sirius.view(editor, SiriusDiagramEditor.class).ifPresent(diagram -> {
            diagram.getTabbar().ifPresent(bar -> refill((ToolBarManager) bar.getToolBarManager(), editor));
            fitMenus(editor);
            editor.getSite().getPage().addPartListener(MENUS);
            editor.getSite().getService(IContextService.class).activateContext("org.erlux.sirius.context");
        });
    }

    /** Buttons that another tab has greyed would stay so until the next click in the diagram. */
    private static void enableButtons(IEditorPart editor) {
        Sirius.view(editor, SiriusDiagramEditor.class)
                .flatMap(SiriusDiagramEditor::getTabbar)
                .ifPresent(bar -> Stream.of(bar.getToolBarManager().getItems()).forEach(item -> item.update(null)));
    }

    private static void refill(ToolBarManager bar, IEditorPart editor) {
        bar.removeAll();
        add(bar, command(editor, "layOut", "layout"));
        add(bar, command(editor, "fit", "fit"));
        add(bar, command(editor, "zoomOut", "zoom-out"));
        add(bar, command(editor, "zoomIn", "zoom-in"));
        bar.add(new Separator());
        add(
                bar,
                Sirius.statics(TabbarItems.class)
                        .create()
                        .createLayerContribution(
                                Sirius.view(editor, DiagramWorkbenchPart.class).orElseThrow(), bar));
        bar.update(true);
        bar.getControl().getParent().requestLayout();
    }

    /** At each selection Sirius hides the items that are not its own. */
    private static void add(ToolBarManager bar, IContributionItem item) {
        item.setParent(bar);
        IContributionItem lasting = new SubContributionItem(item) {
            @Override
            public void setVisible(boolean visible) {
                super.setVisible(true);
            }
        };
        lasting.setVisible(true);
        bar.add(lasting);
    }

    private static IContributionItem command(IEditorPart editor, String name, String icon) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                editor.getSite(), null, BUILT_IN + "." + name, CommandContributionItem.STYLE_PUSH);
        item.icon = ResourceLocator.imageDescriptorFromBundle(BUILT_IN, "icons/" + icon + ".svg")
                .orElse(null);
        return new CommandContributionItem(item);
    }

    private static void fitMenus(IEditorPart editor) {
        boolean foreign = Custody.fileOf(editor).isEmpty();
        IMenuManager bar = editor.getEditorSite().getActionBars().getMenuManager();
        Stream.concat(Stream.of(Sirius.statics(ActionIds.class).diagramMenu()), FORMAT_ITEMS.stream())
                .map(bar::findUsingPath)
                .filter(Objects::nonNull)
                .forEach(item -> item.setVisible(foreign));
        editor.getEditorSite().getActionBars().updateActionBars();
    }
}

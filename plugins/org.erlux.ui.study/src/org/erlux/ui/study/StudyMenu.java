package org.erlux.ui.study;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.erlux.model.Study;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.study.advice.ApplyHandler;
import org.erlux.ui.study.advice.RecommendMenu;

/** The commands of this plug-in that make sense for the selection, for a context menu or a main menu. */
public final class StudyMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        ModelFocus focus = ModelFocus.current();
        List<IContributionItem> items = new ArrayList<>();
        focus.model().ifPresent(model -> {
            List<EObject> selection = focus.selection();
            if (selection.get(0) instanceof Study) {
                items.addAll(List.of(command("runStudy"), command("editStudy")));
            } else {
                items.add(RecommendMenu.of(model, selection));
                if (!ApplyHandler.applicable(model, selection).isEmpty()) {
                    items.add(command("applyRecommendation"));
                }
                items.addAll(List.of(command("compare"), command("sweep")));
            }
            items.add(command("exportReport"));
        });
        return items.toArray(IContributionItem[]::new);
    }

    private static IContributionItem command(String name) {
        return new CommandContributionItem(new CommandContributionItemParameter(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                null,
                "org.erlux.ui." + name,
                CommandContributionItem.STYLE_PUSH));
    }
}

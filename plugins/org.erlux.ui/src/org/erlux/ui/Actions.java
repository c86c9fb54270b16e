package org.erlux.ui;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.erlux.edit.CreationTool;
import org.erlux.edit.SourceKind;
import org.erlux.edit.label.Icons;
import org.erlux.model.Source;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** Menu items that are made as a menu opens. */
public final class Actions {
    private Actions() {}

    /** An item that runs an action, or is greyed out if that is null. */
    public static ActionContributionItem item(String text, Runnable action) {
        // JFace reads what follows an @ as a key binding, unless the text ends in a tab.
        Action item = new Action(text.contains("@") ? text + "\t" : text) {
            @Override
            public void run() {
                action.run();
            }
        };
        item.setEnabled(action != null);
        return new ActionContributionItem(item);
    }

    /** The Add submenu: every creation tool that works on a target. */
    public static IMenuManager addMenu(EObject target, Consumer<CreationTool> use) {
        MenuManager menu = new MenuManager("&Add");
        for (CreationTool tool : CreationTool.values()) {
            if (tool.objection(target).isEmpty()) {
                ActionContributionItem item = item(tool.labelIn(Models.networkOf(target)), () -> use.accept(tool));
                item.getAction().setImageDescriptor(ImageDescriptor.createFromURL(Icons.named(tool.icon())));
                menu.add(item);
            }
        }
        return menu;
    }

    /** Adds the Change Kind submenu, if sources are selected. */
    public static void addKindMenu(IMenuManager menu, List<EObject> selection) {
        List<Source> sources = selection.stream()
                .filter(Source.class::isInstance)
                .map(Source.class::cast)
                .toList();
        if (!sources.isEmpty()) {
            MenuManager kinds = new MenuManager("Change &Kind");
            for (SourceKind kind : SourceKind.values()) {
                boolean already = sources.stream().allMatch(source -> SourceKind.of(source) == kind);
                kinds.add(item(
                        Names.capitalised(kind.label()),
                        already || !kind.appliesTo(Models.networkOf(sources.get(0)))
                                ? null
                                : () -> changeKind(sources, kind)));
            }
            menu.add(kinds);
        }
    }

    private static void changeKind(List<Source> sources, SourceKind kind) {
        ModelFocus.current()
                .select(OpenModel.of(sources.get(0))
                        .create(
                                "Change Kind",
                                () -> sources.stream()
                                        .flatMap(source -> kind.replace(source).stream())
                                        .toList()));
    }
}

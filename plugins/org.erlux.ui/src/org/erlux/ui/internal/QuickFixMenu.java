package org.erlux.ui.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.erlux.edit.fix.QuickFix;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Source;
import org.erlux.model.query.Models;
import org.erlux.model.validation.Problem;
import org.erlux.ui.Actions;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.dialog.Dialogs;

/** The fixes of the selection's problems, at the top of its context menu. */
public final class QuickFixMenu extends CompoundContributionItem {
    private static final int MOST_SHOWN = 12;

    @Override
    protected IContributionItem[] getContributionItems() {
        ModelFocus focus = ModelFocus.current();
        // The background stands for the whole model, whose fixes would crowd out its own commands.
        List<EObject> selection = focus.selection().stream()
                .filter(each -> !(each instanceof Network))
                .toList();
        List<IContributionItem> items = new ArrayList<>();
        focus.model().ifPresent(model -> items.addAll(itemsFor(model, problemsOf(model, selection))));
        if (!items.isEmpty()) {
            items.add(new Separator());
        }
        return items.toArray(IContributionItem[]::new);
    }

    /** The problems of the selected elements, of what is in them, and of the sources that feed them. */
    static List<Problem> problemsOf(OpenModel model, List<EObject> selection) {
        Set<EObject> elements = selection.stream()
                .map(each -> Models.enclosing(each, Element.class))
                .collect(Collectors.toSet());
        return model.findings().inputs().problems().stream()
                .filter(problem -> Stream.iterate(problem.object(), Objects::nonNull, EObject::eContainer)
                                .anyMatch(elements::contains)
                        || problem.element() instanceof Source source && elements.contains(source.getOutput()))
                .toList();
    }

    /** Opens a menu of the fixes of some problems at the pointer, or says that there are none. */
    static void popUp(OpenModel model, List<Problem> problems) {
        List<IContributionItem> items = itemsFor(model, problems);
        if (items.isEmpty()) {
            StatusLine.show(
                    problems.isEmpty()
                            ? "There is no problem to fix here."
                            : "There is no quick fix. " + problems.get(0).message());
            return;
        }
        MenuManager manager = new MenuManager();
        items.forEach(manager::add);
        Menu menu = manager.createContextMenu(Dialogs.parent());
        // The chosen item is told only after the menu has been hidden.
        menu.addListener(SWT.Hide, event -> Background.onUiThread(manager::dispose));
        menu.setVisible(true);
    }

    private static List<IContributionItem> itemsFor(OpenModel model, List<Problem> problems) {
        Set<String> labels = new HashSet<>();
        return problems.stream()
                .flatMap(problem -> QuickFix.of(problem).stream())
                .filter(fix -> labels.add(fix.label()))
                .limit(MOST_SHOWN)
                .map(fix -> item(model, fix))
                .toList();
    }

    private static IContributionItem item(OpenModel model, QuickFix fix) {
        ActionContributionItem item =
                Actions.item(Dialogs.literal(fix.label()), () -> model.edit(fix.label(), fix.operation()));
        item.getAction()
                .setImageDescriptor(ImageDescriptor.createFromURL(QuickFixMenu.class.getResource("/icons/fix.svg")));
        return item;
    }
}

package org.erlux.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.erlux.model.Element;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.ui.StatusLine;

/** Finds an element by its name as that is typed, and shows it in a diagram. */
public final class FindField {
    private final SceneActions actions;
    private final Text find;

    /** The diagram that the search began in, whose own parts come first. */
    private Element searchedFrom;

    public FindField(Composite parent, SceneActions actions, Runnable onEscape) {
        this.actions = actions;
        find = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH);
        find.setMessage("Find by name");
        find.addListener(SWT.FocusIn, event -> searchedFrom = actions.subject());
        find.addListener(SWT.Modify, event -> findFrom(0));
        find.addListener(SWT.DefaultSelection, event -> findFrom(1));
        find.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                onEscape.run();
            }
        });
    }

    public Text text() {
        return find;
    }

    /** Selects the element whose name best matches, or with a step of 1 the next after the selected one. */
    private void findFrom(int step) {
        String sought = find.getText().strip().toLowerCase(Locale.ROOT);
        if (sought.isEmpty()) {
            return;
        }
        List<Element> matches = Models.elements(actions.model().network()).stream()
                .skip(1)
                .filter(element -> (sought.contains("/") ? Names.path(element) : Names.of(element))
                        .toLowerCase(Locale.ROOT)
                        .contains(sought))
                .sorted(Comparator.comparing(
                                (Element element) -> !Names.of(element).equalsIgnoreCase(sought))
                        .thenComparing(
                                element -> !(searchedFrom instanceof Switch && element.eContainer() == searchedFrom))
                        .thenComparing(element -> !(element instanceof Switch))
                        .thenComparing(
                                element -> !Names.of(element).regionMatches(true, 0, sought, 0, sought.length())))
                .toList();
        if (matches.isEmpty()) {
            StatusLine.show("Nothing is named “" + find.getText() + "”.");
            return;
        }
        int index = step == 0 || actions.selected().isEmpty()
                ? 0
                : (matches.indexOf(actions.selected().get(0)) + 1) % matches.size();
        actions.showFound(matches.get(index));
        StatusLine.show(Names.path(matches.get(index)) + ": " + (index + 1) + " of " + matches.size()
                + ". Enter finds the next.");
    }
}

package org.erlux.editor.pane;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.erlux.editor.input.DiagramActions;
import org.erlux.model.Element;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.ui.Dialogs;
import org.erlux.ui.Look;
import org.erlux.ui.StatusLine;

/** The strip above a diagram: the way back to the network, finding by name, and the zoom. */
final class HeaderBar {
    private static final int FIND_WIDTH = 150;

    private final DiagramActions actions;
    private final org.eclipse.swt.widgets.Link trail;
    private final Text find;
    private final ToolItem zoom;

    /** The diagram that the search began in, whose own parts come first. */
    private Element searchedFrom;

    HeaderBar(Composite parent, DiagramActions actions, DiagramCommands commands) {
        this.actions = actions;
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(10, 4, 2, 2)
                .applyTo(parent);
        trail = new org.eclipse.swt.widgets.Link(parent, SWT.NONE);
        trail.addListener(SWT.Selection, event -> actions.goUp());
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(trail);

        find = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH);
        find.setMessage("Find by name");
        find.addListener(SWT.FocusIn, event -> searchedFrom = actions.canvas().subject());
        find.addListener(SWT.Modify, event -> findFrom(0));
        find.addListener(SWT.DefaultSelection, event -> findFrom(1));
        find.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                actions.canvas().forceFocus();
            }
        });
        GridDataFactory.swtDefaults().hint(FIND_WIDTH, SWT.DEFAULT).applyTo(find);

        ToolBar tools = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        button(tools, "zoom-out", "Zoom Out (Ctrl+-)", commands::zoomOut);
        zoom = button(tools, null, "Actual Size (Ctrl+Alt+0)", () -> actions.zoomTo(1));
        button(tools, "zoom-in", "Zoom In (Ctrl+=)", commands::zoomIn);
        button(tools, "fit", "Fit to Window (Ctrl+0)", actions.canvas()::fit);
        button(tools, "layout", "Lay Out Automatically (Ctrl+L)", actions::layOut);
        zoom.setText("100%");
        actions.canvas().addListener(SWT.Paint, event -> showZoom());
    }

    void update() {
        Element subject = actions.canvas().subject();
        Function<Element, String> name = element -> Dialogs.linkText(Names.of(element));
        trail.setText(
                subject instanceof Switch
                        ? "<a>" + name.apply(Models.networkOf(subject)) + "</a>  ›  " + name.apply(subject)
                        : name.apply(subject));
    }

    void startFinding() {
        find.setFocus();
        find.selectAll();
    }

    private void showZoom() {
        String percent = Math.round(100 * actions.canvas().viewport().zoom()) + "%";
        if (!percent.equals(zoom.getText())) {
            zoom.setText(percent);
            zoom.getParent().requestLayout();
        }
    }

    /** Selects the element whose name best matches, or with a step of 1 the next after the selected one. */
    private void findFrom(int step) {
        String sought = find.getText().strip().toLowerCase(Locale.ROOT);
        if (sought.isEmpty()) {
            return;
        }
        List<Element> matches = Models.elements(actions.canvas().model().network()).stream()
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

    private static ToolItem button(ToolBar bar, String icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon == null ? null : Look.icon(HeaderBar.class.getResource("/icons/" + icon + ".svg")));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }
}

package org.erlux.editor.pane;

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
import org.erlux.ui.Look;
import org.erlux.ui.diagram.DiagramCommands;
import org.erlux.ui.diagram.FindField;
import org.erlux.ui.dialog.Dialogs;

/** The strip above a diagram: the way back to the network, finding by name, and the zoom. */
final class HeaderBar {
    private static final int FIND_WIDTH = 150;

    private final DiagramActions actions;
    private final org.eclipse.swt.widgets.Link trail;
    private final Text find;
    private final ToolItem zoom;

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

        find = new FindField(parent, actions, actions.canvas()::forceFocus).text();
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

    private static ToolItem button(ToolBar bar, String icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon == null ? null : Look.icon(HeaderBar.class.getResource("/icons/" + icon + ".svg")));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }
}

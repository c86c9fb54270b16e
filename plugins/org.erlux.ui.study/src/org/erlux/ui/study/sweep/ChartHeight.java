package org.erlux.ui.study.sweep;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewSite;

/** Makes room for a chart in a view that shares the low strip meant for tables. */
final class ChartHeight {
    private static final int ENOUGH_PIXELS = 300;
    private static final String OWN_WEIGHT = "4500";
    private static final String NEIGHBOUR_WEIGHT = "5500";

    private ChartHeight() {}

    /** Raises the sash above a view that is too low, unless the user has arranged things some other way. */
    static void ensure(IViewSite site, Control content) {
        MUIElement placed = site.getService(MPart.class).getCurSharedRef();
        MUIElement stack = placed == null ? null : placed.getParent();
        MUIElement around = stack == null ? null : stack.getParent();
        if (content.getSize().y < ENOUGH_PIXELS
                && around instanceof MPartSashContainer sash
                && !sash.isHorizontal()
                && sash.getChildren().size() == 2) {
            sash.getChildren().forEach(child -> child.setContainerData(child == stack ? OWN_WEIGHT : NEIGHBOUR_WEIGHT));
        }
    }
}

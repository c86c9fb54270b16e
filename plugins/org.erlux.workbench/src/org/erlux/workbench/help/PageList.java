package org.erlux.workbench.help;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The manual's pages, grouped as its contents page groups them. */
final class PageList {
    private final Tree tree;
    private final Map<Path, TreeItem> rows = new LinkedHashMap<>();

    PageList(Composite parent, Consumer<Address> open) {
        tree = new Tree(parent, SWT.SINGLE | SWT.V_SCROLL);
        for (Manual.Part part : Manual.parts()) {
            TreeItem heading = new TreeItem(tree, SWT.NONE);
            heading.setText(part.title());
            heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            heading.setData(Manual.at(Manual.CONTENTS));
            for (Path page : part.pages()) {
                TreeItem row = new TreeItem(heading, SWT.NONE);
                row.setText(Manual.titleOf(page));
                row.setData(new Address(page, ""));
                rows.put(page, row);
            }
            heading.setExpanded(true);
        }
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null) {
                open.accept((Address) event.item.getData());
            }
        });
    }

    Control control() {
        return tree;
    }

    List<Path> pages() {
        return List.copyOf(rows.keySet());
    }

    /** Marks the page that is shown. A heading stays marked for the contents, so that the arrow keys go on from it. */
    void mark(Path page) {
        if (rows.containsKey(page)) {
            tree.setSelection(rows.get(page));
        } else if (tree.getSelectionCount() > 0 && tree.getSelection()[0].getParentItem() != null) {
            tree.deselectAll();
        }
    }
}

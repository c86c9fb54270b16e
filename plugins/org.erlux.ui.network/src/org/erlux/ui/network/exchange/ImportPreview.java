package org.erlux.ui.network.exchange;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.erlux.diagram.Scene;
import org.erlux.importer.Imported;
import org.erlux.importer.TablePreview;
import org.erlux.ui.dialog.Dialogs;

/** What an import gives: its size, a small map, the columns of its lists, and all that was changed on the way. */
final class ImportPreview {
    private static final int WIDTH = 620;

    private final Label summary;
    private final CTabFolder tabs;
    private final NetworkSketch map;
    private final NotesTree notes;
    private final Map<TablePreview.Kind, ColumnChooser> choosers = new EnumMap<>(TablePreview.Kind.class);
    private final Map<TablePreview.Kind, CTabItem> columnTabs = new EnumMap<>(TablePreview.Kind.class);
    private boolean broughtForward;

    ImportPreview(Composite parent, Runnable onChange) {
        Composite preview = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(preview);
        GridLayoutFactory.fillDefaults().applyTo(preview);
        summary = new Label(preview, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(summary);
        tabs = new CTabFolder(preview, SWT.BORDER | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, 230).applyTo(tabs);
        map = new NetworkSketch(tabs);
        tabs.setSelection(tab("Map", map.control()));
        for (TablePreview.Kind kind : TablePreview.Kind.values()) {
            ColumnChooser chooser = new ColumnChooser(tabs, onChange);
            chooser.control().setVisible(false);
            choosers.put(kind, chooser);
        }
        notes = new NotesTree(preview);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, 190).applyTo(notes.control());
    }

    private CTabItem tab(String title, Control content) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setControl(content);
        return tab;
    }

    ColumnChooser chooser(TablePreview.Kind kind) {
        return choosers.get(kind);
    }

    /** Shows a message above the last preview, or in its place. */
    void say(String message, boolean alone) {
        summary.setText(Dialogs.literal(NotesTree.withoutOptions(message)));
        if (alone) {
            map.clear();
            notes.show(List.of());
        }
        summary.getParent().layout();
    }

    void show(Imported imported, Scene drawing) {
        say("Read as " + imported.format() + ": " + imported.summary() + ".", false);
        map.show(imported.network(), drawing);
        notes.show(imported.notes());
    }

    /**
     * Has a tab for each list that was met. After a refusal the last comes to the front, as it may be the cause. A list
     * that a refusal kept from being read keeps its tab while it holds the user's choices.
     */
    void showColumns(Map<TablePreview.Kind, TablePreview> tables, boolean refused) {
        if (broughtForward
                && !refused
                && choosers.values().stream()
                        .allMatch(chooser -> chooser.columns().isEmpty())) {
            // The cause lay elsewhere, so the map is of more use.
            tabs.setSelection(0);
        }
        broughtForward = refused && !tables.isEmpty();
        choosers.forEach((kind, chooser) -> {
            if (tables.containsKey(kind)) {
                CTabItem tab = columnTabs.computeIfAbsent(
                        kind,
                        absent -> tab(
                                kind == TablePreview.Kind.LINKS ? "Link Columns" : "Traffic Columns",
                                chooser.control()));
                if (refused) {
                    tabs.setSelection(tab);
                }
                chooser.show(tables.get(kind));
            } else if (columnTabs.containsKey(kind) && chooser.columns().isEmpty()) {
                columnTabs.remove(kind).dispose();
                chooser.control().setVisible(false);
            }
        });
    }
}

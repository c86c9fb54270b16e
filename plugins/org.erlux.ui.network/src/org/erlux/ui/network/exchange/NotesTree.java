package org.erlux.ui.network.exchange;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.erlux.importer.Note;
import org.erlux.ui.Look;

/** Shows the notes of an import: the warnings written out, and below them the routine changes, folded. */
public final class NotesTree {
    /** A longer list would be slow to open, and nobody would read it. */
    private static final int MOST_ITEMS = 1000;

    private final Composite panel;
    private final StyledText warnings;
    private final Tree changes;

    public NotesTree(Composite parent) {
        panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(panel);
        warnings = new StyledText(panel, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        warnings.setMargins(6, 4, 6, 4);
        warnings.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 20).applyTo(warnings);
        changes = new Tree(panel, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 20).applyTo(changes);
        changes.addListener(SWT.Expand, event -> unfold((TreeItem) event.item));
        show(List.of());
    }

    /** A message without its hints for the command line, such as "(--columns)". */
    public static String withoutOptions(String message) {
        return message.replaceAll(" \\(--[a-z][^)]*+\\)", "");
    }

    public Control control() {
        return panel;
    }

    public void show(List<Note> notes) {
        warnings.setText("");
        notes.stream().filter(Note::isWarning).forEach(this::warn);
        boolean warns = warnings.getCharCount() > 0;
        offer(warnings, warns);
        changes.removeAll();
        notes.stream().filter(note -> !note.isWarning() || isFolded(note)).forEach(this::list);
        offer(changes, changes.getItemCount() > 0 || !warns);
        panel.layout();
    }

    private static void offer(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }

    private static boolean isFolded(Note note) {
        return note.firstItems().size() < note.items().size();
    }

    private void warn(Note note) {
        warnings.append(warnings.getCharCount() == 0 ? "" : "\n");
        int start = warnings.getCharCount();
        String label = note.kind().label() + ":";
        warnings.append(label + " " + withoutOptions(note.text()) + " " + String.join("; ", note.firstItems())
                + (isFolded(note)
                        ? "; and " + (note.items().size() - note.firstItems().size()) + " more, listed below"
                        : ""));
        warnings.setStyleRange(new StyleRange(
                start, label.length(), Look.color(Look.themeOf(panel.getShell()).doubtful()), null, SWT.BOLD));
    }

    private void list(Note note) {
        TreeItem row = new TreeItem(changes, SWT.NONE);
        row.setText(note.kind().label() + ": " + withoutOptions(note.text())
                + (note.items().isEmpty() ? "" : " (" + note.items().size() + ")"));
        if (!note.items().isEmpty()) {
            row.setData(note);
            new TreeItem(row, SWT.NONE).setText(note.items().get(0));
        }
    }

    private static void unfold(TreeItem row) {
        if (row.getData() instanceof Note note && row.getItemCount() == 1) {
            note.items().stream().limit(MOST_ITEMS).skip(1).forEach(item -> new TreeItem(row, SWT.NONE).setText(item));
            if (note.items().size() > MOST_ITEMS) {
                new TreeItem(row, SWT.NONE).setText("and " + (note.items().size() - MOST_ITEMS) + " more");
            }
        }
    }
}

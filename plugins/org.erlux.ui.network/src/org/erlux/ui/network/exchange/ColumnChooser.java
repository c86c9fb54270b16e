package org.erlux.ui.network.exchange;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.erlux.importer.ColumnRole;
import org.erlux.importer.Columns;
import org.erlux.importer.TablePreview;
import org.erlux.model.text.Names;
import org.erlux.ui.Look;
import org.erlux.ui.dialog.Dialogs;

/** Shows the top of a list, with a choice above each column of what it holds. */
public final class ColumnChooser {
    private static final int LONGEST_CELL = 24;

    private final ScrolledComposite scroller;
    private final Composite grid;
    private final Runnable onChange;
    private final List<Combo> choices = new ArrayList<>();
    private TablePreview shown;
    private Columns chosen = Columns.BY_HEADINGS;

    public ColumnChooser(Composite parent, Runnable onChange) {
        this.onChange = onChange;
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        scroller.setShowFocusedControl(true);
        grid = new Composite(scroller, SWT.NONE);
        scroller.setContent(grid);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
    }

    public Control control() {
        return scroller;
    }

    /** What the user has said; nothing until a choice is changed. */
    public Columns columns() {
        return chosen;
    }

    /** Forgets the user's choices, as when there is another file. */
    public void reset() {
        chosen = Columns.BY_HEADINGS;
    }

    /** Shows a table. The widgets stay, and so does the focus, while its cells are the same. */
    public void show(TablePreview table) {
        boolean same = shown != null
                && shown.headings().equals(table.headings())
                && shown.rows().equals(table.rows());
        shown = table;
        if (!same) {
            rebuild();
        }
        choices.forEach(choice -> choice.select(0));
        table.roles().forEach((role, column) -> {
            if (column < choices.size()) {
                choices.get(column).select(1 + table.kind().roles().indexOf(role));
            }
        });
    }

    private void rebuild() {
        Stream.of(grid.getChildren()).forEach(Control::dispose);
        choices.clear();
        GridLayoutFactory.swtDefaults()
                .numColumns(Math.max(1, shown.headings().size()))
                .spacing(8, 3)
                .applyTo(grid);
        for (String heading : shown.headings()) {
            Combo choice = new Combo(grid, SWT.READ_ONLY);
            choice.add("Not used");
            shown.kind().roles().forEach(role -> choice.add(Names.capitalised(role.label())));
            choice.setToolTipText(
                    Dialogs.literal("What " + (heading.isEmpty() ? "this column" : "“" + heading + "”") + " holds"));
            choice.addListener(SWT.Selection, event -> choose(choice));
            GridDataFactory.fillDefaults().applyTo(choice);
            choices.add(choice);
        }
        if (shown.headings().stream().anyMatch(heading -> !heading.isEmpty())) {
            shown.headings().forEach(heading -> cell(heading).setFont(Look.bold()));
        }
        shown.rows().forEach(row -> row.forEach(this::cell));
        scroller.setMinSize(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        grid.layout();
    }

    private Label cell(String text) {
        Label cell = new Label(grid, SWT.NONE);
        cell.setText(Dialogs.literal(text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "…" : text));
        GridDataFactory.fillDefaults().indent(8, 0).applyTo(cell);
        return cell;
    }

    /** A role has one column, so the one that had it gives it up. */
    private void choose(Combo changed) {
        Map<ColumnRole, String> stated = new EnumMap<>(ColumnRole.class);
        shown.kind().roles().forEach(role -> stated.put(role, Columns.NONE));
        for (Combo choice : choices) {
            if (choice != changed && choice.getSelectionIndex() == changed.getSelectionIndex()) {
                choice.select(0);
            } else if (choice.getSelectionIndex() > 0) {
                stated.put(
                        shown.kind().roles().get(choice.getSelectionIndex() - 1),
                        String.valueOf(choices.indexOf(choice) + 1));
            }
        }
        chosen = new Columns(stated);
        onChange.run();
    }
}

package org.erlux.ui.study.advice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.erlux.report.chart.StudyChart;
import org.erlux.report.table.Table;
import org.erlux.study.sweep.StudyResult;
import org.erlux.ui.EditCommands;
import org.erlux.ui.Look;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.study.ChartCanvas;
import org.erlux.ui.study.Grid;

/** Shows a few tables with their notes, and perhaps offers one action. */
final class TablesDialog extends Dialog {
    private static final int COPY = IDialogConstants.CLIENT_ID;
    private static final int TEXT_WIDTH = 100;
    private static final int MOST_ROWS = 10;
    private static final int CHART_HEIGHT = 240;

    private final String title;
    private final String lead;
    private final List<Table> tables;
    private final Optional<StudyResult> chart;
    private final Optional<String> action;

    private TablesDialog(
            String title, String lead, List<Table> tables, Optional<StudyResult> chart, Optional<String> action) {
        super(Dialogs.parent());
        this.title = title;
        this.lead = lead;
        this.tables = tables;
        this.chart = chart;
        this.action = action;
    }

    /** Tells whether the user chose the action. */
    static boolean show(String title, String lead, List<Table> tables, Optional<String> action) {
        return show(title, lead, tables, Optional.empty(), action);
    }

    /** The same, with a chart under the first table. */
    static boolean show(
            String title, String lead, List<Table> tables, Optional<StudyResult> chart, Optional<String> action) {
        return new TablesDialog(title, lead, tables, chart, action).open() == OK;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        Composite area = (Composite) super.createDialogArea(scroller);
        Grid.paragraph(area, lead, TEXT_WIDTH);
        Map<TableViewer, Integer> heights = new LinkedHashMap<>();
        for (Table table : tables) {
            if (!table.title().isEmpty()) {
                Grid.paragraph(area, table.title(), TEXT_WIDTH).setFont(Look.bold());
            }
            if (!table.rows().isEmpty()) {
                // GTK complains of scroll bars in a table too low to hold them.
                int scrolling = table.rows().size() > MOST_ROWS ? SWT.NONE : SWT.NO_SCROLL;
                heights.put(
                        Grid.create(area, SWT.BORDER | scrolling, table),
                        Math.min(MOST_ROWS, table.rows().size()));
            }
            table.notes().forEach(note -> Grid.paragraph(area, note, TEXT_WIDTH));
            if (table == tables.get(0)) {
                chart.ifPresent(study -> addChart(area, study));
            }
        }
        Grid.align(heights.keySet());
        heights.forEach(Grid::fit);
        scroller.setContent(area);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinHeight(area.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        return scroller;
    }

    private static void addChart(Composite area, StudyResult study) {
        ChartCanvas canvas = new ChartCanvas(area);
        canvas.show(new StudyChart(study));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, CHART_HEIGHT)
                .applyTo(canvas);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, COPY, "Co&py", false);
        action.ifPresent(label -> createButton(parent, OK, label, false));
        createButton(parent, CANCEL, IDialogConstants.CLOSE_LABEL, true).setFocus();
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == COPY) {
            EditCommands.copyText(tables.stream().map(Grid::asText).collect(Collectors.joining("\n")));
        } else {
            super.buttonPressed(button);
        }
    }
}

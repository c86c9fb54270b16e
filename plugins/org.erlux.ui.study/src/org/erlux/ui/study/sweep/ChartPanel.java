package org.erlux.ui.study.sweep;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.erlux.diagram.Theme;
import org.erlux.model.Study;
import org.erlux.model.text.Names;
import org.erlux.report.chart.StudyChart;
import org.erlux.report.table.StudyTables;
import org.erlux.report.table.Table;
import org.erlux.study.sweep.StudyResult;
import org.erlux.ui.Look;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.study.ChartCanvas;
import org.erlux.ui.study.Grid;

/** The face of the Chart view: a list of studies, one's chart or numbers, and what to know about them. */
final class ChartPanel extends SashForm {
    private static final String STALE = "Stale: the model has changed since this was drawn. Run the study again.";
    private static final String STOPPED = "Stopped before its end. Run the study again to go on from here.";

    private final TableViewer list;
    private final Composite pages;
    private final StackLayout stack = new StackLayout();
    private final Label notice;
    private final ChartCanvas canvas;
    private final Text remarks;
    private Control numbers;
    private boolean numbersWanted;
    private StudyResult shown;
    private Study chosen;

    ChartPanel(Composite parent, Consumer<Study> whenChosen) {
        super(parent, SWT.HORIZONTAL);
        list = new TableViewer(this, SWT.SINGLE | SWT.FULL_SELECTION);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(study -> Names.of((Study) study)));
        list.getTable().addListener(SWT.Selection, event -> {
            if (list.getStructuredSelection().getFirstElement() instanceof Study study && study != chosen) {
                whenChosen.accept(study);
            }
        });
        pages = new Composite(this, SWT.NONE);
        pages.setLayout(stack);
        notice = new Label(pages, SWT.WRAP | SWT.CENTER);
        Look.tint(notice, Theme::muted);
        canvas = new ChartCanvas(pages);
        remarks = new Text(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        setWeights(13, 67, 20);
        bringUp(notice);
    }

    /** A list that gets the focus may select its first row, which would run that study. */
    @Override
    public boolean setFocus() {
        return stack.topControl.forceFocus();
    }

    static Table numbersOf(StudyResult result) {
        return StudyTables.sideBySide(result, result.series().size()).get(0);
    }

    /** Lists the studies, with one of them chosen or, for null, none. */
    void list(List<Study> studies, Study charted) {
        chosen = charted;
        list.setInput(List.copyOf(studies));
        list.setSelection(chosen == null ? StructuredSelection.EMPTY : new StructuredSelection(chosen));
        setMaximizedControl(studies.isEmpty() ? pages : null);
    }

    void showNotice(String text) {
        shown = null;
        notice.setText("\n" + Dialogs.literal(text));
        remarks.setText("");
        bringUp(notice);
    }

    /** Fades what is shown, which flickers less than replacing it while a quick study follows an edit. */
    void showBusy() {
        if (shown == null) {
            showNotice("Running…");
        } else {
            canvas.setStale(true);
            remarks.setText("Running…");
        }
    }

    /** Shows a part of a result, without the remarks on what it still lacks. */
    void showGrowing(StudyResult part, boolean stale) {
        show(part, stale, false);
        remarks.setText("Running… These are the points so far.");
    }

    void show(StudyResult result, boolean stale, boolean stopped) {
        if (result != shown) {
            shown = result;
            canvas.show(new StudyChart(result));
            if (numbers != null) {
                numbers.dispose();
                numbers = null;
            }
        }
        canvas.setStale(stale);
        remarks.setText(Stream.concat(
                        Stream.of(stale ? STALE : stopped ? STOPPED : "", result.description()),
                        StudyTables.remarks(result).stream())
                .filter(remark -> !remark.isEmpty())
                .collect(Collectors.joining("\n\n")));
        showNumbers(numbersWanted);
    }

    void showNumbers(boolean wanted) {
        numbersWanted = wanted;
        if (shown == null) {
            return;
        }
        if (wanted && numbers == null) {
            numbers = Grid.create(
                            pages,
                            SWT.MULTI,
                            StudyTables.sideBySide(shown, StudyChart.MAX_LINES).get(0))
                    .getControl();
        }
        bringUp(wanted ? numbers : canvas);
    }

    private void bringUp(Control page) {
        stack.topControl = page;
        pages.layout();
    }
}

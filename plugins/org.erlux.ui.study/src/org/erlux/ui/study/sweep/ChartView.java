package org.erlux.ui.study.sweep;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Study;
import org.erlux.model.text.Names;
import org.erlux.report.chart.ChartFiles;
import org.erlux.study.sweep.StudyResult;
import org.erlux.ui.Background;
import org.erlux.ui.EditCommands;
import org.erlux.ui.FocusSelection;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.study.Grid;

/** The chart of one of the focused model's studies. One that is quick to run follows every edit. */
public final class ChartView extends ViewPart implements ModelFocus.Observer {
    private static final String ID = "org.erlux.ui.chart";
    private static final String NO_STUDY =
            "No chart yet. Right-click a port, a switch or the background, and choose Sweep.";

    private final List<Action> needingStudy = new ArrayList<>();
    private ModelFocus focus;
    private ChartPanel panel;
    private Action logAxis;
    private Action export;
    private StudyRun run;

    /** The focused model, as of the last change. */
    private OpenModel seen;

    /** The last run that went to its end, which a cancelled one must not replace. */
    private StudyRun lastWhole;

    /** The selection that was last seen, so that an edit does not bring its study back over one chosen since. */
    private EObject followed;

    /** Brings the view to the front, and charts a study that is in a model. */
    static void show(OpenModel model, Study study) {
        try {
            IWorkbenchPage page =
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
            ChartView view = (ChartView) page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
            // VIEW_VISIBLE alone leaves it behind a view of its stack that has the focus.
            page.bringToTop(view);
            view.followed = view.focus.selection().get(0);
            view.choose(model, study);
        } catch (PartInitException failure) {
            Dialogs.error("Chart", failure.getMessage());
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        focus = ModelFocus.of(getSite().getWorkbenchWindow());
        panel = new ChartPanel(parent, study -> choose(OpenModel.of(study), study));
        getSite().setSelectionProvider(new FocusSelection().attachTo(focus, parent));
        EditCommands.installUndo(getSite());
        EditCommands.handle(getSite(), IWorkbenchCommandConstants.EDIT_COPY, this::copy);
        Class<?> here = getClass();
        needingStudy.add(action(
                "Run the study again",
                IAction.AS_PUSH_BUTTON,
                OpenModel.class.getResource("/icons/run.svg"),
                action -> start(run.model(), run.study())));
        needingStudy.add(action(
                "Edit the study…",
                IAction.AS_PUSH_BUTTON,
                here.getResource("/icons/edit.svg"),
                action -> SweepDialog.edit(run.model(), run.study())));
        logAxis = action(
                "Logarithmic vertical axis",
                IAction.AS_CHECK_BOX,
                here.getResource("/icons/log.svg"),
                action -> setLogAxis(action.isChecked()));
        action(
                "Show the numbers",
                IAction.AS_CHECK_BOX,
                here.getResource("/icons/numbers.svg"),
                action -> panel.showNumbers(action.isChecked()));
        export = action(
                "Export as SVG, PNG or CSV…",
                IAction.AS_PUSH_BUTTON,
                here.getResource("/icons/export.svg"),
                action -> export());
        focus.observe(parent, this);
    }

    private Action action(String text, int style, URL icon, Consumer<Action> work) {
        Action action = new Action(text, style) {
            @Override
            public void run() {
                work.accept(this);
            }
        };
        action.setImageDescriptor(ImageDescriptor.createFromURL(icon));
        getViewSite().getActionBars().getToolBarManager().add(action);
        return action;
    }

    @Override
    public void modelChanged() {
        OpenModel model = focus.model().orElse(null);
        if (run != null && (run.model() != model || run.study().eContainer() == null)) {
            Optional<Study> successor = run.model() != model
                    ? Optional.empty()
                    : model.network().getStudies().stream()
                            .filter(each -> each.getId().equals(run.study().getId()))
                            .findFirst();
            run.abandon();
            run = null;
            // Undoing an edit of the study puts an earlier object in its place.
            successor.filter(study -> StudyRun.isLight(model, study)).ifPresent(study -> start(model, study));
        }
        if (model != seen) {
            seen = model;
            focus.model().flatMap(StudyRun::lastKept).ifPresent(study -> recall(model, study));
        }
        if (run != null && run.wasQuick() && run.isStale()) {
            start(model, run.study(), true);
        }
        update();
    }

    @Override
    public void selectionChanged() {
        focus.model().ifPresent(model -> {
            EObject before = followed;
            followed = focus.selection().get(0);
            if (followed != before && followed instanceof Study study) {
                if (StudyRun.isLight(model, study)) {
                    start(model, study);
                } else if (run == null || run.hasEnded() && run.study() != study) {
                    recall(model, study);
                }
            }
        });
    }

    /** Shows what the cache has of a study, unless another run has been started by then. */
    private void recall(OpenModel model, Study study) {
        StudyRun before = run;
        StudyRun.recall(model, study, kept -> {
            if (!panel.isDisposed() && run == before && model == seen && study.eContainer() != null) {
                retire();
                run = kept;
                update();
            }
        });
    }

    private void choose(OpenModel model, Study study) {
        ChartHeight.ensure(getViewSite(), panel);
        start(model, study);
    }

    private void retire() {
        if (run != null) {
            run.abandon();
            if (run.result().isPresent() && !run.wasCancelled()) {
                lastWhole = run;
            }
        }
    }

    private void start(OpenModel model, Study study) {
        start(model, study, false);
    }

    private void start(OpenModel model, Study study, boolean knownQuick) {
        retire();
        run = StudyRun.start(model, study, knownQuick, () -> {
            if (!panel.isDisposed()) {
                if (run != null
                        && run.wasCancelled()
                        && lastWhole != null
                        && lastWhole.study() == run.study()
                        && run.study().eContainer() != null
                        && !lastWhole.isStale()) {
                    run = lastWhole;
                    StatusLine.show("Cancelled. The earlier chart is kept.");
                }
                modelChanged();
            }
        });
        update();
    }

    private void update() {
        List<Study> studies = focus.model()
                .<List<Study>>map(model -> model.network().getStudies())
                .orElse(List.of());
        panel.list(studies, run == null ? null : run.study());
        Optional<StudyResult> result = Optional.ofNullable(run).flatMap(StudyRun::result);
        if (run == null) {
            panel.showNotice(studies.isEmpty() ? NO_STUDY : "Choose a study from the list to chart it.");
        } else if (result.isPresent()) {
            panel.show(result.get(), run.isStale(), run.wasCancelled());
        } else if (run.hasEnded()) {
            panel.showNotice(Names.capitalised(run.failure()));
        } else if (run.soFar().isPresent()) {
            panel.showGrowing(run.soFar().get(), run.isStale());
        } else {
            panel.showBusy();
        }
        needingStudy.forEach(action -> action.setEnabled(run != null));
        export.setEnabled(result.isPresent());
        logAxis.setEnabled(result.isPresent());
        result.ifPresent(shown -> logAxis.setChecked(shown.look().logY()));
    }

    private void setLogAxis(boolean log) {
        Study study = run.study();
        run.model().edit("Change Chart", () -> {
            if (study.getChart() == null) {
                study.setChart(ErluxFactory.eINSTANCE.createChartSettings());
            }
            study.getChart().setLogY(log);
        });
        run.restyle();
        update();
    }

    private void copy() {
        Optional.ofNullable(run)
                .flatMap(StudyRun::result)
                .ifPresent(result -> EditCommands.copyText(Grid.asText(ChartPanel.numbersOf(result))));
    }

    private void export() {
        StudyResult result = run.result().orElseThrow();
        if (run.isStale()
                && Dialogs.ask(
                                "Export Chart",
                                "The model has changed since this chart was drawn.",
                                "Export Anyway",
                                "Cancel")
                        != 0) {
            return;
        }
        Path suggestion = Path.of(Dialogs.fileName(run.study(), ChartFiles.TYPES.get(0)));
        Dialogs.chooseTarget("Export Chart", suggestion, ChartFiles.TYPES.toArray(String[]::new))
                .ifPresent(file -> Background.run(
                        "Export Chart",
                        progress -> {
                            ChartFiles.write(result, file);
                            return file;
                        },
                        written -> StatusLine.show("Wrote " + written + ".")));
    }

    @Override
    public void setFocus() {
        panel.setFocus();
    }

    @Override
    public void dispose() {
        if (run != null) {
            run.abandon();
        }
        super.dispose();
    }
}

package org.erlux.ui.study.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.SolverException;
import org.erlux.diagram.Theme;
import org.erlux.model.Axis;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.validation.Problem;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.sweep.Parameter;
import org.erlux.study.sweep.Studies;
import org.erlux.study.sweep.Sweep;
import org.erlux.ui.Look;
import org.erlux.ui.OpenModel;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.study.Grid;

/** Sets up a study, saves it in the model as one undoable step, and charts it. */
final class SweepDialog extends Dialog {
    private static final int COLUMNS = 4;
    private static final int TEXT_WIDTH = 80;
    private static final int SUBJECTS_NAMED = 4;

    private final OpenModel model;
    private final Study original;
    private final List<Subject> subjects;
    private final List<AxisRow> rows = new ArrayList<>();
    private Text name;
    private MethodChoices methods;
    private ChartChoices chart;
    private Label status;
    private Optional<Study> typed = Optional.empty();

    private SweepDialog(OpenModel model, Study original) {
        super(Dialogs.parent());
        this.model = model;
        this.original = original;
        this.subjects = Sweep.subjectsOf(model.network(), original);
    }

    /** Opens the dialog for a new study of some subjects. */
    static void create(OpenModel model, List<Subject> subjects) {
        Study blank = ErluxFactory.eINSTANCE.createStudy();
        blank.getSubjects().addAll(subjects);
        edit(model, blank);
    }

    static void edit(OpenModel model, Study study) {
        SweepDialog dialog = new SweepDialog(model, study);
        Optional<Problem> obstacle = dialog.subjects.stream()
                .flatMap(subject -> model.findings().inputs().obstacle(subject).stream())
                .findFirst();
        if (obstacle.isPresent()) {
            Dialogs.error("Sweep", obstacle.get().describe());
        } else if (dialog.open() == OK) {
            Study edited = dialog.typed.orElseThrow();
            model.edit(
                    study.eContainer() == null ? "Add Study" : "Edit Study",
                    () -> Studies.replace(model.network(), study, edited));
            ChartView.show(model, edited.eContainer() == null ? study : edited);
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(
                subjects.size() <= SUBJECTS_NAMED
                        ? subjects.stream().map(Names::path).collect(Collectors.joining(", ", "Sweep ", ""))
                        : "Sweep " + subjects.size() + " elements");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite grid = (Composite) super.createDialogArea(parent);
        ((GridLayout) grid.getLayout()).numColumns = COLUMNS;
        addAxisRows(grid);
        Inputs inputs = model.findings().inputs();
        rule(grid);
        methods = new MethodChoices(grid, inputs, subjects, original, this::check);
        rule(grid);
        chart = new ChartChoices(grid, inputs, subjects, original, this::check);
        rule(grid);
        new Label(grid, SWT.NONE).setText("Save &as");
        name = new Text(grid, SWT.BORDER);
        name.setText(Objects.requireNonNullElse(original.getName(), ""));
        GridDataFactory.fillDefaults().span(COLUMNS - 1, 1).applyTo(name);
        name.addModifyListener(event -> check());
        status = Grid.paragraph(grid, "\n", TEXT_WIDTH);
        return grid;
    }

    private void addAxisRows(Composite grid) {
        Deque<Axis> axes = new ArrayDeque<>(original.getAxes());
        addAxisRow(grid, AxisRow.Role.FIRST, Optional.ofNullable(axes.poll()));
        Optional<Axis> second =
                axes.stream().filter(axis -> axis.getValues().size() != 1).findFirst();
        second.ifPresent(axes::remove);
        addAxisRow(grid, AxisRow.Role.SECOND, second);
        axes.forEach(axis -> addAxisRow(grid, AxisRow.Role.HELD, Optional.of(axis)));
        addAxisRow(grid, AxisRow.Role.HELD, Optional.empty());
    }

    private void addAxisRow(Composite grid, AxisRow.Role role, Optional<Axis> axis) {
        rows.add(new AxisRow(grid, model.network(), subjects, role, axis, this::check));
    }

    private static void rule(Composite grid) {
        GridDataFactory.fillDefaults().span(COLUMNS, 1).applyTo(new Label(grid, SWT.SEPARATOR | SWT.HORIZONTAL));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Run");
        check();
        rows.get(0).focus();
    }

    private static String howToWrite(Parameter parameter) {
        return parameter.words().isEmpty()
                ? "Write values as FROM:TO:STEP, or as a list such as 8, 16, 32."
                : "List any of: " + String.join(", ", parameter.words()) + ".";
    }

    private void check() {
        Theme theme = Look.themeOf(getShell());
        try {
            Study study = read();
            int points = Sweep.check(
                    Solvers.installed(),
                    Recommenders.installed(),
                    model.findings().inputs(),
                    study);
            typed = Optional.of(study);
            boolean unbounded = study.getSettings() == null
                    && !Studies.settingsOf(Solvers.installed(), study.getMethods())
                            .isEmpty();
            status.setText(Names.count(points, "point") + ". "
                    + (unbounded
                            ? "A simulation of small losses is slow at its defaults; its settings can limit each point."
                            : howToWrite(Parameter.named(study.getAxes().get(0).getParameter()))));
        } catch (SolverException fault) {
            typed = Optional.empty();
            status.setText(Dialogs.literal(Names.capitalised(fault.getMessage())));
        }
        status.setForeground(Look.color(typed.isPresent() ? theme.muted() : theme.bad()));
        getButton(OK).setEnabled(typed.isPresent());
    }

    private Study read() {
        Study study = EcoreUtil.copy(original);
        ECollections.setEList(
                study.getAxes(),
                rows.stream().flatMap(row -> row.read().stream()).toList());
        methods.read(study);
        chart.read(study);
        Set<String> taken = model.network().getStudies().stream()
                .filter(each -> each != original)
                .map(Names::of)
                .collect(Collectors.toSet());
        String stem = Parameter.named(study.getAxes().get(0).getParameter()).label(Models.networkOf(subjects.get(0)))
                + (subjects.size() == 1 ? " at " + Names.of(subjects.get(0)) : "");
        name.setMessage(Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? stem : stem + " " + number)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow());
        study.setName(Objects.requireNonNullElse(ChartChoices.textOf(name), name.getMessage()));
        if (taken.contains(study.getName())) {
            throw SolverException.refusal("There is already a study “" + study.getName() + "”. Choose another name.");
        }
        return study;
    }
}

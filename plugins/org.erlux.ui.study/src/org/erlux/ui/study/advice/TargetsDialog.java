package org.erlux.ui.study.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Metrics;
import org.erlux.diagram.Theme;
import org.erlux.model.ErluxPackage;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.model.validation.ValueRules;
import org.erlux.report.chart.StudyChart;
import org.erlux.report.table.AdviceTables;
import org.erlux.study.recommend.Answer;
import org.erlux.study.sweep.TradeOffs;
import org.erlux.ui.Look;
import org.erlux.ui.OpenModel;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.study.ChartCanvas;
import org.erlux.ui.study.Grid;

/** Asks for the loss targets that a question needs, showing the trade-off where there is one. */
final class TargetsDialog extends Dialog {
    private static final int TEXT_WIDTH = 70;
    private static final int ROWS = 14;
    private static final int CHART_WIDTH = 460;

    private final String title;
    private final Subject subject;
    private final String question;
    private final List<Answer.Choice> tradeOff;
    private final Inputs inputs;
    private final Map<TrafficClass, Text> fields = new LinkedHashMap<>();
    private final Map<TrafficClass, Double> targets = new LinkedHashMap<>();
    private Label fault;

    private TargetsDialog(
            String title, OpenModel model, Subject subject, String question, List<Answer.Choice> tradeOff) {
        super(Dialogs.parent());
        this.title = title;
        this.subject = subject;
        this.question = question;
        this.tradeOff = tradeOff;
        this.inputs = model.findings().inputs();
    }

    /** The targets that the user gives, at least one; empty if the user cancels. */
    static Optional<Map<TrafficClass, Double>> ask(
            String title, OpenModel model, Subject subject, String question, List<Answer.Choice> tradeOff) {
        TargetsDialog dialog = new TargetsDialog(title, model, subject, question, tradeOff);
        return dialog.open() == OK ? Optional.of(dialog.targets) : Optional.empty();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        Grid.paragraph(
                area,
                "No class at " + Names.path(subject) + " has a loss target. "
                        + (tradeOff.isEmpty()
                                ? "Give at least one."
                                : "Type at least one, or pick a row to take its losses as the targets."),
                TEXT_WIDTH);
        if (!tradeOff.isEmpty() && subject instanceof OutputPort port) {
            showTradeOff(area, inputs.snapshot(port));
        }
        for (TrafficClass each : subject instanceof OutputPort port
                ? Models.classesOf(port)
                : inputs.network().getClasses()) {
            new Label(area, SWT.NONE).setText("Target of " + Dialogs.literal(Names.of(each)));
            Text field = new Text(area, SWT.BORDER);
            field.setMessage("such as 1e-6");
            GridDataFactory.swtDefaults()
                    .hint(convertWidthInCharsToPixels(16), SWT.DEFAULT)
                    .applyTo(field);
            field.addModifyListener(event -> read());
            fields.put(each, field);
        }
        fault = Grid.paragraph(area, "", TEXT_WIDTH);
        Look.tint(fault, Theme::bad);
        return area;
    }

    private void showTradeOff(Composite area, PortSnapshot port) {
        Composite both = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(both);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(both);
        TableViewer table =
                Grid.create(both, SWT.BORDER | SWT.SINGLE, AdviceTables.tradeOff("", question, port, tradeOff));
        Grid.fit(table, Math.min(ROWS, tradeOff.size()));
        table.getTable()
                .addListener(
                        SWT.Selection,
                        event -> take(tradeOff.get(table.getTable().getSelectionIndex())));
        TradeOffs.asStudy(question, inputs.network(), tradeOff).ifPresent(study -> {
            ChartCanvas canvas = new ChartCanvas(both);
            canvas.show(new StudyChart(study));
            GridDataFactory.fillDefaults().hint(CHART_WIDTH, SWT.DEFAULT).applyTo(canvas);
        });
    }

    /** Rounds up, so that the choice itself meets the targets. */
    private void take(Answer.Choice choice) {
        fields.forEach((trafficClass, field) -> field.setText(choice.solution()
                .figure(inputs.network().getClasses().indexOf(trafficClass), Metrics.LOSS)
                .map(figure -> figure.value().orElse(0))
                .filter(loss -> loss > 0)
                .map(loss -> Numbers.exact(BigDecimal.valueOf(loss)
                        .round(new MathContext(2, RoundingMode.CEILING))
                        .doubleValue()))
                .orElse("")));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Recommend");
        setButtonLayoutData(getButton(OK));
        fields.values().stream().findFirst().ifPresent(Text::setFocus);
        read();
    }

    private void read() {
        targets.clear();
        List<String> faults = new ArrayList<>();
        fields.forEach((trafficClass, field) -> {
            try {
                if (!field.getText().isBlank()) {
                    double target = Quantities.parse(field.getText(), "");
                    ValueRules.fault(ErluxPackage.Literals.TRAFFIC_CLASS__LOSS_TARGET, target)
                            .ifPresent(faults::add);
                    targets.put(trafficClass, target);
                }
            } catch (NumberFormatException unreadable) {
                faults.add(unreadable.getMessage());
            }
        });
        fault.setText(Dialogs.literal(faults.stream().findFirst().orElse("")));
        getButton(OK).setEnabled(faults.isEmpty() && !targets.isEmpty());
    }
}

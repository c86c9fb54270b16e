package org.erlux.ui.study.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.ChartSettings;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.TrafficClass;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.study.advice.Consultation;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.advice.Topic;
import org.erlux.study.sweep.Measures;
import org.erlux.ui.study.Choice;

/** What a study charts and how, in the Sweep dialog. */
final class ChartChoices {
    private final Network model;
    private final List<String> metrics;

    private final Runnable whenChanged;
    private final Choice<String> metric;
    private final Choice<Optional<Topic>> topic;
    private final Text title;
    private final Text xLabel;
    private final Text yLabel;
    private final Text bottom;
    private final Text top;
    private final Button logX;
    private final Button logY;
    private final Button targets;

    /** Adds three rows to a grid of four columns. */
    ChartChoices(Composite grid, Inputs inputs, List<Subject> subjects, Study study, Runnable whenChanged) {
        this.whenChanged = whenChanged;
        this.model = inputs.network();
        this.metrics = Measures.offered(model, subjects);
        new Label(grid, SWT.NONE).setText("&Chart");
        metric = new Choice<>(grid, this::describe, this::measureChosen);
        topic = new Choice<>(grid, chosen -> chosen.map(this::describe).orElse("as the model stands"), () -> {
            offerMetrics(Metrics.LOSS);
            measureChosen();
        });
        topic.spanColumns(2);
        topic.offer(
                topics(inputs, subjects),
                Optional.ofNullable(study.getQuestion())
                        .map(question ->
                                new Topic(question, Optional.ofNullable(study.getQuestionClass()), Request.DEFAULT)));
        offerMetrics(Objects.requireNonNullElse(study.getMetric(), Metrics.LOSS));

        ChartSettings look =
                Objects.requireNonNullElseGet(study.getChart(), ErluxFactory.eINSTANCE::createChartSettings);
        new Label(grid, SWT.NONE).setText("Labels");
        title = field(grid, "title", look.getTitle());
        xLabel = field(grid, "horizontal axis", look.getXLabel());
        yLabel = field(grid, "vertical axis", look.getYLabel());
        new Label(grid, SWT.NONE).setText("Scale");
        bottom = field(grid, "bottom", look.getYMin() == null ? null : Numbers.exact(look.getYMin()));
        top = field(grid, "top", look.getYMax() == null ? null : Numbers.exact(look.getYMax()));
        Composite boxes = new Composite(grid, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(boxes);
        logX = box(boxes, "log &x", look.isLogX());
        logY = box(boxes, "log &y", look.isLogY());
        targets = box(boxes, "&targets", look.isShowTargets());
    }

    private static List<Optional<Topic>> topics(Inputs inputs, List<Subject> subjects) {
        Recommenders recommenders = Recommenders.installed();
        List<TrafficClass> classes = inputs.network().getClasses();
        List<Optional<TrafficClass>> confinements = Stream.concat(
                        Stream.of(Optional.<TrafficClass>empty()),
                        classes.stream().filter(each -> classes.size() > 1).map(Optional::of))
                .toList();
        Stream<Optional<Topic>> askable = recommenders.questions().stream()
                .flatMap(question -> confinements.stream().map(only -> new Topic(question, only, Request.DEFAULT)))
                .filter(each -> new Consultation(Solvers.installed(), recommenders, inputs, subjects, each)
                        .objection()
                        .isEmpty())
                .map(Optional::of);
        return Stream.concat(Stream.of(Optional.<Topic>empty()), askable).toList();
    }

    private String describe(Topic topic) {
        Recommenders recommenders = Recommenders.installed();
        String question = recommenders.questions().contains(topic.question())
                ? recommenders.title(topic.question(), model)
                : topic.question();
        return "at the " + question.toLowerCase(Locale.ROOT)
                + topic.onlyClass().map(only -> " of " + Names.of(only)).orElse("");
    }

    /** Every answer meets the loss targets, so under a question the default metric stands for the answer itself. */
    private String describe(String name) {
        return topic.value().isPresent() && name.equals(Metrics.LOSS)
                ? "Recommended value"
                : Measures.label(name, model);
    }

    private void offerMetrics(String chosen) {
        metric.offer(metrics, chosen);
    }

    private void measureChosen() {
        logY.setSelection(topic.value().isEmpty() && Measures.isProbability(metric.value()));
        bottom.setText("");
        top.setText("");
        whenChanged.run();
    }

    private Text field(Composite parent, String hint, String text) {
        Text field = new Text(parent, SWT.BORDER);
        field.setMessage(hint);
        field.setToolTipText(Names.capitalised(hint) + "; left empty, it is chosen to fit");
        field.setText(Objects.requireNonNullElse(text, ""));
        GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(field);
        field.addModifyListener(event -> whenChanged.run());
        return field;
    }

    private Button box(Composite parent, String label, boolean ticked) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(label);
        box.setSelection(ticked);
        box.addListener(SWT.Selection, event -> whenChanged.run());
        return box;
    }

    /** Writes the choices into a study; a {@link SolverException} says what cannot be used. */
    void read(Study study) {
        study.setMetric(metric.value());
        TrafficClass only = topic.value().flatMap(Topic::onlyClass).orElse(null);
        if (only != study.getQuestionClass()) {
            ECollections.setEList(study.getClasses(), Stream.ofNullable(only).toList());
        }
        study.setQuestion(topic.value().map(Topic::question).orElse(null));
        study.setQuestionClass(only);
        ChartSettings look = ErluxFactory.eINSTANCE.createChartSettings();
        look.setTitle(textOf(title));
        look.setXLabel(textOf(xLabel));
        look.setYLabel(textOf(yLabel));
        look.setYMin(numberIn(bottom));
        look.setYMax(numberIn(top));
        look.setLogX(logX.getSelection());
        look.setLogY(logY.getSelection());
        look.setShowTargets(targets.getSelection());
        if (look.isLogY() && Stream.of(look.getYMin(), look.getYMax()).anyMatch(end -> end != null && end <= 0)) {
            throw SolverException.refusal("A logarithmic scale must lie above 0.");
        }
        if (look.getYMin() != null && look.getYMax() != null && look.getYMin() >= look.getYMax()) {
            throw SolverException.refusal("The top of the scale must lie above its bottom.");
        }
        study.setChart(look);
    }

    static String textOf(Text field) {
        String text = Names.storable(field.getText()).strip();
        return text.isEmpty() ? null : text;
    }

    private Double numberIn(Text field) {
        try {
            return field.getText().isBlank() ? null : Quantities.parse(field.getText(), Measures.unit(metric.value()));
        } catch (NumberFormatException unreadable) {
            throw SolverException.refusal("Scale: " + unreadable.getMessage());
        }
    }
}

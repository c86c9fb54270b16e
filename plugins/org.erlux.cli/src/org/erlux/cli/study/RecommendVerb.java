package org.erlux.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.cli.BadInput;
import org.erlux.cli.ExitStatus;
import org.erlux.cli.FormatOption;
import org.erlux.cli.Interruption;
import org.erlux.cli.SettingOptions;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.Subject;
import org.erlux.model.TrafficClass;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.text.Names;
import org.erlux.report.chart.ChartFiles;
import org.erlux.study.advice.Advice;
import org.erlux.study.advice.Consultation;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.advice.Topic;
import org.erlux.study.recommend.Answer;
import org.erlux.study.sweep.StudyResult;
import org.erlux.study.sweep.TradeOffs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code erlux recommend}. */
@Command(
        name = "recommend",
        description = "Says what to change so that the loss targets are met.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  erlux recommend examples/harai-murata-pbso.erlux --for thresholds",
            "  erlux recommend my.erlux --for wavelengths --targets 1e-9,1e-4 --apply",
            "  erlux recommend my.erlux --for load --class gold --element Core/out1"
        })
public final class RecommendVerb implements Callable<Integer> {
    @Spec
    CommandSpec verb;

    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path file;

    @Option(
            names = "--for",
            required = true,
            paramLabel = "WHAT",
            description = "thresholds, delay-lines, granularity, converters, wavelengths or slots, cheapest, load,"
                    + " offsets, routes, or a plug-in's own.")
    String question;

    @Option(names = "--class", paramLabel = "NAME", description = "For load: scales this class alone.")
    String className;

    @Option(
            names = "--element",
            paramLabel = "NAME",
            description = "A port or a switch; by default all. May be repeated.")
    List<String> elements = new ArrayList<>();

    @Option(
            names = "--targets",
            split = ",",
            paramLabel = "T",
            description = "The loss target of each class, in place of the model's.")
    List<Double> targets = new ArrayList<>();

    @Option(
            names = "--survive-cuts",
            description = "For a network's wavelengths or slots: meets the targets after any single cut too.")
    boolean surviveCuts;

    @Option(names = "--method", paramLabel = "M", description = "The method that solves the alternatives.")
    String method;

    @Option(names = "--apply", description = "Makes the changes in the model file.")
    boolean apply;

    @Option(
            names = "--save",
            description = "Writes the recommendations into the model file, to show in diagrams and reports.")
    boolean save;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "For cheapest: charts cost against loss, as .svg, .png or .csv.")
    Path plot;

    @Mixin
    CostOption costs;

    @Mixin
    FormatOption format;

    @Mixin
    SettingOptions settings;

    private final Recommenders recommenders = Recommenders.installed();

    @Override
    public Integer call() throws IOException {
        PrintWriter err = verb.commandLine().getErr();
        question = Recommenders.questionNamed(question);
        if (surviveCuts) {
            BadInput.unless(
                    question.equals("wavelengths"), "--survive-cuts goes only with --for wavelengths or slots.");
            question = "survivable-wavelengths";
        }
        Network model = ModelFiles.load(file);
        setTargets(model);
        Inputs inputs = new Inputs(model);
        BadInput.unlessValid(inputs, err);
        if (apply || save) {
            BadInput.unlessWritable(file);
        }
        checkPlot();
        Advice advice = ask(inputs);
        advice.failures().forEach(failure -> err.println("erlux: " + failure.describe()));
        if (advice.answers().isEmpty()) {
            return advice.failures().stream().allMatch(Failure::refusal) ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
        }
        List<Recommendation> found = advice.store();
        AdvicePrinter printer = new AdvicePrinter(recommenders, question, inputs, advice, found);
        String untargeted = advice.answers().entrySet().stream()
                .filter(answer -> answer.getValue() instanceof Answer.NeedsTarget)
                .map(answer -> Names.path(answer.getKey()))
                .collect(Collectors.joining(", "));
        String plea = "No class at " + untargeted + " has a loss target. Set one in the model, or give --targets.";
        BadInput.unless(!printer.isEmpty(), plea);
        printer.print(verb.commandLine().getOut(), format.format());
        verb.commandLine().getOut().flush();
        if (!untargeted.isEmpty()) {
            err.println("erlux: " + plea);
        }
        plot(found, err);
        if (apply) {
            apply(model, found, err);
        }
        if ((apply || save) && !found.isEmpty()) {
            ModelFiles.save(model, file);
        }
        return advice.failures().isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private void checkPlot() {
        if (plot == null) {
            return;
        }
        BadInput.unless(
                !recommenders.require(question).valueNames().isEmpty(), "--plot goes only with --for cheapest.");
        try {
            ChartFiles.check(plot);
        } catch (IOException obstacle) {
            throw new BadInput(obstacle.getMessage());
        }
    }

    private void plot(List<Recommendation> found, PrintWriter err) throws IOException {
        if (plot == null) {
            return;
        }
        List<StudyResult> charts = found.stream()
                .flatMap(each -> TradeOffs.asStudy(each, recommenders).stream())
                .toList();
        if (charts.isEmpty()) {
            err.println("erlux: There is nothing to chart, so " + plot + " was not written.");
            return;
        }
        ChartFiles.write(charts.get(0), plot);
        if (charts.size() > 1) {
            err.println("erlux: The chart is “" + charts.get(0).name() + "”. Choose another port with --element.");
        }
    }

    private void setTargets(Network model) {
        List<TrafficClass> classes = model.getClasses();
        BadInput.unless(
                targets.isEmpty() || targets.size() == classes.size(),
                "--targets has " + Names.count(targets.size(), "value") + ", but the model has "
                        + Names.count(classes.size(), "class") + ". Give one for each; 1 sets no limit.");
        IntStream.range(0, targets.size()).forEach(rank -> classes.get(rank).setLossTarget(targets.get(rank)));
    }

    private Advice ask(Inputs inputs) {
        Network model = inputs.network();
        Request request = settings.request(method);
        Topic topic = new Topic(
                question,
                Optional.ofNullable(className).map(name -> Lookup.trafficClass(model, name)),
                new Request(request.solver(), request.method(), costs.addTo(request.settings(), question)));
        List<? extends Element> selection = elements.isEmpty() ? List.of(model) : Lookup.subjects(model, elements);
        Consultation consultation = new Consultation(Solvers.installed(), recommenders, inputs, selection, topic);
        consultation.objection().ifPresent(reason -> {
            throw new BadInput("There is nothing to recommend for “" + question + "”. " + reason);
        });
        return Interruption.watch(verb.commandLine().getErr(), progress -> {
            Advice advice = consultation.run(progress);
            progress.checkpoint(1);
            return advice;
        });
    }

    /** Applies the recommendations, and renews the results that the file held and that this has made stale. */
    private void apply(Network model, List<Recommendation> found, PrintWriter err) {
        Findings before = new Findings(model);
        List<Subject> upToDate =
                before.subjects().stream().filter(before::isUpToDate).toList();
        for (Recommendation recommendation : found) {
            String change = Names.path(recommendation) + ": " + recommenders.describe(recommendation);
            // Offset times belong to classes, so applying one port's can outdate another's.
            if (new Findings(model).isStale(recommendation)) {
                ((Subject) recommendation.eContainer()).getRecommendations().remove(recommendation);
                err.println("erlux: Not applied, as an earlier change has overtaken it: " + change);
            } else {
                recommenders.apply(recommendation);
                err.println("erlux: Applied to " + change
                        + (recommendation.isFeasible() ? "" : ", which still misses a target"));
            }
        }
        Findings after = new Findings(model);
        List<Subject> outdated =
                upToDate.stream().filter(subject -> !after.isUpToDate(subject)).toList();
        Analysis analysis = new Analysis(Solvers.installed(), after.inputs(), outdated, settings.request(method));
        Interruption.watch(err, analysis::run).store();
    }
}

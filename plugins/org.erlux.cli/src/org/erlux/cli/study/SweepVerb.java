package org.erlux.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.cli.BadInput;
import org.erlux.cli.ExitStatus;
import org.erlux.cli.FormatOption;
import org.erlux.cli.Json;
import org.erlux.cli.KeepOptions;
import org.erlux.cli.SettingOptions;
import org.erlux.model.Axis;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;
import org.erlux.model.Study;
import org.erlux.model.TrafficClass;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.text.Names;
import org.erlux.report.chart.ChartFiles;
import org.erlux.report.table.Csv;
import org.erlux.report.table.StudyTables;
import org.erlux.report.table.Table;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.sweep.Axes;
import org.erlux.study.sweep.Parameter;
import org.erlux.study.sweep.Studies;
import org.erlux.study.sweep.StudyResult;
import org.erlux.study.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code erlux sweep}. */
@Command(
        name = "sweep",
        description = "Varies one or two parameters, and gives a table and a chart.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  erlux sweep examples/harai-murata-pbso.erlux --study 'Fig. 5' --plot fig5.svg",
            "  erlux sweep my.erlux --vary channel-load=0.1:0.9:0.1 --vary wavelengths=8,16",
            "  erlux sweep my.erlux --vary threshold@silver=0:15:1 --method exact,simulation"
        })
public final class SweepVerb implements Callable<Integer> {
    private static final int LINES_TO_A_TABLE = 4;

    @Spec
    CommandSpec verb;

    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path file;

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description = "A study that the model holds. Other options replace its settings for this run.")
    String name;

    @Option(
            names = "--vary",
            paramLabel = "PARAM=VALUES",
            description = "FROM:TO:STEP, or a list of numbers or words. The first runs along the chart,"
                    + " each value of a second"
                    + " gets its own lines, and a single value holds a parameter there. PARAM@NAME"
                    + " confines it to a class or an element. PARAM is one of: ${COMPLETION-CANDIDATES}.",
            completionCandidates = ParameterNames.class)
    List<String> varied = new ArrayList<>();

    @Option(
            names = "--element",
            paramLabel = "NAME",
            description = "A port, switch or demand to chart; by default every port, or the network if it has demands."
                    + " May be repeated.")
    List<String> elements = new ArrayList<>();

    @Option(
            names = "--method",
            split = ",",
            paramLabel = "M",
            description = "The methods; “default” is the one that analyze takes.")
    List<String> methods = new ArrayList<>();

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description = "loss (the default), throughput, channel-throughput, delay, load, or a solver's own.")
    String metric;

    @Option(names = "--for", paramLabel = "WHAT", description = "Charts what recommend would answer at each point.")
    String question;

    @Option(
            names = "--class",
            paramLabel = "NAME",
            description = "Charts this class alone; with --for load, scales it alone too.")
    String className;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Writes the chart as .svg or .png, or its numbers as .csv. May be repeated.")
    List<Path> plots = new ArrayList<>();

    @Option(names = "--save", paramLabel = "NAME", description = "Saves the study in the model file, under this name.")
    String saveAs;

    @Mixin
    CostOption costs;

    @Mixin
    KeepOptions keep;

    @Mixin
    FormatOption format;

    @Mixin
    SettingOptions settings;

    /** Lists the parameters in the help. */
    static final class ParameterNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Parameter.all().stream().map(Parameter::id).iterator();
        }
    }

    @Override
    public Integer call() throws IOException {
        Network model = ModelFiles.load(file);
        Inputs inputs = new Inputs(model);
        BadInput.unlessValid(inputs, verb.commandLine().getErr());
        Study study = study(model);
        checkFiles();
        Sweep sweep = new Sweep(Solvers.installed(), Recommenders.installed(), inputs, study);
        if (keep.isPart()) {
            return keep.runPart(sweep);
        }
        if (keep.isOnCluster()) {
            // An allocator that the study only names is refused now, and not by each job after its wait in the queue.
            UserAllocator.of(Settings.parse(study.getSettings()));
        }
        StudyResult result = keep.run(sweep, model);
        print(result);
        if (keep.wasInterrupted()) {
            throw new CancellationException();
        }
        for (Path plot : plots) {
            ChartFiles.write(result, plot);
        }
        if (saveAs != null) {
            Studies.save(model, study);
            ModelFiles.save(model, file);
        }
        return ExitStatus.DONE;
    }

    private Study study(Network model) {
        BadInput.unless(
                name != null || !varied.isEmpty(),
                "Give --vary PARAM=FROM:TO:STEP, or --study NAME."
                        + (model.getStudies().isEmpty()
                                ? ""
                                : model.getStudies().stream()
                                        .map(Names::of)
                                        .collect(Collectors.joining(", ", " The model has: ", "."))));
        BadInput.unless(name == null || varied.isEmpty(), "Give --study or --vary, not both.");
        Study study = name == null
                ? ErluxFactory.eINSTANCE.createStudy()
                : EcoreUtil.copy(Lookup.find(model.getStudies(), "study", name));
        varied.forEach(text -> study.getAxes().add(axis(model, text)));
        if (saveAs != null || name == null) {
            study.setName(saveAs == null ? "Sweep" : Names.storable(saveAs));
        }
        if (!elements.isEmpty()) {
            ECollections.setEList(
                    study.getSubjects(),
                    Lookup.subjects(model, elements).stream().distinct().toList());
        } else if (name == null && !model.getDemands().isEmpty()) {
            study.getSubjects().add(model);
        }
        Optional.ofNullable(metric).ifPresent(study::setMetric);
        Optional.ofNullable(question).map(Recommenders::questionNamed).ifPresent(study::setQuestion);
        if (className != null) {
            TrafficClass only = Lookup.trafficClass(model, className);
            ECollections.setEList(study.getClasses(), List.of(only));
            boolean confinable = study.getQuestion() != null
                    && Recommenders.installed().require(study.getQuestion()).takesClass();
            study.setQuestionClass(confinable ? only : null);
        }
        setMethods(study);
        return study;
    }

    /** The study's own settings stay where its methods still take them, unless the options replace them. */
    private void setMethods(Study study) {
        if (!methods.isEmpty()) {
            ECollections.setEList(study.getMethods(), methods);
        }
        List<String> named = study.getMethods().contains(Sweep.DEFAULT_METHOD) ? List.of() : study.getMethods();
        Settings given = costs.addTo(settings.forMethods(named), study.getQuestion());
        SortedMap<String, String> merged =
                new TreeMap<>(Settings.parse(study.getSettings()).values());
        merged.keySet()
                .retainAll(Studies.settingsAllowed(
                        Solvers.installed(),
                        named,
                        Optional.ofNullable(study.getQuestion()).map(Recommenders.installed()::require)));
        merged.putAll(given.values());
        study.setSettings(merged.isEmpty() ? null : new Settings(merged).toString());
    }

    private static Axis axis(Network model, String text) {
        int equals = text.lastIndexOf('=');
        BadInput.unless(equals > 0, "Write --vary as PARAM=FROM:TO:STEP or PARAM=A,B,C, not “" + text + "”.");
        String[] names = text.substring(0, equals).split("@", 2);
        Axis axis = Axes.parse(Parameter.named(names[0]), text.substring(equals + 1));
        if (names.length == 2) {
            axis.setElement(Lookup.scope(model, names[1]));
        }
        return axis;
    }

    private void checkFiles() {
        try {
            for (Path plot : plots) {
                ChartFiles.check(plot);
            }
        } catch (IOException obstacle) {
            throw new BadInput(obstacle.getMessage());
        }
        if (saveAs != null) {
            BadInput.unless(!saveAs.isBlank(), "--save needs a name for the study.");
            BadInput.unlessWritable(file);
        }
    }

    private void print(StudyResult result) throws IOException {
        PrintWriter out = verb.commandLine().getOut();
        if (format.format() == FormatOption.Format.TABLE) {
            for (Table table : StudyTables.sideBySide(result, LINES_TO_A_TABLE)) {
                Tables.print(out, table);
                out.println();
            }
            StudyTables.remarks(result).forEach(remark -> out.println(Tables.printable(remark)));
            return;
        }
        if (format.format() == FormatOption.Format.CSV) {
            Csv.print(StudyTables.data(result), out);
        } else {
            Json.printLists(out, Map.of("points", Tables.toJson(StudyTables.data(result))));
        }
        result.notes().forEach(note -> verb.commandLine().getErr().println("erlux: " + Tables.printable(note)));
    }
}

package org.erlux.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.cli.BadInput;
import org.erlux.cli.ExitStatus;
import org.erlux.cli.FormatOption;
import org.erlux.cli.network.CircuitFlags;
import org.erlux.cli.network.TrafficEdit;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.Validation;
import org.erlux.study.sweep.Assignments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code erlux edit}. */
@Command(
        name = "edit",
        description = "Changes a model's settings or traffic.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  erlux edit my.erlux --set wavelengths=32 --set converters=8",
            "  erlux edit my.erlux --set target@gold=1e-6 --output tighter.erlux",
            "  erlux edit net.erlux --traffic evening.csv --add",
            "  erlux edit net.erlux --total-load 200",
            "  erlux edit net.erlux --switching circuit --slots 80 --widths 1,2,4"
        })
public final class EditVerb implements Callable<Integer> {
    private static final int PROBLEMS_SHOWN = 10;

    @Spec
    CommandSpec verb;

    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            description = "Where to write it; by default in its own place.")
    Path output;

    @Option(
            names = "--set",
            paramLabel = "NAME[@ELEMENT]=VALUE",
            description = "Sets a value everywhere, or in one class, switch, port, source, link or demand. An empty"
                    + " VALUE clears it. May be repeated, and goes in order. NAME is one of: ${COMPLETION-CANDIDATES}.",
            completionCandidates = SettingNames.class)
    List<String> assignments = new ArrayList<>();

    @Mixin
    TrafficEdit traffic;

    @Mixin
    CircuitFlags circuits;

    @Mixin
    FormatOption format;

    /** Lists the settings in the help. */
    static final class SettingNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Assignments.names().iterator();
        }
    }

    @Override
    public Integer call() throws IOException {
        Network model = ModelFiles.load(file);
        Path target = output == null ? file : output;
        BadInput.unlessWritable(target);
        BadInput.unlessApart(
                target,
                Stream.concat(traffic.input().stream(), circuits.input().stream())
                        .toList());
        Set<Object> known =
                Validation.check(model).stream().map(EditVerb::place).collect(Collectors.toSet());
        List<String> changes = new ArrayList<>();
        for (String assignment : circuits.assignments(model)) {
            changes.add(assign(model, assignment));
        }
        for (String assignment : assignments) {
            changes.add(assign(model, assignment));
        }
        traffic.readModulations(circuits, model).ifPresent(changes::add);
        // After the settings, since a peak load depends on the wavelengths and routes.
        traffic.applyTo(model).ifPresent(changes::add);
        BadInput.unless(!changes.isEmpty(), "There is nothing to change. Give --set, --traffic or a load.");
        // An old warning is shown too: that of a value which the file left out is gone once the file is saved.
        Map<Boolean, List<Problem>> problems = Validation.check(model).stream()
                .filter(problem -> !problem.isError() || !known.contains(place(problem)))
                .collect(Collectors.partitioningBy(Problem::isError));
        BadInput.unless(
                problems.get(true).isEmpty(),
                "Nothing was written, as the model would be invalid.\n" + String.join("\n", fewOf(problems.get(true))));
        ModelFiles.save(model, target);
        PrintWriter err = verb.commandLine().getErr();
        traffic.print(changes, format, verb.commandLine().getOut(), err);
        fewOf(problems.get(false)).forEach(warning -> err.println("erlux: Warning: " + Tables.printable(warning)));
        return ExitStatus.DONE;
    }

    private static String assign(Network model, String assignment) {
        String[] sides = assignment.split("=", 2);
        BadInput.unless(
                sides.length == 2, "Write --set as NAME=VALUE or NAME@ELEMENT=VALUE, not “" + assignment + "”.");
        String[] names = sides[0].split("@", 2);
        return Assignments.assign(model, names[0], names.length == 1 ? null : Lookup.scope(model, names[1]), sides[1]);
    }

    private static Object place(Problem problem) {
        return List.of(problem.severity(), problem.object(), problem.feature());
    }

    private static List<String> fewOf(List<Problem> problems) {
        List<String> lines = new ArrayList<>(
                problems.stream().limit(PROBLEMS_SHOWN).map(Problem::describe).toList());
        if (problems.size() > PROBLEMS_SHOWN) {
            lines.add("And " + (problems.size() - PROBLEMS_SHOWN) + " more.");
        }
        return lines;
    }
}

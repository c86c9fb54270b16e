package org.erlux.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Settings;
import org.erlux.cli.BadInput;
import org.erlux.cli.ExitStatus;
import org.erlux.cli.FormatOption;
import org.erlux.cli.Interruption;
import org.erlux.cli.SettingOptions;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.file.ModelFiles;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.compare.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code erlux compare}. */
@Command(
        name = "compare",
        description =
                "Sets alternatives side by side: the fits and bursts for circuits, or a port's buffers and converters.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  erlux compare examples/nsfnet-flex-grid.erlux",
            "  erlux compare my.erlux --allocator MyFit.java --versus first",
            "  erlux compare my.erlux --element Core/out1 --format csv"
        })
public final class CompareVerb implements Callable<Integer> {
    @Spec
    CommandSpec verb;

    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path file;

    @Option(
            names = "--element",
            paramLabel = "NAME",
            description =
                    "A port or a switch; by default the network, and each port that stands alone. May be repeated.")
    List<String> elements = new ArrayList<>();

    @Mixin
    AllocatorOptions allocators;

    @Mixin
    FormatOption format;

    @Mixin
    SettingOptions settings;

    @Override
    public Integer call() throws IOException {
        Settings given = settings.forMethods(List.of("simulation"));
        Inputs inputs = new Inputs(ModelFiles.load(file));
        BadInput.unlessValid(inputs, verb.commandLine().getErr());
        if (allocators.isAsked()) {
            BadInput.unless(elements.isEmpty(), "--versus compares on the whole network. Leave out --element.");
            return allocators.run(inputs, given, format);
        }
        List<Subject> subjects = subjects(inputs);
        BadInput.unless(!subjects.isEmpty(), "There is nothing to compare: the model has no traffic.");

        Map<Subject, Comparison> found = Interruption.watch(verb.commandLine().getErr(), progress -> {
            Map<Subject, Comparison> done = new LinkedHashMap<>();
            for (Subject subject : subjects) {
                done.put(
                        subject,
                        Comparison.prepare(Solvers.installed(), Recommenders.installed(), inputs, subject, given)
                                .apply(progress.step(done.size(), subjects.size())));
            }
            return done;
        });
        new ComparisonPrinter(inputs.network(), found).print(verb.commandLine().getOut(), format.format());
        return ExitStatus.DONE;
    }

    private List<Subject> subjects(Inputs inputs) {
        Network model = inputs.network();
        if (elements.isEmpty()) {
            return Analysis.subjectsOf(inputs, List.of(model)).stream()
                    .filter(subject -> !(subject instanceof OutputPort port)
                            || inputs.snapshot(port).offeredLoad() > 0)
                    .toList();
        }
        return Lookup.subjects(model, elements).stream()
                .map(subject -> Comparison.subjectOf(inputs, subject))
                .distinct()
                .toList();
    }
}

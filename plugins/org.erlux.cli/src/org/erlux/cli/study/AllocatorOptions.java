package org.erlux.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.erlux.allocators.AllocatorComparison;
import org.erlux.allocators.Allocators;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.solver.Settings;
import org.erlux.cli.ExitStatus;
import org.erlux.cli.FormatOption;
import org.erlux.cli.Interruption;
import org.erlux.cli.Json;
import org.erlux.report.table.AllocatorTables;
import org.erlux.report.table.Csv;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The part of {@code erlux compare} that sets two allocators against each other. Use it as a mixin. */
final class AllocatorOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec verb;

    @Option(
            names = "--versus",
            paramLabel = "ALLOCATOR",
            description = "Sets --allocator, or else the model's fit and search, against this allocator on the same"
                    + " requests, with an interval on their difference.")
    String versus;

    boolean isAsked() {
        return versus != null;
    }

    int run(Inputs inputs, Settings given, FormatOption format) throws IOException {
        AllocatorComparison comparison = new AllocatorComparison(inputs);
        Settings settings = given.with(AllocatorComparison.VERSUS.name(), Allocators.load(versus, Path.of("")));
        AtomicBoolean interrupted = new AtomicBoolean();
        AllocatorComparison.Result result =
                Interruption.watch(verb.commandLine().getErr(), progress -> {
                    AllocatorComparison.Result known = comparison.run(settings, progress);
                    interrupted.set(progress.isCancelled());
                    return known;
                });
        print(result, format.format());
        if (interrupted.get()) {
            throw new CancellationException();
        }
        return ExitStatus.DONE;
    }

    private void print(AllocatorComparison.Result result, FormatOption.Format format) throws IOException {
        PrintWriter out = verb.commandLine().getOut();
        if (format == FormatOption.Format.TABLE) {
            Tables.print(out, AllocatorTables.sideBySide(result));
            return;
        }
        if (format == FormatOption.Format.CSV) {
            Csv.print(AllocatorTables.data(result), out);
        } else {
            Json.printLists(out, Map.of("differences", Tables.toJson(AllocatorTables.data(result))));
        }
        result.notes().forEach(note -> verb.commandLine().getErr().println("erlux: " + note));
    }
}

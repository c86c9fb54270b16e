package org.erlux.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.Verdict;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.report.Reports;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that {@code analyze} and {@code calc} share, and the run that they describe. */
public final class AnalysisOptions {
    private static final int MOST_FAILURES_SHOWN = 50;

    @Spec(Spec.Target.MIXEE)
    CommandSpec verb;

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "The method; by default the best formula, or else simulation. `erlux solvers` lists them.")
    String method;

    @Mixin
    ReportOption reports;

    @Option(names = "--check", description = "Exits with 1 if a loss target is missed.")
    boolean check;

    @Mixin
    FormatOption format;

    @Mixin
    SettingOptions settings;

    /** Sets the method, unless the options name one, or an allocator. */
    public void preferMethod(String name) {
        if (method == null && !settings.hasAllocator()) {
            method = name;
        }
    }

    /** Analyses a model, prints the results and writes the files. Either path may be null. */
    public int run(Network model, Path readFrom, Path saveTo) throws IOException {
        PrintWriter err = verb.commandLine().getErr();
        Request request = settings.request(method);
        Inputs inputs = new Inputs(model);
        BadInput.unlessValid(inputs, err);
        settings.requireUsed(request, inputs);
        checkFiles(saveTo);
        Solvers.installed().loadFailures().forEach(failure -> err.println("erlux: " + failure));

        Analysis analysis = new Analysis(Solvers.installed(), inputs, List.of(model), request);
        AtomicBoolean interrupted = new AtomicBoolean();
        Outcome outcome = Interruption.watch(err, progress -> {
            Outcome known = analysis.run(progress);
            interrupted.set(progress.isCancelled());
            return known;
        });
        printFailures(outcome.failures(), err);
        if (!outcome.failures().isEmpty()
                && outcome.solutions().values().stream()
                        .allMatch(solution -> solution.figures().isEmpty())) {
            return outcome.failures().stream().allMatch(Failure::refusal) ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
        }

        outcome.store();
        List<Finding> found = new Findings(model)
                .all().stream()
                        .filter(finding -> outcome.solutions().containsKey(finding.subject()))
                        .toList();
        FindingsPrinter.print(verb.commandLine().getOut(), format.format(), found, outcome.failures());
        if (interrupted.get()) {
            throw new CancellationException();
        }
        if (found.isEmpty()) {
            err.println("erlux: There is nothing to analyse: no output port has a source, and there are no demands.");
        }
        writeFiles(model, readFrom, saveTo);
        if (!outcome.failures().isEmpty()) {
            return ExitStatus.FAILED;
        }
        return check && found.stream().anyMatch(finding -> finding.verdict() == Verdict.MISSED)
                ? ExitStatus.TARGET_MISSED
                : ExitStatus.DONE;
    }

    private static void printFailures(List<Failure> failures, PrintWriter err) {
        failures.stream().limit(MOST_FAILURES_SHOWN).forEach(failure -> err.println("erlux: " + failure.describe()));
        if (failures.size() > MOST_FAILURES_SHOWN) {
            err.println("erlux: That makes " + MOST_FAILURES_SHOWN + " of " + failures.size()
                    + " failures. --format json lists them all.");
        }
    }

    private void checkFiles(Path saveTo) {
        if (saveTo != null) {
            BadInput.unlessWritable(saveTo);
        }
        reports.check();
    }

    private void writeFiles(Network model, Path readFrom, Path saveTo) throws IOException {
        if (saveTo != null) {
            ModelFiles.save(model, saveTo);
        }
        if (reports.isGiven()) {
            reports.write(Reports.of(model).from(readFrom), verb.commandLine().getErr());
        }
    }
}

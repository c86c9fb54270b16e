package org.erlux.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Method;
import org.erlux.analysis.solver.PortMethod;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "solvers",
        description = "Lists the installed solvers and their methods.",
        footerHeading = "%nExample:%n",
        footer = "  erlux solvers --format json")
final class SolversVerb implements Callable<Integer> {
    @Spec
    CommandSpec verb;

    @Mixin
    FormatOption format;

    @Override
    public Integer call() throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (InstalledSolver solver : Solvers.installed().all()) {
            for (Method<?> method : solver.methods()) {
                rows.add(List.of(
                        solver.id(),
                        solver.name(),
                        method.name(),
                        method instanceof PortMethod ? "port" : "network",
                        method.description()));
            }
        }
        format.print(
                verb.commandLine().getOut(),
                "methods",
                List.of("solver", "name", "method", "type", "description"),
                rows);
        List<String> failures = Solvers.installed().loadFailures();
        failures.forEach(failure -> verb.commandLine().getErr().println("erlux: " + failure));
        return failures.isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
    }
}

package org.erlux.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.text.Names;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "validate",
        description = "Lists a model's problems. Exits with 2 if any is an error.",
        footerHeading = "%nExample:%n",
        footer = "  erlux validate examples/diffserv-switch.erlux")
final class ValidateVerb implements Callable<Integer> {
    @Spec
    CommandSpec verb;

    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path file;

    @Mixin
    FormatOption format;

    @Override
    public Integer call() throws IOException {
        List<Problem> problems = Validation.check(ModelFiles.load(file));
        PrintWriter out = verb.commandLine().getOut();
        format.print(
                out,
                "problems",
                List.of("severity", "element", "message"),
                problems.stream()
                        .map(problem -> List.of(
                                problem.isError() ? "error" : "warning",
                                Names.path(problem.object()),
                                problem.message()))
                        .toList());
        if (problems.isEmpty() && format.format() == FormatOption.Format.TABLE) {
            out.println("No problems.");
        }
        long errors = problems.stream().filter(Problem::isError).count();
        out.flush();
        BadInput.unless(errors == 0, file + " has " + Names.count(errors, "error") + ".");
        return ExitStatus.DONE;
    }
}

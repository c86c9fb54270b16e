package org.erlux.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.erlux.analysis.Inputs;
import org.erlux.model.file.AtomicFile;
import org.erlux.model.text.Names;
import org.erlux.model.validation.Problem;

/** The options or a file cannot be used. The message names the cause, and the process exits with status 2. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInput(String message) {
        super(message);
    }

    /** Throws unless a condition holds. */
    public static void unless(boolean condition, String message) {
        if (!condition) {
            throw new BadInput(message);
        }
    }

    /** Throws if a file is bound not to be writable, before any work is done or any other file written. */
    public static void unlessWritable(Path file) {
        try {
            AtomicFile.checkWritable(file);
        } catch (IOException obstacle) {
            throw new BadInput(obstacle.getMessage());
        }
    }

    /** Throws if writing a file would destroy one that is being read. */
    public static void unlessApart(Path output, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            unless(
                    !Files.exists(output) || !Files.exists(input) || !Files.isSameFile(input, output),
                    "That would overwrite " + input + ". Give --output another name.");
        }
    }

    /** Throws if a model has errors, listing the first of them. Otherwise prints the first of its warnings. */
    public static void unlessValid(Inputs inputs, PrintWriter err) {
        final int shown = 20;
        List<Problem> errors =
                inputs.problems().stream().filter(Problem::isError).toList();
        unless(
                errors.isEmpty(),
                "The model has " + Names.count(errors.size(), "error") + ".\n"
                        + errors.stream().limit(shown).map(Problem::describe).collect(Collectors.joining("\n"))
                        + (errors.size() > shown ? "\nerlux validate lists them all." : ""));
        inputs.problems().stream()
                .limit(shown)
                .forEach(warning -> err.println("erlux: Warning: " + warning.describe()));
        if (inputs.problems().size() > shown) {
            err.println("erlux: Warning: There are more. erlux validate lists them all.");
        }
        err.flush();
    }
}

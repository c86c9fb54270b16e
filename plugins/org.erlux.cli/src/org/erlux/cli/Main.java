package org.erlux.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.analysis.solver.SolverException;
import org.erlux.cli.calc.CalcVerb;
import org.erlux.cli.network.CutsVerb;
import org.erlux.cli.network.ExportVerb;
import org.erlux.cli.network.ImportVerb;
import org.erlux.cli.study.CompareVerb;
import org.erlux.cli.study.EditVerb;
import org.erlux.cli.study.RecommendVerb;
import org.erlux.cli.study.SweepVerb;
import org.erlux.model.file.ModelFileException;
import org.erlux.model.text.Quantities;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
@Command(
        name = "erlux",
        version = "Erlux 1.0",
        description = "Sizes optical switches and networks: bursts, packets and lightpaths.",
        customSynopsis = {"erlux [MODEL...]   opens the workbench", "       erlux VERB ...     needs no display"},
        commandListHeading = "%nVerbs (each takes --help):%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  erlux examples/diffserv-switch.erlux",
            "  erlux analyze examples/diffserv-switch.erlux --report report.html",
            "  erlux calc erlang --channels 32 --load 20",
            "%nExit status: 0 done, 1 a target missed under --check, 2 bad options, a bad",
            "file or a limit passed, 3 any other failure."
        })
public final class Main {
    private static final List<Class<?>> VERBS = List.of(
            AnalyzeVerb.class,
            ValidateVerb.class,
            CalcVerb.class,
            RecommendVerb.class,
            CompareVerb.class,
            SweepVerb.class,
            ImportVerb.class,
            ExportVerb.class,
            EditVerb.class,
            CutsVerb.class,
            SolversVerb.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        Launcher.endWithScript();
        // No option is a date or a database, and the parser would load the classes of both.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        // What a user's allocator prints must not spoil the CSV or JSON.
        System.setOut(System.err);
        int status = run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), arguments);
        Interruption.finished();
        System.exit(Launcher.encode(status));
    }

    /** Runs a command and gives its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int status;
        try {
            status = parser(arguments).setOut(out).setErr(err).execute(arguments);
        } catch (OutOfMemoryError full) {
            err.println("erlux: Java ran out of memory. Give it more with ERLUX_JAVA_OPTIONS=-Xmx…");
            status = ExitStatus.BAD_INPUT;
        } catch (RuntimeException | Error failure) {
            // Left to Java, it would end in a stack trace and status 1.
            status = explain(failure, err);
        }
        boolean outputLost = out.checkError();
        err.flush();
        return outputLost && status != ExitStatus.BAD_INPUT ? ExitStatus.FAILED : status;
    }

    private static CommandLine parser(String... arguments) {
        CommandLine parser = new CommandLine(new Main());
        for (Class<?> verb : needed(VERBS, arguments, 0)) {
            CommandLine command = new CommandLine(verb);
            if (command.getCommand() instanceof CalcVerb calc) {
                needed(calc.kinds(), arguments, 1).forEach(command::addSubcommand);
            }
            parser.addSubcommand(command);
        }
        return parser.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .registerConverter(double.class, Main::number)
                .registerConverter(Double.class, Main::number)
                .setExitCodeExceptionMapper(unhandled -> ExitStatus.FAILED)
                .setParameterExceptionHandler((mistake, ignored) -> explain(mistake))
                .setExecutionExceptionHandler((failure, verb, ignored) -> explain(failure, verb.getErr()));
    }

    /** Building every command's options takes longer than most run, so only one that is named is built. */
    private static List<Class<?>> needed(List<Class<?>> commands, String[] arguments, int position) {
        for (Class<?> command : commands) {
            if (position < arguments.length
                    && command.getAnnotation(Command.class).name().equals(arguments[position])) {
                return List.of(command);
            }
        }
        return commands;
    }

    private static Double number(String text) {
        try {
            return Quantities.parse(text, "");
        } catch (NumberFormatException unreadable) {
            throw new TypeConversionException(unreadable.getMessage());
        }
    }

    /** The parser would list a choice by the names of its constants, which are not those of the help. */
    private static String describe(ParameterException mistake) {
        if (mistake.getArgSpec() instanceof OptionSpec option
                && option.type().isEnum()
                && mistake.getCause() instanceof TypeConversionException) {
            return option.longestName() + " has “" + mistake.getValue() + "”. Choose from: "
                    + Stream.of(option.type().getEnumConstants())
                            .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(", "))
                    + ".";
        }
        return mistake.getMessage();
    }

    private static int explain(ParameterException mistake) {
        PrintWriter err = mistake.getCommandLine().getErr();
        err.println("erlux: " + describe(mistake));
        UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See " + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return ExitStatus.BAD_INPUT;
    }

    private static int explain(Throwable failure, PrintWriter err) {
        describe(failure).lines().forEach(line -> err.println("erlux: " + line));
        boolean badInput = failure instanceof BadInput
                || failure instanceof ModelFileException
                || failure instanceof SolverException solver && solver.isRefusal();
        return badInput ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof CancellationException) {
            return "Interrupted.";
        }
        if (failure instanceof ExceptionInInitializerError && failure.getCause() != null) {
            return describe(failure.getCause());
        }
        if (failure instanceof UnsatisfiedLinkError
                && String.valueOf(failure.getMessage()).contains("fontmanager")) {
            return "This Java lacks the libraries that draw text, which charts and PDF reports need."
                    + " On Debian, install default-jre.\n" + failure.getMessage();
        }
        boolean expected =
                failure instanceof BadInput || failure instanceof IOException || failure instanceof SolverException;
        return expected && failure.getMessage() != null ? failure.getMessage() : "Unexpected failure: " + failure;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}

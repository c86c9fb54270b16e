package org.erlux.distribution;

import static org.erlux.distribution.Installation.ROOT;
import static org.erlux.distribution.Installation.finish;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.erlux.distribution.Installation.Ended;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts Erlux on machines that are badly set up, and beside a solver that was compiled for the last release. */
@EnabledOnOs(OS.LINUX)
class LauncherIT {
    private static final String JAVAS = "org.erlux.distribution.Installation#javaHomes";
    private static final String ERLANG = "calc erlang --channels 1 --load 1";

    @TempDir
    static Path folder;

    private static Installation erlux;

    @BeforeAll
    static void unpack() throws Exception {
        erlux = Installation.unpackInto(folder);
        Files.copy(
                ROOT.resolve("releng/org.erlux.api/baseline/engset.jar"),
                erlux.home().resolve("dropins/engset.jar"));
    }

    /** Runs a command with some variables, each given as NAME=VALUE, and checks its status. */
    private static String run(int status, ProcessBuilder command, String... variables) throws Exception {
        for (String variable : variables) {
            String[] parts = variable.split("=", 2);
            command.environment().put(parts[0], parts[1]);
        }
        Ended ended = finish(command.start());
        assertEquals(status, ended.status(), ended.output());
        return ended.output();
    }

    @ParameterizedTest
    @MethodSource(JAVAS)
    void aSolverThatWasCompiledForTheLastReleaseStillWorks(String java) throws Exception {
        // With K = 3, W = 1 and each sender on half the time, Engset's call congestion is 2 ÷ (1 + 2).
        String output = run(
                0,
                erlux.erlux("calc on-off --channels 1 --sources 3 --channel-load 1.5 --method engset"),
                "JAVA_HOME=" + java);
        assertTrue(output.contains("0.666667  engset  approximate") && !output.contains("WARNING"), output);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LANG=xx_YY.UTF-8", "LC_TIME=xx_YY.UTF-8", "LC_ALL=xx_YY"})
    void aPathNeedNotBeAsciiWhenTheLocaleIsNotInstalled(String locale) throws Exception {
        Path model = folder.resolve("Köln 光 " + locale + ".erlux");
        run(0, erlux.erlux(ERLANG + " --save", model), "LANG=C.UTF-8", locale);
        assertTrue(Files.exists(model));
    }

    @ParameterizedTest
    @MethodSource(JAVAS)
    void aReportWithADiagramAndAChartNeedsNoSystemFonts(String java) throws Exception {
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        Path report = Files.createTempFile(folder, "report", ".pdf");
        String output = run(
                0,
                erlux.erlux("analyze --report", report, erlux.home().resolve("examples/neuts-segmentation.erlux")),
                "JAVA_HOME=" + java,
                "FONTCONFIG_FILE=" + noFonts,
                // Java remembers the fonts that it has found in the user's folder.
                "ERLUX_JAVA_OPTIONS=-Duser.home=" + folder);
        assertFalse(output.contains("Exception") || output.contains("WARNING"), output);
        assertTrue(Files.size(report) > 0);
    }

    @Test
    void aModelThatWouldBeTooLargeToOpenIsNotSaved() throws Exception {
        // A quote is saved as &quot;, so 2 MB become 12, which is past an eighth of the heap.
        String text = Files.readString(erlux.home().resolve("examples/diffserv-switch.erlux"))
                .replaceFirst(" description=\"[^\"]*\"", "")
                .replace(" formatVersion", " description='" + "\"".repeat(2_000_000) + "' formatVersion");
        Path model = Files.writeString(folder.resolve("large.erlux"), text);
        String output = run(3, erlux.erlux("analyze --save", model), "ERLUX_JAVA_OPTIONS=-Xmx88m");
        assertTrue(output.contains("Cannot write") && output.contains("an eighth of Java's heap"), output);
        assertTrue(text.equals(Files.readString(model)));
    }

    @Test
    void aMissedTargetIsStatusOne() throws Exception {
        assertTrue(run(1, erlux.erlux(ERLANG + " --targets 0.1 --check")).contains("missed"));
    }

    @ParameterizedTest
    @CsvSource({
        "--version, ERLUX_JAVA_OPTIONS=-Xmx1k, could not run",
        "--version, JAVA_TOOL_OPTIONS=-XX:+NoSuchOption, could not run",
        "model.erlux, ERLUX_JAVA_OPTIONS=-XX:+NoSuchOption, could not run",
        "--version, JAVA_HOME=/nowhere, Java 17 or newer",
        ERLANG + " --report r.pdf, ERLUX_JAVA_OPTIONS=--limit-modules=java.sql, Unexpected failure"
    })
    void noFailureIsStatusOne(String words, String variable, String cause) throws Exception {
        String output = run(3, erlux.erlux(words), variable, "DISPLAY=:none");
        assertTrue(output.contains(cause) && !output.contains("\tat "), output);
    }

    @Test
    void aFailingScriptIsNotStatusOne() throws Exception {
        Path alone = Files.copy(ROOT.resolve("erlux"), folder.resolve("erlux-without-its-scripts"));
        run(3, erlux.command("bash", alone, "--version"));
    }

    @Test
    void theInputReachesJava() throws Exception {
        Path model = erlux.home().resolve("examples/diffserv-switch.erlux");
        assertEquals("No problems.\n", run(0, erlux.erlux("validate /dev/stdin").redirectInput(model.toFile())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void javaEndsWithTheLauncher(String signal) throws Exception {
        erlux.succeed("mkfifo", signal);
        Process launcher = erlux.erlux("validate", signal).start();
        // Opening the pipe returns once Java has opened it too, and Java then waits for a model that never comes.
        try (OutputStream pipe = Files.newOutputStream(folder.resolve(signal))) {
            pipe.write(' ');
            ProcessHandle java = launcher.children().findAny().orElseThrow();
            erlux.succeed("sh", "-c", "kill -s " + signal + " " + launcher.pid());
            assertTrue(launcher.waitFor() > 128);
            // Until something reaps it, a process that has ended counts as alive, but has no command.
            while (java.info().command().isPresent()) {
                Thread.sleep(50);
            }
        }
    }
}

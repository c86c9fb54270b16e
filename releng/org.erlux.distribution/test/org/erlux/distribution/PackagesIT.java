package org.erlux.distribution;

import static org.erlux.distribution.Installation.DIST;
import static org.erlux.distribution.Installation.ROOT;
import static org.erlux.distribution.Installation.finish;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.erlux.distribution.Installation.Ended;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses what is in dist/ as a stranger would. */
@EnabledOnOs(OS.LINUX)
class PackagesIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    static Path folder;

    private static Installation erlux;
    private static Path installed;

    @BeforeAll
    static void unpack() throws Exception {
        erlux = Installation.unpackInto(folder);
        installed = erlux.home();
        erlux.succeed("env", "LC_ALL=C.UTF-8", installed.resolve("examples/engset-solver/build.sh"), installed);
        erlux.succeed("env", "LC_ALL=C.UTF-8", installed.resolve("examples/allocators/drop-in/build.sh"), installed);
        erlux.succeed("chmod", "-R", "a-w", installed);
    }

    @Test
    void severalCommandsRunAtOnceBesideAWorkbenchAndWriteNothingIntoTheInstallation() throws Exception {
        Path model = installed.resolve("examples/diffserv-switch.erlux");
        Path before = Files.createFile(folder.resolve("before"));
        ProcessBuilder window = new ProcessBuilder(installed.resolve("erlux").toString(), model.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("window.log").toFile());
        Stream.of("XDG_CACHE_HOME", "XDG_STATE_HOME")
                .forEach(variable -> window.environment()
                        .put(variable, folder.resolve("user files").toString()));
        List<String> javas = Installation.javaHomes();
        window.environment().put("JAVA_HOME", javas.get(javas.size() - 1));
        // The tests of the window may be using the build's display meanwhile.
        Process screen = new ProcessBuilder("Xvfb", "-displayfd", "1", "-nolisten", "tcp").start();
        String display = "DISPLAY=:" + screen.inputReader().readLine();
        window.command().addAll(0, List.of("env", display));
        Process workbench = window.start();
        try {
            List<Process> commands = List.of(
                    erlux.erlux("analyze --report bericht-ü.html", model).start(),
                    erlux.erlux("analyze --report r.pdf --report r.xlsx", model).start());
            for (Process command : commands) {
                Ended ended = finish(command);
                assertEquals(0, ended.status(), ended.output());
                assertTrue(ended.output().contains("1.37269e-5"), ended.output());
            }
            Process search = new ProcessBuilder(
                            "env",
                            display,
                            "timeout",
                            "120",
                            "xdotool",
                            "search",
                            "--sync",
                            "--name",
                            "^diffserv-switch.erlux .* Erlux")
                    .start();
            assertEquals(0, search.waitFor(), Files.readString(folder.resolve("window.log")));
        } finally {
            workbench.destroyForcibly().waitFor();
            screen.destroy();
        }
        assertTrue(erlux.succeed("sh", "-c", "cat bericht-*.html").contains("<svg"));
        assertEquals("", erlux.succeed("find", installed, "-newer", before));
        assertFalse(Files.exists(folder.resolve("user files/erlux/.metadata/.log")));
    }

    @Test
    void aSolverThatIsDroppedInWorksOnTheCommandLineInSweepsAndInReports() throws Exception {
        // With K = 3, W = 1 and each sender on half the time, Engset's call congestion is 2 ÷ (1 + 2).
        Ended calc = finish(erlux.erlux("calc on-off --channels 1 --sources 3 --channel-load 1.5"
                        + " --method engset --save engset.erlux --report engset.html")
                .start());
        assertTrue(calc.output().contains("0.666667  engset  approximate"), calc.output());
        assertTrue(Files.readString(folder.resolve("engset.html")).contains("Engset lets a blocked sender"));
        Ended sweep = finish(erlux.erlux("sweep engset.erlux --vary wavelengths=1:2:1 --method engset --format csv")
                .start());
        assertTrue(sweep.output().contains(",0.25,"), sweep.output());
    }

    @Test
    void anAllocatorInPythonBlocksTheSameRequestsAsItsTwinThatIsDroppedIn() throws Exception {
        Path examples = installed.resolve("examples/allocators");
        Path model = examples.resolve("mesh.erlux");
        Ended java = finish(
                erlux.erlux("compare --allocator fewest-slots --versus first --arrivals 2000 --format csv", model)
                        .start());
        assertEquals(0, java.status(), java.output());
        List<String[]> table =
                java.output().lines().map(line -> line.split(",")).toList();
        double blocking = Double.parseDouble(table.get(1)[List.of(table.get(0)).indexOf("first")]);

        assumeTrue(Files.exists(Path.of("/usr/share/java/org.jpype.jar")), "This needs Debian's python3-jpype.");
        String python = erlux.succeed(
                "env", "LC_ALL=C.UTF-8", "/usr/bin/python3", examples.resolve("fewest_slots.py"), model, 2000);
        assertTrue(python.contains(String.format(Locale.ROOT, "fewest_slots.py: %.6f", blocking)), python);
    }

    @Test
    void whatIsPastALimitIsRefusedUnderASmallHeap() throws Exception {
        for (String command : List.of(
                "calc priority --channels 2000 --rates 1,2,3,4 --means 4,3,2,1 --method exact",
                "calc buffer --ports 999 --delay-lines 999 --channel-load 0.9 --policy pbso --thresholds 9,8,7")) {
            Ended ended = finish(erlux.erlux(command).start());
            assertEquals(2, ended.status(), ended.output());
            assertFalse(ended.output().contains("out of memory"), ended.output());
        }
    }

    @Test
    void theMathematicsWorksAsAPlainJarInTheLinesThatTheManualShows() throws Exception {
        String manual = Files.readString(ROOT.resolve("docs/extending.md"));
        String example = manual.substring(manual.indexOf("## The mathematics as a plain jar"))
                .split("```(java|text)?\n")[1];
        Files.writeString(folder.resolve("Loss.java"), example);
        try (Stream<Path> jars = Files.list(installed.resolve("plugins"))) {
            String classPath = jars.map(Path::toString)
                    .filter(jar -> jar.matches(".*(erlux.teletraffic|math3)_.*"))
                    .collect(Collectors.joining(":"));
            Files.write(folder.resolve("arguments"), List.of("-cp", "\"" + classPath + "\""));
            assertEquals(
                    0.1197391884448,
                    Double.parseDouble(erlux.succeed("env", "LC_ALL=C.UTF-8", JAVA, "@arguments", "Loss.java")),
                    1e-12);
        }
    }

    @Test
    void theDirectorHasInstalledWorkingBundlesFromTheUpdateSiteIntoABarePlatform() throws Exception {
        Path plugins = ROOT.resolve("releng/org.erlux.distribution/target/platform/plugins");
        String names = String.join(" ", plugins.toFile().list());
        assertTrue(
                names.contains("org.erlux.editor_")
                        && names.contains("org.eclipse.ui_")
                        && !names.contains("org.erlux.workbench"),
                names);
        assertTrue(erlux.succeed(
                        JAVA,
                        "-cp",
                        plugins + "/*",
                        "org.erlux.cli.Main",
                        "analyze",
                        ROOT.resolve("examples/diffserv-switch.erlux"))
                .contains("1.37269e-5"));
    }

    @Test
    void theOtherSystemsArchivesHaveTheirLauncherAndTheirOwnWidgets() throws Exception {
        try (ZipFile windows =
                new ZipFile(DIST.resolve("erlux-windows-x86_64.zip").toFile())) {
            assertNotNull(windows.getEntry("erlux/erlux.cmd"));
            assertTrue(windows.stream().anyMatch(entry -> entry.getName().contains("swt.win32.win32.x86_64")));
        }
        for (String processor : List.of("aarch64", "x86_64")) {
            String listing = erlux.succeed("tar", "-tvzf", DIST.resolve("erlux-macos-" + processor + ".tar.gz"));
            assertTrue(listing.lines().anyMatch(line -> line.startsWith("-rwx") && line.endsWith(" erlux/erlux")));
            assertTrue(listing.contains("swt.cocoa.macosx." + processor));
        }
    }
}

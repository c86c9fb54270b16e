package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.cli.ProgressBar;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.report.ReportPart;
import org.erlux.report.Reports;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.cuts.LinkCuts;
import org.erlux.study.points.PointStore;
import org.erlux.study.points.Shard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --keep}, {@code --shard} and the progress bar. */
class LongStudiesTest {
    private static final String SWEEP =
            "sweep --method exact,simulation --arrivals 2e4 --format json --vary channel-load=";

    @TempDir
    Path folder;

    private Path points() {
        return folder.resolve("new folder/points");
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(points())) {
            return files.sorted().toList();
        }
    }

    /** A ring of three, and a fourth switch that one cut parts from it. */
    private Path network() throws IOException {
        Path topology = Files.writeString(folder.resolve("ring.gml"), """
                graph [
                  node [ id 0 label "Oslo" ] node [ id 1 label "Linz" ] node [ id 2 label "Köln" ]
                  node [ id 3 label "Faro" ]
                  edge [ source 0 target 1 ] edge [ source 1 target 2 ] edge [ source 2 target 0 ]
                  edge [ source 2 target 3 ]
                ]
                """);
        Path model = folder.resolve("ring.erlux");
        Run.of("import --wavelengths 2 --total-load 6 --output", model, topology);
        return model;
    }

    private void assertAsPlain(String command, Path model, String said) {
        Run kept = Run.of(command, model, "--keep", points());
        assertEquals(0, kept.status(), kept.err());
        assertTrue(kept.err().contains(said), kept.err());
        assertEquals(Run.of(command, model).out(), kept.out());
    }

    @Test
    void aSimulatedSweepThatIsSplitAndWidenedEqualsOneRun() {
        for (String part : List.of("2/3", "0/3")) {
            Run run = Run.of(SWEEP + "0.9,0.8", Run.DIFFSERV, "--threads=1", "--keep", points(), "--shard", part);
            assertEquals(List.of(0, ""), List.of(run.status(), run.out()), run.err());
        }
        assertAsPlain(SWEEP + "0.7:0.9:0.1", Run.DIFFSERV, "has 3 of 6 points.");
    }

    @Test
    void cutsThatAreSplitEqualOneRunAndFollowTheModel() throws IOException {
        Path model = network();
        String simulated = "cuts --format json --method simulation --arrivals 1e4";
        Run.of(simulated, model, "--keep", points(), "--shard", "1/2");
        assertAsPlain(simulated, model, "has 2 of 5 points.");

        Run.of("cuts", model, "--keep", points());
        assertEquals(10, files().size());
        // Only the note on the cut that parts Faro from the ring has its name.
        Files.writeString(model, Files.readString(model).replace("Faro", "Braga"));
        assertAsPlain("cuts", model, "has 4 of 5 points.");
        Run.of("edit --set wavelengths=3", model);
        assertAsPlain("cuts", model, "");
        assertEquals(15, files().size());
    }

    @Test
    void tornAndForeignFilesAreNamedAndChangeNothing() throws IOException {
        String command = "sweep --format csv --vary channel-load=0.5,0.6";
        Run.of(command, Run.DIFFSERV, "--keep", points());
        Path torn = Files.writeString(
                files().get(0), Files.readString(files().get(0)).substring(0, 200));
        Path foreign = Files.writeString(points().resolve("notes.txt"), "Mine.");
        assertAsPlain(command, Run.DIFFSERV, "Ignored " + torn + ": it is damaged");
        assertAsPlain(command, Run.DIFFSERV, "Ignored " + foreign + ": it is not a kept point.");
        assertAsPlain(command, Run.DIFFSERV, "has 2 of 2 points.");
        assertEquals("Mine.", Files.readString(foreign));
    }

    private void assertRefused(String cause, Object... options) {
        Run run = Run.of(
                "sweep --vary load=1,2",
                Stream.concat(Stream.of(Run.DIFFSERV), Stream.of(options)).toArray());
        assertEquals(2, run.status());
        assertTrue(run.err().contains(cause), run.err());
        assertFalse(Files.exists(points()));
    }

    @Test
    void badOptionsAreRefusedBeforeAnyWork() {
        assertRefused("--shard needs --keep", "--shard", "0/2");
        assertRefused("from 0 to 1", "--keep", points(), "--shard", "2/2");
        assertRefused("at least 1 part", "--keep", points(), "--shard", "0/0");
        assertRefused("as I/N", "--keep", points(), "--shard", "1");
        assertRefused(
                "--plot needs the whole", "--keep", points(), "--shard", "0/2", "--plot", folder.resolve("a.svg"));
        assertRefused("it is not a folder", "--keep", Run.DIFFSERV);
    }

    @Test
    void aReportSharesThePointsOfItsStudiesAndCuts() throws IOException {
        Path model = network();
        Run.of("sweep --vary load-factor=1,2 --save Growth", model);
        assertEquals(2, Run.of("analyze", model, "--keep", points()).status());
        Run.of("analyze", model, "--keep", points(), "--report", folder.resolve("report.xlsx"));
        assertAsPlain("sweep --study Growth", model, "has 2 of 2 points.");
        assertAsPlain("cuts", model, "has 5 of 5 points.");
    }

    @Test
    void aReportOnSimulatedCircuitsLooksForThePointsOfPlainCuts() throws IOException {
        Path file = Files.copy(Run.ROOT.resolve("examples/allocators/mesh.erlux"), folder.resolve("mesh.erlux"));
        assertEquals(0, Run.of("analyze --arrivals 2000 --save", file).status());
        Network model = ModelFiles.load(file);
        Set<String> keys = ConcurrentHashMap.newKeySet();
        new LinkCuts(Solvers.installed(), new Inputs(model), Request.DEFAULT, false)
                .points()
                .kept(Shard.WHOLE, emptyStore(keys::add), Progress.NONE);
        Reports report = new Reports(Solvers.installed(), Recommenders.of(), model, Set.of(ReportPart.CUTS))
                .keeping(emptyStore(key -> {
                    assertTrue(keys.contains(key));
                    throw new CancellationException();
                }));
        assertThrows(CancellationException.class, () -> report.write(folder.resolve("report.csv"), Progress.NONE));
    }

    private static PointStore emptyStore(Consumer<String> whenAsked) {
        return new PointStore() {
            @Override
            public Optional<String> read(String key) {
                whenAsked.accept(key);
                return Optional.empty();
            }

            @Override
            public boolean write(String key, String content) {
                return false;
            }
        };
    }

    @Test
    void theBarWaitsAndThenGivesTheTimeLeftAtThisRunsSpeed() {
        StringWriter terminal = new StringWriter();
        AtomicLong now = new AtomicLong();
        ProgressBar bar = new ProgressBar(new PrintWriter(terminal), true, now::get);
        bar.report(0.5);
        assertEquals("", terminal.toString());
        now.set(TimeUnit.MINUTES.toNanos(90));
        bar.report(0.75);
        String line = "[##################......]  75%  1 h 30 min left";
        String erased = "\r" + " ".repeat(line.length()) + "\r";
        bar.println("News.");
        bar.close();
        bar.report(1);
        assertEquals(
                "\r" + line + erased + "News." + System.lineSeparator() + "\r" + line + erased, terminal.toString());
    }

    @Test
    void theBarStaysOutOfAFile() {
        StringWriter file = new StringWriter();
        AtomicLong now = new AtomicLong();
        ProgressBar bar = new ProgressBar(new PrintWriter(file), false, now::get);
        now.set(TimeUnit.MINUTES.toNanos(1));
        bar.report(0.5);
        bar.println("News.");
        bar.close();
        assertEquals("News." + System.lineSeparator(), file.toString());
    }
}

package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.erlux.analysis.Findings;
import org.erlux.analysis.solver.runs.AllocatorSource;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Users' own allocators, on the command line. */
class AllocatorsTest {
    private static final Path EXAMPLES = Run.ROOT.resolve("examples/allocators");
    private static final Path FEWEST_SLOTS = EXAMPLES.resolve("FewestSlots.java");
    private static final String ANALYZE = "analyze --arrivals 2000 --format json";
    private static final String SWEEP = "sweep --vary paths=1 --arrivals 2000 --format json";
    private static final String COMPARE = "compare --arrivals 2000 --format json";
    private static final String FIRST_PATH = "return Fit.%s.on(paths.get(0), request, spectrum);";

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void copyModel() throws IOException {
        model = Files.copy(EXAMPLES.resolve("mesh.erlux"), folder.resolve("mesh.erlux"));
    }

    @Test
    void aSourceFileIsRunAndNamedAndItsEditMakesResultsStaleAndKeptPointsUnused() throws IOException {
        Path source = write("Mine", FIRST_PATH.formatted("FIRST"));
        JsonObject loss = networkLoss(Run.of(ANALYZE, "--save", model, "--allocator", source));
        Run builtIn = Run.of(SWEEP, model);
        assertEquals(value(builtIn.rows("points").get(0)), value(loss));
        String digest = AllocatorSource.read(source).digest();
        assertEquals(
                "allocator=Mine.java@" + digest + " arrivals=2000 seed=1",
                loss.get("settings").getAsString());
        assertEquals(value(loss), keptPoint(source));
        assertTrue(isUpToDate());

        write("Mine", FIRST_PATH.formatted("RANDOM"));
        assertFalse(isUpToDate());
        assertNotEquals(value(loss), keptPoint(source));
        assertRefused("is no longer the version " + digest, ANALYZE, source + "@" + digest);
    }

    @Test
    void aModelThatNamesAnAllocatorDoesNotRunIt() throws IOException {
        Path source = write("Named", "throw new IllegalStateException(\"it ran\");");
        assertEquals(0, Run.of(SWEEP, model, "--save", "Mine").status());
        String named = "allocator=Named.java@" + AllocatorSource.read(source).digest();
        Files.writeString(model, Files.readString(model).replace("arrivals=2000", named + " arrivals=2000"));
        Path kept = folder.resolve("kept");
        Run run = Run.of("sweep --study Mine", model, "--keep", kept);
        String said = run.out() + run.err();
        assertTrue(said.contains("is not loaded") && !said.contains("it ran"), said);
        String chosen = Run.of("sweep --study Mine", model, "--keep", kept, "--allocator", source)
                .err();
        assertTrue(chosen.contains("it ran"), chosen);
    }

    @Test
    void aPointThatAnAllocatorFailedAtIsTriedAgain() throws IOException {
        // It needs the file in the sweep and after a cut, but not in the intact network.
        Path weights = folder.resolve("weights");
        Path source = write(
                "Reads",
                "if ((paths.size() == 1 || spectrum.links() < 12) && !new java.io.File(java.net.URI.create(\""
                        + weights.toUri() + "\")).exists())" + " throw new IllegalStateException(\"no weights\"); "
                        + FIRST_PATH.formatted("FIRST"));
        Object[] options = {model, "--allocator", source, "--keep", folder.resolve("kept")};
        for (String verb : List.of(SWEEP, "cuts --arrivals 2000")) {
            Files.deleteIfExists(weights);
            Run part = Run.of(verb + " --shard 0/1", options);
            assertTrue(part.status() == 3 && part.err().contains("no weights"), part::toString);
            Files.createFile(weights);
            Run whole = Run.of(verb, options);
            assertTrue(whole.status() == 0 && !whole.out().contains("no weights"), whole::toString);
        }
    }

    @Test
    void faultsAreToldPlainly() throws IOException {
        assertRefused("Typo.java:5: error: cannot find symbol", ANALYZE, write("Typo", "return Allocation.NONE;"));
        assertRefused(
                "The allocator Lowest chose slot", ANALYZE, write("Lowest", "return Allocation.of(paths.get(0), 0);"));
        assertRefused(
                "(at Throws.java:5)", ANALYZE, write("Throws", "return Allocation.of(paths.get(paths.size()), 0);"));
        assertRefused(
                "could not be made: java.lang.NumberFormatException",
                ANALYZE,
                write("Unmade", "return null; } { Integer.parseInt(\"x\");"));
        assertRefused(
                "has no class that implements", ANALYZE, Files.writeString(folder.resolve("None.java"), "class A {}"));
        assertRefused("there is no such file", ANALYZE, folder.resolve("Missing.java"));
        assertRefused("one of: first, last, best", ANALYZE, "worst");
        assertRefused("fit would have no effect", "sweep --vary fit=first,last", "best");
        Run bursts = Run.of("analyze --allocator best", Run.DIFFSERV);
        assertTrue(bursts.status() == 2 && bursts.err().contains("switches bursts"), bursts.err());
    }

    @Test
    void twoAllocatorsAreComparedOnTheRequestsThatEachGetsAlone() {
        JsonObject row = Run.of(COMPARE, model, "--allocator", FEWEST_SLOTS, "--versus", "best/spectrum")
                .rows("differences")
                .get(0);
        double first = value(networkLoss(Run.of(ANALYZE, model, "--allocator", FEWEST_SLOTS)));
        Run.of("edit --set fit=best --set search=spectrum", model);
        double second = value(networkLoss(Run.of(ANALYZE, model)));
        assertEquals(
                List.of(first, second, first - second),
                List.of("first", "second", "difference").stream()
                        .map(key -> row.get(key).getAsDouble())
                        .toList());
        assertTrue(row.get("difference-high").getAsDouble() < 0, row::toString);
        assertEquals(row.get("allocator"), row.get("better"));
        assertRefused("Both allocators are best/spectrum", COMPARE + " --versus best/spectrum", "best/spectrum");
    }

    /** With 3 slots, widths 1 and 2 and an erlang each, 0 to 3 slots are in use in the ratio 6 : 6 : 9 : 7. */
    @Test
    void calcMultirateIsKaufmanRoberts() {
        List<JsonObject> losses = Run.of("calc multirate --slots 3 --widths 1,2 --loads 1,1 --format json")
                .losses();
        assertEquals(7.0 / 28, value(losses.get(0)), 1e-15);
        assertEquals(16.0 / 28, value(losses.get(1)), 1e-15);
        assertTrue(Run.of("calc multirate --slots 3 --widths 1,2 --loads 1")
                .err()
                .contains("--loads has 1 value for 2 classes"));
    }

    /** Writes an allocator whose fifth line is given. */
    private Path write(String name, String body) throws IOException {
        return Files.writeString(folder.resolve(name + ".java"), """
                package mine;
                import org.erlux.simulation.lightpath.*;
                class %s implements Allocator {
                    public Allocation allocate(Request request, java.util.List<Path> paths, Spectrum spectrum) {
                        %s
                    }
                }
                """.formatted(name, body));
    }

    private boolean isUpToDate() throws IOException {
        Network network = ModelFiles.load(model);
        new ResourceImpl(URI.createFileURI(model.toString())).getContents().add(network);
        return new Findings(network).isUpToDate(network);
    }

    private double keptPoint(Path source) {
        Run run = Run.of(SWEEP, model, "--allocator", source, "--keep", folder.resolve("kept"));
        assertTrue(run.err().contains("Allocator: Mine.java@"), run.err());
        return value(run.rows("points").get(0));
    }

    private void assertRefused(String words, String command, Object allocator) {
        Run run = Run.of(command, model, "--allocator", allocator);
        assertTrue(run.status() == 2 && run.err().contains(words), run::toString);
    }

    private static JsonObject networkLoss(Run run) {
        assertEquals(0, run.status(), run.err());
        return run.losses().stream()
                .filter(row -> row.get("type").getAsString().equals("network"))
                .findFirst()
                .orElseThrow();
    }

    private static double value(JsonObject row) {
        return row.get("value").getAsDouble();
    }
}

package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import org.erlux.cli.start.Rehearsal;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path diffservWith(String old, String replacement) throws IOException {
        String model = Files.readString(Run.DIFFSERV);
        assertTrue(model.contains(old));
        return Files.writeString(folder.resolve("model.erlux"), model.replace(old, replacement));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "reference-losses.csv")
    void calcGivesTheReferenceLosses(String arguments, String losses) {
        Run run = Run.of("calc " + arguments + " --format json");
        assertEquals(0, run.status(), run.err());
        String[] expected = losses.split(" ");
        assertEquals(expected.length, run.losses().size());
        for (int rank = 0; rank < expected.length; rank++) {
            assertEquals(
                    1, run.losses().get(rank).get("value").getAsDouble() / Double.parseDouble(expected[rank]), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            converters --wavelengths 8 --converters 0 --load 4|erlang --channels 1 --load 0.5
            converters --wavelengths 8 --converters 3 --load 4 --tuning-range 0|erlang --channels 1 --load 0.5
            converters --wavelengths 8 --converters 8 --load 4|erlang --channels 8 --load 4
            delay-lines --delay-lines 1 --granularity 2 --load 4 --channels 8|erlang --channels 8 --load 4
            """)
    void aPortAtAnExtremeIsAnsweredExactlyAsTheSimplerOne(String port, String simpler) {
        JsonObject loss = Run.of("calc " + port + " --format json").losses().get(0);
        assertEquals(Run.of("calc " + simpler + " --format json").losses().get(0), loss);
        assertEquals("exact", loss.get("trust").getAsString());
    }

    @Test
    void calcSimulatesWhatNoFormulaAnswers() {
        JsonObject loss = Run.of(
                        "calc delay-lines --delay-lines 4 --granularity 1 --load 4.8 --channels 8 --converters 2"
                                + " --scheduler void-filling --format json")
                .losses()
                .get(0);
        assertEquals("simulated", loss.get("trust").getAsString());
        assertEquals(0.0346, loss.get("value").getAsDouble(), 0.05 * 0.0346);
    }

    @Test
    void jsonKeepsItsShape() {
        Run run = Run.of(
                "calc priority --channels 1 --rates 1,0,1 --method partition --targets 0.6,0.1,0.1 --format json");
        assertEquals("""
                {"element":"Switch/out","type":"port","class":"class 1","metric":"loss","value":0.5,\
                "method":"partition","trust":"exact","target":0.6,"status":"met"}""", run.results().get(0).toString());
        assertTrue(run.results().get(1).get("value").isJsonNull());
        assertTrue(run.results().get(1).get("note").getAsString().contains("no traffic"));
        assertEquals("approximate", run.results().get(2).get("trust").getAsString());
        assertTrue(run.results().get(2).has("note"));
        assertTrue(run.results().get(3).get("class").isJsonNull());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            calc erlang --channels 0 --load 1|--channels has 0
            calc erlang --channels 4 --load NaN|not a number
            calc erlang --channels 4 --load 1 --lode 2|--lode
            calc erlang --channels 4 --load 1 --method magic|no method “magic”
            calc erlang --channels 4 --load 1 --method sorted|does not apply
            calc erlang --channels 4 --load 1 --seed 1|--seed goes only with
            calc erlang --channels 4 --load 1 --report out.doc|out.doc
            calc erlang --channels 2000000000 --load 1|channels
            calc priority --channels 4 --rates 1,2 --means 1|1 value for 2 classes
            calc priority --channels 16 --rates 1000,1 --means 0.01,10 --method conservation|exact
            calc priority --channels 900 --rates 1,1,1,1 --means 1,2,3,4 --method exact|conservation
            calc on-off --channels 8 --sources 4 --channel-load 0.9|below 0.5
            calc buffer --ports 4 --delay-lines 4 --channel-load 0.5 --thresholds 2|--policy
            calc buffer --ports 4 --delay-lines 4 --channel-load 0.5 --policy pbs --thresholds 5|from 0 to 4
            calc buffer --ports 4 --channels 8 --delay-lines 4 --channel-load 0.6|ports ÷ channels, 0.5
            calc converters --wavelengths 0 --converters 1 --load 1|--wavelengths has 0
            calc converters --wavelengths 4 --converters -1 --load 1|--converters has -1
            calc converters --wavelengths 4 --converters 1 --load 1 --tuning-range 1 --method exact|tuning range
            calc converters --wavelengths 9000 --converters 4000 --load 1 --method exact|past the limit
            calc delay-lines --delay-lines 4 --granularity 0 --load 1|--granularity has 0
            calc delay-lines --delay-lines 4 --granularity 1 --load 1 --lengths long|exponential or fixed
            calc delay-lines --delay-lines 4 --granularity 1 --load 1 --channels 2 --method exact|one channel
            """)
    void badInputExitsWith2NamesTheCauseAndWritesNothing(String command, String cause) {
        Run run = Run.of(command + " --save", folder.resolve("model.erlux"));
        assertEquals(2, run.status(), run.err());
        assertTrue(run.err().contains(cause) && !run.err().contains("Exception"), run.err());
        assertEquals("", run.out());
        assertArrayEquals(new String[0], folder.toFile().list());
    }

    @ParameterizedTest
    @MethodSource("org.erlux.acceptance.Run#examples")
    void everyExampleIsValidAndSavedAsErluxSavesAndAnalysingItTwiceChangesNoByte(Path example) throws IOException {
        assertEquals("No problems.", Run.of("validate", example).out().strip());
        assertArrayEquals(Files.readAllBytes(example), ModelFiles.toBytes(ModelFiles.load(example)));
        Path copy = Files.copy(example, folder.resolve("copy.erlux"));
        assertEquals(0, Run.of("analyze --save", copy).status());
        String once = Files.readString(copy);
        assertTrue(once.contains("<results "));
        Run.of("analyze --save", copy);
        assertEquals(once, Files.readString(copy));
    }

    @Test
    void checkExitsWith1OnlyIfATargetIsMissed() throws IOException {
        assertEquals(1, Run.of("analyze --check", Run.DIFFSERV).status());
        assertEquals(
                0,
                Run.of("analyze --check", diffservWith("places=\"12\"", "places=\"11\""))
                        .status());
    }

    @Test
    void aPortThatNoMethodCanDoIsNamedAndTheOthersAreSolved() throws IOException {
        Run run = Run.of("analyze --format json", diffservWith("output=\"out1\"", "output=\"out4\""));
        assertEquals(3, run.status());
        assertTrue(run.err().contains("Core/out4: No method applies.\n- "), run.err());
        assertEquals(3, run.losses().size());
    }

    @Test
    void aPortTooLargeForItsFormulaIsRefusedAndNotSimulatedUnasked() {
        Run run = Run.of("calc converters --wavelengths 5000 --converters 2500 --load 4000");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("limit") && run.err().contains("Methods that apply: simulation"), run.err());
    }

    @Test
    void anInvalidModelIsListedByValidateAndRefusedByAnalyze() throws IOException {
        Path model = diffservWith("places=\"12\"", "places=\"16\"");
        Run validation = Run.of("validate", model);
        assertEquals(2, validation.status());
        assertTrue(validation.out().contains("Core/out1  The threshold of silver is 16."), validation.out());
        assertEquals(2, Run.of("analyze", model).status());
    }

    @Test
    void theReportHoldsTheDrawingAndTheFiguresAndANameStaysText() throws IOException {
        Path report = folder.resolve("report.html");
        Run run = Run.of(
                "analyze --format csv --report", report, diffservWith("name=\"gold\"", "name=\"=&lt;b>&amp;&quot;\""));
        String html = Files.readString(report);
        assertTrue(html.contains("<svg") && html.contains("1.4e-5 ✗") && html.contains("&lt;b&gt;&amp;"));
        assertFalse(html.contains("<b>&"));
        assertTrue(run.out().contains(",\"'=<b>&\"\"\",loss,1.37269192908"), run.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void outputAndFilesAreTheSameInEveryLocale(String language) throws IOException {
        Locale usual = Locale.getDefault();
        List<String> expected = everythingWritten();
        try {
            Locale.setDefault(Locale.forLanguageTag(language));
            assertEquals(expected, everythingWritten());
        } finally {
            Locale.setDefault(usual);
        }
    }

    private List<String> everythingWritten() throws IOException {
        Path model = Files.copy(Run.DIFFSERV, folder.resolve("model.erlux"), StandardCopyOption.REPLACE_EXISTING);
        Path html = folder.resolve("REPORT.html");
        Path csv = folder.resolve("REPORT.csv");
        List<Run> runs = List.of(
                Run.of("analyze --save --report", html, "--report", csv, model),
                Run.of("recommend --for thresholds --format json", model),
                Run.of("calc buffer --ports 4 --delay-lines 4 --channel-load 0.5 --policy FIFO --format csv"),
                Run.of("calc erlang --channels 4 --load 2 --method simulation --seed 1 --arrivals 20000"));
        runs.forEach(run -> assertEquals(0, run.status(), run.err()));
        return List.of(runs.toString(), Files.readString(model), Files.readString(html), Files.readString(csv));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "analyze",
                "validate",
                "calc",
                "calc erlang",
                "calc buffer",
                "calc converters",
                "calc delay-lines",
                "recommend",
                "sweep",
                "import",
                "solvers"
            })
    void everyVerbHasHelpWithAnExample(String verb) {
        Run run = Run.of(verb + " --help");
        assertEquals(0, run.status());
        assertTrue(run.out().matches("(?s).*Examples?:\\s+erlux " + verb + ".*"), run.out());
    }

    @Test
    void theCommandsThatFillTheStartCacheWorkAndLeaveNothing() throws IOException {
        Rehearsal.runIn(folder);
        assertEquals(List.of(), List.of(folder.toFile().list()));
    }
}

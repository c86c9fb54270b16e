package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verbs recommend, sweep, import and cuts, as a script sees them. */
class DesignVerbsTest {
    private static final String CHAIN = """
            graph [
              node [ id 0 label "İzmir" ] node [ id 1 label "Linz" ] node [ id 2 label "Köln" ]
              edge [ source 0 target 1 ] edge [ source 1 target 2 ]
            ]
            """;
    private static final String TRAFFIC = "FROM;TO;LOAD\nİZMIR;LINZ;1,0\nLINZ;KÖLN;3,0\n";

    @TempDir
    Path folder;

    /** Two one-hop demands of 1 and 3 erlangs, on links of one wavelength. */
    private Run importChain(String traffic) throws IOException {
        return Run.of(
                "import --wavelengths 1 --loss-target 0.1 --traffic",
                Files.writeString(folder.resolve("traffic.csv"), traffic),
                "--output",
                chain(),
                Files.writeString(folder.resolve("chain.gml"), CHAIN));
    }

    private Path chain() {
        return folder.resolve("chain.erlux");
    }

    @Test
    void aRecommendationKeepsItsShapeAndApplyingItMeetsTheTargets() throws IOException {
        Path model = Files.copy(Run.DIFFSERV, folder.resolve("model.erlux"));
        Run run = Run.of("recommend --for thresholds --format json --apply", model);
        assertTrue(run.out().contains("""
                {"element":"Core/out1","parameter":"thresholds","current":[12],"value":[11],"feasible":true,"""));
        assertEquals(0, Run.of("analyze --check", model).status());
    }

    @Test
    void aNetworksReportCitesThePapersOfItsLinksRuleAlone() throws IOException {
        Path report = folder.resolve("report.html");
        Run.of("analyze --method conservation --report", report, Run.DIFFSERV.resolveSibling("nsfnet.erlux"));
        assertTrue(Files.readString(report).contains("Blocking Probability for Priority Classes"));
        assertFalse(Files.readString(report).contains("Optical Composite Burst Switching"));
    }

    @Test
    void aNetworksWavelengthsComeAsARowForEachPort() throws IOException {
        importChain(TRAFFIC);
        assertEquals(1, Run.of("analyze --check", chain()).status());
        List<JsonObject> rows = Run.of("recommend --for wavelengths --format json --apply", chain())
                .rows("recommendations");
        // Erlang B first falls to 0.1 at 3 channels for 1 erlang, and at 6 for 3.
        assertEquals(
                List.of("İzmir/to Linz 3", "Linz/to İzmir 1", "Linz/to Köln 6", "Köln/to Linz 1"),
                rows.stream()
                        .map(row -> row.get("element").getAsString() + " " + row.get("value"))
                        .toList());
        assertTrue(rows.get(0)
                .get("note")
                .getAsString()
                .startsWith("Before any change, the targets are missed by 2 demands."));
        assertEquals(0, Run.of("analyze --check", chain()).status());
    }

    @Test
    void wavelengthsToSurviveACutNameTheCutsThatNoneCanSurvive() throws IOException {
        importChain(TRAFFIC);
        JsonObject row = Run.of("recommend --for wavelengths --survive-cuts --format json", chain())
                .rows("recommendations")
                .get(0);
        assertFalse(row.get("feasible").getAsBoolean());
        String note = row.get("note").getAsString();
        assertTrue(note.contains("İzmir – Linz (1 demand), Linz – Köln (1 demand)."), note);
    }

    @Test
    void aLinksResultNamesItsPortMethodAndTheReportDescribesThatOne() throws IOException {
        importChain(TRAFFIC);
        Files.writeString(chain(), Files.readString(chain()).replace("\"drop\"", "\"preempt\""));
        Path report = folder.resolve("chain.html");
        JsonObject link = Run.of("analyze --method partition --format json --report", report, chain())
                .losses()
                .get(0);
        assertEquals("streams", link.get("method").getAsString());
        assertEquals("priority:partition", link.get("portMethod").getAsString());
        assertTrue(Files.readString(report).contains(">partition<"));
        String named = "Port method priority:partition.";
        assertTrue(Files.readString(report).contains(named));
        assertTrue(Run.of("analyze --method partition", chain()).out().contains(named));
    }

    @Test
    void cutsAreRankedByTheErlangsThatTheyCost() throws IOException {
        importChain(TRAFFIC);
        Run run = Run.of("cuts --format json", chain());
        assertTrue(run.rows("intact").get(0).get("link").isJsonNull());
        assertEquals("Linz – Köln", run.rows("cuts").get(0).get("link").getAsString());
        // One channel carries A / (1 + A) of A erlangs, and a cut loses all of that.
        assertArrayEquals(
                new double[] {0.75, 0.5},
                run.rows("cuts").stream()
                        .mapToDouble(cut -> cut.get("addedLostLoad").getAsDouble())
                        .toArray(),
                1e-12);
    }

    @Test
    void aRefusedImportNamesTheLineAndWritesNothing() throws IOException {
        Run run = importChain(TRAFFIC + "Linz;Graz;2\n");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("at line 4, the topology has no switch “Graz”"), run.err());
        assertFalse(Files.exists(chain()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep --vary colour=1:2:1|no parameter “colour”
            sweep --vary load=0:1:1e-9|the limit is 10000
            sweep --vary load=1,2 --element out9|“out9”
            sweep --vary load=1,2 --plot chart.gif|must end in .svg
            sweep --study none|no study “none”
            recommend --for luck|no recommendation for “luck”
            recommend --for load --survive-cuts|only with --for wavelengths
            recommend --for wavelengths --survive-cuts|not offered for a port
            recommend --for offsets|not offset priority
            recommend --for load --targets 0.1|1 value, but the model has 2 classes
            cuts|link
            """)
    void badInputExitsWith2AndNamesTheCause(String command, String cause) {
        Run run = Run.of(command, Run.DIFFSERV);
        assertEquals(2, run.status(), run.err());
        assertTrue(run.err().contains(cause), run.err());
        assertEquals("", run.out());
    }

    @Test
    void outputAndFilesAreTheSameInGermanAndTurkish() throws IOException {
        Locale usual = Locale.getDefault();
        List<String> expected = everythingWritten();
        try {
            for (String language : List.of("de-DE", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertEquals(expected, everythingWritten());
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    private List<String> everythingWritten() throws IOException {
        List<Path> files = List.of(folder.resolve("CHART.SVG"), folder.resolve("POINTS.CSV"), chain());
        List<Run> runs = List.of(
                importChain(TRAFFIC),
                Run.of("cuts", chain()),
                Run.of("recommend --for wavelengths --save", chain()),
                Run.of("recommend --for load --format csv", chain()),
                Run.of("sweep --vary FIBRES=1:3 --save I --plot", files.get(0), "--plot", files.get(1), chain()));
        runs.forEach(run -> assertEquals(0, run.status(), run.err()));
        List<String> written = new ArrayList<>(List.of(runs.toString()));
        for (Path file : files) {
            written.add(Files.readString(file));
        }
        return written;
    }
}

package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Recommendations, comparisons, cuts, sweeps and reports under circuits, held to Erlang B where paths are one link. */
class CircuitStudiesTest {
    private static final String TRIANGLE = "A,B,600\nB,C,600\nC,A,600\n";
    private static final String FIVE_ERLANGS_A_LINK = "--uniform-load 5 --loss-target 0.01";

    @TempDir
    Path folder;

    private static double erlangB(int channels, double load) {
        return channels == 0 ? 1 : 1 / (1 + channels / (load * erlangB(channels - 1, load)));
    }

    private Path network(String links, String options) throws IOException {
        Path edges = Files.writeString(folder.resolve("links.csv"), "source,destination,length\n" + links);
        Path model = folder.resolve("net.erlux");
        done(Run.of("import --undirected --switching circuit " + options, edges, "--output", model));
        return model;
    }

    private static Run done(Run run) {
        assertEquals(0, run.status(), run.err());
        return run;
    }

    private static JsonObject recommend(String options, Path model) {
        return done(Run.of("recommend --format json " + options, model))
                .rows("recommendations")
                .get(0);
    }

    private static String text(JsonObject row, String key) {
        return row.get(key).isJsonNull() ? "" : row.get(key).getAsString();
    }

    private static double value(JsonObject row) {
        return row.get("value").getAsDouble();
    }

    @Test
    void aFormulaGivesTheFewestSlotsAndTheLargestLoad() throws IOException {
        Path model = network(TRIANGLE, FIVE_ERLANGS_A_LINK + " --slots 20 --widths 2 --guard 1");
        assertTrue(erlangB(11, 5) < 0.01 && erlangB(10, 5) > 0.01);
        assertEquals(3 * 11, value(recommend("--for slots --apply", model)));
        done(Run.of("analyze --format json", model))
                .losses()
                .forEach(loss -> assertEquals(erlangB(11, 5), value(loss), 1e-12));
        assertEquals(0.01, erlangB(11, 5 * value(recommend("--for load", model))), 1e-8);
    }

    @Test
    void aSimulationErrsOnTheSafeSideAndSaysHowFar() throws IOException {
        Path model = network("A,B,600\n", "--uniform-load 5 --loss-target 0.05 --slots 4");
        assertTrue(erlangB(9, 5) < 0.04 && erlangB(8, 5) > 0.07);
        JsonObject slots = recommend("--for wavelengths --method simulation --apply", model);
        assertEquals(9, value(slots));
        assertTrue(text(slots, "note").contains("With 8 slots a target is missed."), text(slots, "note"));

        JsonObject load = recommend("--for load --method simulation --arrivals 1e5", model);
        double blocking = erlangB(9, 5 * value(load));
        assertTrue(blocking <= 0.05 && blocking > 0.04, "blocking " + blocking);
        assertTrue(text(load, "note").contains("in between the simulation cannot tell"), text(load, "note"));
    }

    @Test
    void aPortThatStandsAloneIsSizedAndCompared() throws IOException {
        Path model = folder.resolve("port.erlux");
        done(Run.of("calc multirate --slots 8 --widths 2 --loads 5 --targets 0.01 --save", model));
        assertEquals(2 * 11, value(recommend("--for slots", model)));
        List<JsonObject> rows =
                done(Run.of("compare --format json --arrivals 2e4", model)).rows("alternatives");
        assertEquals(erlangB(4, 5), value(lossOf(rows, "Best")), 1e-12);
        assertEquals(erlangB(4, 5), value(lossOf(rows, "Bursts, full conversion", "Bursts")), 1e-12);
    }

    @Test
    void targetsThatCannotBeCheckedOrReachedAreNotCalledMet() throws IOException {
        Path modulations = Files.writeString(folder.resolve("short.csv"), "name,efficiency,reach\nQPSK,2,1000\n");
        Path model = network(
                "A,B,600\nB,C,600\n", "--uniform-load 1 --loss-target 0.01 --rates 50 --modulations " + modulations);
        for (String question : List.of("slots", "load")) {
            JsonObject answer = recommend("--arrivals 5e3 --for " + question, model);
            assertFalse(answer.get("feasible").getAsBoolean());
            assertTrue(text(answer, "note").contains("beyond the reach of every modulation"), text(answer, "note"));
        }
        model = network(TRIANGLE, FIVE_ERLANGS_A_LINK + " --widths 1,2");
        assertRefused("--arrivals", Run.of("recommend --for slots --targets 1e-9", model));
        assertRefused("too few requests", Run.of("recommend --for slots --targets 1e-9 --arrivals 1e4", model));
        assertRefused("switches circuits", Run.of("recommend --for routes", model));
    }

    private static void assertRefused(String cause, Run run) {
        assertEquals(2, run.status());
        assertTrue(run.err().contains(cause), run.err());
    }

    @Test
    void theSlotsThatSurviveACutAreTheFewestThatDo() throws IOException {
        Path model = network(TRIANGLE, FIVE_ERLANGS_A_LINK + " --conversion full --slots 8");
        int slots = (int) value(recommend("--for slots --survive-cuts --apply", model));
        assertEquals(0, mostMissedAfterACut(model));
        done(Run.of("edit --set slots=" + (slots - 1), model));
        assertTrue(mostMissedAfterACut(model) > 0);
    }

    private static int mostMissedAfterACut(Path model) {
        return done(Run.of("cuts --format json", model)).rows("cuts").stream()
                .mapToInt(cut -> cut.get("missed").getAsInt())
                .max()
                .orElseThrow();
    }

    @Test
    void theCutOfTheOnlyLinkBlocksEverything() throws IOException {
        Path model = network("A,B,600\n", FIVE_ERLANGS_A_LINK + " --slots 8");
        Run cuts = done(Run.of("cuts --format json", model));
        assertEquals(erlangB(8, 5), cuts.rows("intact").get(0).get("rateLoss").getAsDouble(), 1e-12);
        assertEquals(1, cuts.rows("cuts").get(0).get("rateLoss").getAsDouble());
        assertEquals(2, cuts.rows("cuts").get(0).get("cutOff").getAsInt());
        assertFalse(
                recommend("--for slots --survive-cuts", model).get("feasible").getAsBoolean());
    }

    @Test
    void burstsGetTheSpectrumThatTheCircuitsHave() throws IOException {
        // 28 slots for both directions, and 3.5 slots a request, are 4 wavelengths each way.
        Path model = network(TRIANGLE, FIVE_ERLANGS_A_LINK + " --slots 28 --widths 2,3 --guard 1 --shared-spectrum");
        List<JsonObject> rows =
                done(Run.of("compare --format json --arrivals 3e4", model)).rows("alternatives");
        assertEquals(erlangB(4, 5), value(lossOf(rows, "Circuits")), 1e-12);
        assertEquals(erlangB(4, 5), value(lossOf(rows, "Bursts, full conversion")), 0.02);
        // The last fit mirrors the first, so on the same requests it blocks the very same ones.
        assertEquals(value(lossOf(rows, "First")), value(lossOf(rows, "Last")));
        assertTrue(value(lossOf(rows, "Random")) > value(lossOf(rows, "First")));
    }

    @Test
    void burstsTakeTheRoutesThatTheCircuitsTake() throws IOException {
        // Both ways from A to C have two hops. Circuits take the shorter, which is not the first, and meet A to D.
        Path traffic = Files.writeString(folder.resolve("traffic.csv"), "source,destination,load\nA,C,2\nA,D,3\n");
        Path model = network("A,B,900\nB,C,900\nA,D,100\nD,C,100\n", "--slots 4 --traffic " + traffic);
        List<JsonObject> rows =
                done(Run.of("compare --format json --arrivals 2e4", model)).rows("alternatives");
        assertEquals(erlangB(4, 5), value(lossOf(rows, "Circuits, full conversion")), 0.02);
        assertEquals(erlangB(4, 5), value(lossOf(rows, "Bursts, full conversion")), 0.02);
    }

    @Test
    void aComparisonSaysWhatItLeavesOut() throws IOException {
        Path model = network("A,B,600\nC,D,600\n", "--uniform-load 5 --slots 4");
        String text = done(Run.of("compare --arrivals 5e3", model)).out();
        assertTrue(text.contains("60 Erl. The figures leave out 40 Erl of that, from 8 demands with no route."), text);
    }

    private static JsonObject lossOf(List<JsonObject> rows, String... labels) {
        return rows.stream()
                .filter(row -> List.of(labels).contains(text(row, "alternative"))
                        && text(row, "metric").equals("loss"))
                .reduce((first, last) -> last)
                .orElseThrow();
    }

    @Test
    void aSweepMaySwitchABurstModelToCircuits() throws IOException {
        Path model = network(TRIANGLE, FIVE_ERLANGS_A_LINK + " --slots 12");
        done(Run.of("edit --set switching=burst", model));
        List<JsonObject> points = done(Run.of(
                        "sweep --format json --metric rate-loss --vary guard=0,1,2 --vary switching=circuit", model))
                .rows("points");
        for (int guard = 0; guard <= 2; guard++) {
            assertEquals(erlangB(12 / (1 + guard), 5), value(points.get(guard)), 1e-12);
        }
    }

    @Test
    void aReportLeadsWithBlockingAndSaysWhatToChange() throws IOException {
        Path report = folder.resolve("report.html");
        done(Run.of("analyze", network(TRIANGLE, FIVE_ERLANGS_A_LINK + " --slots 10"), "--report", report));
        String text = Files.readString(report)
                .replaceAll("(?s)<(style|nav).*?</\\1>", "")
                .replaceAll("(<[^>]*>|\\s)+", " ");
        // B(10, 5) is 0.018385, which leaves 49.1% of the slots in use; B(10, 4.461) is 0.01.
        assertTrue(
                text.matches(".*Summary .* Blocking .* 0.01838 .* No capacity.* 100.0% .* 49.1% .*"
                        + " slots 10 → 11; load × 0.892 .* Spectrum Links by slots .* A → B .* Holding time .*"),
                text);
        assertFalse(text.contains("Burst length") || text.contains("Contention"), text);
    }
}

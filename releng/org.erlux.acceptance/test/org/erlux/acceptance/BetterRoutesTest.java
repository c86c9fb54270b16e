package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.erlux.analysis.solver.SolverException;
import org.erlux.edit.PinnedRoutes;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.file.ModelFiles;
import org.erlux.study.advice.Recommenders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code recommend --for routes}, on two ways from A to C: straight, and round by B. */
class BetterRoutesTest {
    /** Erlang B for 4 erlangs on 8 channels. */
    private static final double B4 = 512.0 / 16_831;

    @TempDir
    Path folder;

    /** Writes the model, with more attributes for its classes, and demands as "id class load attributes". */
    private Path triangle(String gold, String... demands) throws IOException {
        StringBuilder text = new StringBuilder("""
                <erlux:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:erlux="urn:erlux:model"
                    formatVersion="1">
                <classes id="gold" %s><burstLength xsi:type="erlux:Exponential" mean="1e-5"/></classes>
                <classes id="bulk"><burstLength xsi:type="erlux:Exponential" mean="1e-5"/></classes>
                <switches id="A" processingTime="1e-6">
                  <outputPorts id="ac"><wavelengths count="8"/></outputPorts>
                  <outputPorts id="ab"><wavelengths count="8"/></outputPorts></switches>
                <switches id="B" processingTime="1e-6"><inputPorts id="b"/>
                  <outputPorts id="bc"><wavelengths count="64"/></outputPorts></switches>
                <switches id="C"><inputPorts id="c"/></switches>
                <links id="straight" from="ac" to="c" length="100"/>
                <links id="out" from="ab" to="b" length="60"/><links id="on" from="bc" to="c" length="60"/>
                """.formatted(gold));
        for (String demand : demands) {
            text.append("<demands id='%s' trafficClass='%s' load='%s' source='A' destination='C' %s/>"
                    .formatted((Object[]) (demand + " ").split(" ", 4)));
        }
        return Files.writeString(folder.resolve("triangle.erlux"), text + "</erlux:Network>");
    }

    private static JsonObject recommend(Path model, Object... more) {
        Run run = Run.of("recommend --for routes --format json " + model, more);
        assertEquals(0, run.status(), run.err());
        return run.rows("recommendations").get(0);
    }

    private static List<String> moved(JsonObject advice) {
        return advice.getAsJsonArray("moves").asList().stream()
                .map(move -> move.getAsJsonObject().get("element").getAsString())
                .toList();
    }

    private static double totalLoss(JsonObject advice, String key) {
        return advice.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(row -> row.get("class").isJsonNull()
                        && row.get("metric").getAsString().equals("loss"))
                .findFirst()
                .orElseThrow()
                .get("value")
                .getAsDouble();
    }

    @Test
    void withNoTargetItLosesLeastAndPinsOnlyWhatMoves() throws IOException {
        Path model = triangle("", "one gold 4", "two gold 3", "three gold 1");
        JsonObject advice = recommend(model, "--apply");
        assertEquals(B4, totalLoss(advice, "results"), 1e-9);
        assertEquals(List.of("one"), moved(advice));
        assertEquals(
                "{\"element\":\"A/ac\",\"current\":8.0,\"value\":4.0}",
                advice.getAsJsonArray("links").get(0).toString());
        assertEquals(
                List.of("A > B > C true", " false", " false"),
                ModelFiles.load(model).getDemands().stream()
                        .map(demand -> PinnedRoutes.write(demand) + " " + demand.isRouteRecommended())
                        .toList());
        assertEquals("routes (keep)", recommend(model).get("change").getAsString());
    }

    @Test
    void aTargetComesBeforeTheTotalLoss() throws IOException {
        String[] demands = {"vip gold 1", "one bulk 3", "two bulk 2", "three bulk 2"};
        JsonObject advice = recommend(triangle("lossTarget='1e-3'", demands));
        assertTrue(advice.get("feasible").getAsBoolean());
        assertTrue(totalLoss(advice, "results") > 1.1 * B4);

        JsonObject outOfReach = recommend(triangle("lossTarget='1e-9'", demands));
        assertFalse(outOfReach.get("feasible").getAsBoolean());
        assertEquals(B4, totalLoss(outOfReach, "results"), 1e-9);
    }

    /** The heaviest demand gains by going round, and so takes the room that the right move needs. */
    @Test
    void aFirstMoveDoesNotBarABetterOne() throws IOException {
        StringBuilder ring = new StringBuilder("""
                <erlux:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:erlux="urn:erlux:model"
                    formatVersion="1">
                <classes id="data" lossTarget="0.02"><burstLength xsi:type="erlux:Exponential" mean="1e-5"/></classes>
                <demands id="near" source="A" destination="B" trafficClass="data" load="1"/>
                <demands id="next" source="B" destination="C" trafficClass="data" load="0.8"/>
                <demands id="far" source="A" destination="C" trafficClass="data" load="0.4"/>
                """);
        for (String sides : List.of("A B D", "B C A", "C D B", "D A C")) {
            ring.append("""
                    <switches id="%1$s"><inputPorts id="%1$s-from-%2$s"/><inputPorts id="%1$s-from-%3$s"/>
                      <outputPorts id="%1$s%2$s"><wavelengths count="4"/></outputPorts>
                      <outputPorts id="%1$s%3$s"><wavelengths count="4"/></outputPorts></switches>
                    <links from="%1$s%2$s" to="%2$s-from-%1$s"/><links from="%1$s%3$s" to="%3$s-from-%1$s"/>
                    """.formatted((Object[]) sides.split(" ")));
        }
        JsonObject advice = recommend(Files.writeString(folder.resolve("ring.erlux"), ring + "</erlux:Network>"));
        assertEquals(List.of("far"), moved(advice));
        assertTrue(advice.get("feasible").getAsBoolean());
    }

    @ParameterizedTest
    @ValueSource(strings = {"hopLimit='1'", "offsetTime='1.5e-6'"})
    void aClassStaysOffRoutesThatItCannotTake(String limit) throws IOException {
        assertEquals(List.of("two"), moved(recommend(triangle(limit, "one gold 5", "two bulk 3"))));
    }

    @Test
    void theUsersRoutesStayAndItsOwnMayMoveAgainUntilEdited() throws IOException {
        Path model = triangle("", "mine gold 5 route='straight'", "free gold 3");
        assertEquals(List.of("free"), moved(recommend(model, "--apply")));

        Network network = ModelFiles.load(model);
        Demand free = network.getDemands().get(1);
        PinnedRoutes.pin(network.getDemands().get(0), List.copyOf(free.getRoute()));
        ModelFiles.save(network, model);
        assertEquals(List.of("free"), moved(recommend(model, "--apply")));
        Demand back = ModelFiles.load(model).getDemands().get(1);
        assertTrue(back.getRoute().isEmpty() && !back.isRouteRecommended());

        PinnedRoutes.pin(free, List.copyOf(free.getRoute()));
        ModelFiles.save(network, model);
        assertEquals(List.of(), moved(recommend(model)));
    }

    @Test
    void aSweepSaysWhereItLeavesDemandsOut() throws IOException {
        Path model = triangle("", "near gold 1", "round gold 1 route='out on'");
        String table = Run.of("sweep --vary hop-limit=1,2,3", model).out();
        assertTrue(table.contains("Demands are left out at 1 of 3 points. "), table);
        assertFalse(Run.of("sweep --vary hop-limit=2,3", model).out().contains("left out"));
    }

    @Test
    void wavelengthsForAPortWithNoFormulaPointToASweep() throws IOException {
        Path model = triangle("lossTarget='1e-3'", "one gold 4");
        assertEquals(0, Run.of("edit --set tuning-range=1", model).status());
        Run run = Run.of("recommend --for wavelengths", model);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("Sweep the wavelengths instead"), run.err());
    }

    @Test
    void aDemandPastItsHopLimitIsGivenARouteWithin() throws IOException {
        Path model = triangle("hopLimit='1'", "one gold 1");
        Files.writeString(
                model,
                Files.readString(model)
                        .replace("formatVersion", "routing='length' formatVersion")
                        .replace("\"100\"", "\"500\""));
        assertEquals(List.of("one"), moved(recommend(model, "--apply")));
        assertEquals(0, Run.of("analyze", model).status());
    }

    @Test
    void itIsShownInEveryFormatAndADamagedOneIsNotApplied() throws IOException {
        Path model = triangle("", "one gold 4", "two gold 4");
        String table = Run.of("recommend --for routes --save", model).out();
        assertTrue(table.matches("(?s).*A/ac +1 +0.5\\R.*one +A > C +A > B > C.*reroute 1 demand.*"), table);
        assertTrue(Run.of("recommend --for routes --format csv", model).out().contains("one,routes,A > C,A > B > C"));
        Path report = folder.resolve("report.html");
        Run.of("analyze", model, "--report", report);
        String html = Files.readString(report);
        assertTrue(html.contains("1.00 → 0.50") && html.contains("Routes by demand"));

        Recommendation saved = ModelFiles.load(model).getRecommendations().get(0);
        saved.getProposed().set(saved.getProposed().size() - 1, 0.0);
        assertThrows(SolverException.class, () -> Recommenders.installed().apply(saved));
    }

    @Test
    void nsfnetLosesFarLessAndWhatIsPromisedIsWhatAnAnalysisFinds() throws IOException {
        Path model = Files.copy(Run.ROOT.resolve("examples/nsfnet.erlux"), folder.resolve("nsfnet.erlux"));
        JsonObject advice = recommend(model, "--apply");
        assertTrue(totalLoss(advice, "results") < totalLoss(advice, "before") / 3);
        JsonObject analysis = new JsonObject();
        JsonArray whole = new JsonArray();
        Run.of("analyze --format json", model).results().stream()
                .filter(row -> row.get("type").getAsString().equals("network"))
                .forEach(whole::add);
        analysis.add("results", whole);
        assertEquals(totalLoss(advice, "results"), totalLoss(analysis, "results"), 1e-9 * totalLoss(advice, "results"));
    }
}

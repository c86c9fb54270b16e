package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Advice on delay lines and converters, held to what a sweep over every choice finds. */
class PortAdviceTest {
    @TempDir
    Path folder;

    private Path model(String calc) {
        Path model = folder.resolve("port.erlux");
        Run run = Run.of("calc " + calc + " --save", model);
        assertEquals(0, run.status(), run.err());
        return model;
    }

    private static JsonObject advice(String options, Path model) {
        Run run = Run.of("recommend --format json --for " + options, model);
        assertEquals(0, run.status(), run.err());
        return run.rows("recommendations").get(0);
    }

    private static List<JsonObject> sweep(String options, Path model) {
        return Run.of("sweep --format json " + options, model).rows("points");
    }

    private static double number(JsonObject row, String key) {
        return row.get(key).getAsDouble();
    }

    private static double lossAfter(JsonObject advice) {
        return number(advice.getAsJsonArray("results").get(0).getAsJsonObject(), "value");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.1, 1e-3})
    void theFewestConvertersAreTheFirstThatMeetTheTarget(double target) {
        Path model = model("converters --wavelengths 16 --converters 4 --load 6 --targets " + target);
        JsonObject first = sweep("--vary converters=0:16:1", model).stream()
                .filter(point -> number(point, "value") <= target)
                .findFirst()
                .orElseThrow();
        assertEquals(number(first, "converters"), number(advice("converters --apply", model), "value"));
        assertEquals(
                number(first, "value"),
                number(Run.of("analyze --format json", model).losses().get(0), "value"));
    }

    @Test
    void noNumberOfConvertersMakesUpForTooFewWavelengths() {
        JsonObject advice = advice("converters", model("erlang --channels 8 --load 6 --targets 1e-3"));
        assertFalse(advice.get("feasible").getAsBoolean());
        assertTrue(advice.get("note").getAsString().contains("Add wavelengths"));
    }

    @Test
    void aSharedPoolIsSizedForAllOfItsPorts() throws IOException {
        Path model = Files.writeString(folder.resolve("shared.erlux"), """
                <erlux:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:erlux="urn:erlux:model"
                    formatVersion="2">
                  <classes id="c" lossTarget="0.15"><burstLength xsi:type="erlux:Exponential" mean="1"/></classes>
                  <switches id="S">
                    <outputPorts id="idle"><wavelengths count="8"/></outputPorts>
                    <outputPorts id="busy"><wavelengths count="8"/></outputPorts>
                    <sources xsi:type="erlux:PoissonSource" load="0.1" output="idle" trafficClass="c"/>
                    <sources xsi:type="erlux:PoissonSource" load="4" output="busy" trafficClass="c"/>
                    <converterPool converters="8"/>
                  </switches>
                </erlux:Network>
                """);
        // The idle port hardly takes a converter, so the busy one is nearly alone with the pool.
        double alone = number(advice("converters", model("erlang --channels 8 --load 4 --targets 0.15")), "value");
        assertTrue(alone > 0);
        String elsewhere = advice("converters --targets 1e-3 --element idle", model)
                .get("note")
                .getAsString();
        assertTrue(elsewhere.endsWith("at another port that shares the pool. Add wavelengths there."), elsewhere);
        assertEquals(alone, number(advice("converters --element idle --apply", model), "value"));
        assertTrue(Files.readString(model).contains("<converterPool converters=\"" + (int) alone + "\"/>"));
    }

    @ParameterizedTest
    @CsvSource({"8, 0.6, exponential", "16, 0.2, exponential", "6, 0.5, fixed", "12, 0.75, fixed", "3, 1.5, fixed"})
    void noGranularityOfAFineSweepLosesLessThanTheBest(int lines, double load, String lengths) {
        Path model = model(
                "delay-lines --granularity 5 --delay-lines " + lines + " --load " + load + " --lengths " + lengths);
        double least = sweep("--vary granularity=0.02:4:0.02", model).stream()
                .mapToDouble(point -> number(point, "value"))
                .min()
                .orElseThrow();
        assertTrue(lossAfter(advice("granularity", model)) <= least * (1 + 1e-9));
    }

    @Test
    void burstsGetTheBestThresholdAndTheFewestDelayLines() {
        Path model = model("delay-lines --delay-lines 10 --granularity 0.5 --load 0.7 --shares 0.3,0.4 --policy pbs"
                + " --thresholds 10 --targets 0.05,0.3");
        Map<Double, List<JsonObject>> byThreshold = sweep("--vary threshold=0:10:1", model).stream()
                .collect(Collectors.groupingBy(point -> number(point, "threshold")));
        double best = byThreshold.entrySet().stream()
                .filter(each -> number(each.getValue().get(0), "value") <= 0.05
                        && number(each.getValue().get(1), "value") <= 0.3)
                .min(Comparator.comparingDouble(
                        each -> 3 * number(each.getValue().get(0), "value")
                                + 4 * number(each.getValue().get(1), "value")))
                .orElseThrow()
                .getKey();
        assertEquals(
                best, advice("thresholds", model).getAsJsonArray("value").get(0).getAsDouble());
        int fewest = advice("delay-lines --apply", model).get("value").getAsInt();
        assertEquals(0, Run.of("analyze --check", model).status());
        Run.of("edit --set threshold=0 --set delay-lines=" + (fewest - 1), model);
        assertFalse(advice("thresholds", model).get("feasible").getAsBoolean());
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "4, 1", "1, 0.25"})
    void theCheapestMixIsThatOfTryingEveryOne(double wavelength, double converter) {
        Path model = model("erlang --channels 8 --load 3 --targets 0.02");
        double least = sweep("--vary wavelengths=2:40:1 --vary converters=0:8:1", model).stream()
                .filter(point -> number(point, "value") <= 0.02)
                .mapToDouble(
                        point -> wavelength * number(point, "wavelengths") + converter * number(point, "converters"))
                .min()
                .orElseThrow();
        JsonObject advice =
                advice("cheapest --apply --costs wavelength=" + wavelength + ",converter=" + converter, model);
        assertEquals(least, number(advice, "cost"));
        assertEquals(0, Run.of("analyze --check", model).status());
    }

    @Test
    void withOneCostTheChoicesLieOnBothSidesOfTheCheapest() {
        JsonObject advice = advice(
                "cheapest --costs converter=1",
                model("converters --wavelengths 16 --converters 4 --load 6 --targets 0.01"));
        double cheapest = number(advice, "cost");
        assertEquals(
                IntStream.rangeClosed(-4, 4).mapToObj(step -> cheapest + step).toList(),
                advice.getAsJsonArray("tradeOff").asList().stream()
                        .map(point -> point.getAsJsonObject()
                                .getAsJsonArray("value")
                                .get(0)
                                .getAsDouble())
                        .toList());
    }

    @Test
    void aWrongChoiceIsAnsweredWithTheRightOnes() {
        Run run = Run.of("calc delay-lines --delay-lines 2 --granularity 1 --load 1 --scheduler void");
        assertTrue(run.err().contains("--scheduler has “void”. Choose from: horizon, void-filling."), run.err());
    }

    @Test
    void cheapDelayLinesAreBoughtAndTheChoicesCharted() throws IOException {
        Path model = model("erlang --channels 2 --load 0.5 --targets 0.01");
        Path plot = folder.resolve("cost.svg");
        Run run = Run.of(
                "recommend --format json --for cheapest --costs wavelength=20,converter=50,delay-line=1 --save",
                model,
                "--plot",
                plot);
        JsonObject advice = run.rows("recommendations").get(0);
        assertTrue(number(advice, "delay-lines") > 1);
        assertTrue(advice.getAsJsonArray("tradeOff").size() > 3);
        assertTrue(Files.readString(plot).contains(">Cost<"));
        Path report = folder.resolve("report.html");
        Run.of("analyze", model, "--report", report);
        assertTrue(Files.readString(report).contains("loss against cost"));
        advice("cheapest --apply --costs wavelength=20,converter=50,delay-line=1", model);
        assertEquals(
                lossAfter(advice),
                number(Run.of("analyze --format json", model).losses().get(0), "value"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cheapest | needs costs",
                "cheapest --costs fibre=1 | Choose from: wavelength, converter, delay-line",
                "cheapest --costs converter=0 | above 0",
                "wavelengths --costs converter=1 | goes only with",
                "granularity | no FDL buffer"
            })
    void aQuestionThatCannotBeAnsweredSaysWhy(String options, String cause) {
        Run run = Run.of("recommend --for " + options, model("erlang --channels 8 --load 3 --targets 0.02"));
        assertEquals(2, run.status());
        assertTrue(run.err().contains(cause), run.err());
    }

    @Test
    void aPortThatMeetsItsTargetWithNoPoolIsNotToldToAddWavelengths() {
        // With delay lines a pool loses more, however large: 0.013 here, against 0.008.
        Path model = model(
                "delay-lines --delay-lines 4 --granularity 0.5 --channels 4 --load 2 --targets 0.0105 --arrivals 1000");
        JsonObject advice = advice("converters --arrivals 200000", model);
        assertTrue(advice.get("feasible").getAsBoolean());
        assertEquals(4, number(advice, "value"));
    }

    @Test
    void aSimulatedSearchForDelayLinesEndsAtItsLimit() {
        Path model = model(
                "delay-lines --delay-lines 48 --granularity 4 --channels 2 --load 1.6 --targets 1e-3 --arrivals 1000");
        String note = advice("delay-lines --arrivals 1000", model).get("note").getAsString();
        assertTrue(note.startsWith("Not even 64 delay lines"), note);
    }

    @Test
    void whatHasNoPriceStaysAsItIs() throws IOException {
        Path model = model("delay-lines --delay-lines 8 --granularity 0.5 --load 0.6 --shares 0.5,0.5 --policy pbs"
                + " --thresholds 3 --targets 0.05,0.05");
        assertEquals(0, Run.of("edit --set policy=fifo", model).status());
        assertTrue(number(advice("cheapest --apply --costs wavelength=1 --arrivals 20000", model), "wavelengths") > 1);
        assertFalse(Files.readString(model).contains("converterPool"));
        assertTrue(Files.readString(model).contains("places=\"3\""));
    }

    @ParameterizedTest
    @CsvSource({"tuning-range=1, converters", "shared-converters=4, cheapest --costs converter=1"})
    void conversionIsNotTurnedOnWhereThatWouldBringAnUnusedSettingIntoUse(String setting, String question) {
        Path model = model("erlang --channels 16 --load 6 --targets 1e-3");
        assertEquals(
                0,
                Run.of("edit --set " + setting + " --set conversion=none", model)
                        .status());
        Run run = Run.of("recommend --apply --for " + question, model);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("Its conversion is none, so"), run.err());
    }

    @Test
    void aPortDoesNotGiveUpItsOwnConvertersAtTheCostOfItsNeighbour() throws IOException {
        Path model = Files.writeString(folder.resolve("shared.erlux"), """
                <erlux:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:erlux="urn:erlux:model"
                    formatVersion="2">
                  <classes id="lax" lossTarget="0.5"><burstLength xsi:type="erlux:Exponential" mean="1"/></classes>
                  <classes id="strict" lossTarget="0.14"><burstLength xsi:type="erlux:Exponential" mean="1"/></classes>
                  <switches id="S">
                    <outputPorts id="own"><wavelengths count="8"/><converterPool converters="8"/></outputPorts>
                    <outputPorts id="other"><wavelengths count="8"/></outputPorts>
                    <sources xsi:type="erlux:PoissonSource" load="5" output="own" trafficClass="lax"/>
                    <sources xsi:type="erlux:PoissonSource" load="3" output="other" trafficClass="strict"/>
                    <converterPool converters="2"/>
                  </switches>
                </erlux:Network>
                """);
        assertEquals(8, number(advice("converters --element own --arrivals 20000 --targets 0.5,0.01", model), "value"));
        assertTrue(number(advice("converters --element own --arrivals 50000 --apply", model), "value") < 8);
        assertEquals(0, Run.of("analyze --check --arrivals 50000", model).status());
        String note =
                advice("load --element own --arrivals 5000", model).get("note").getAsString();
        assertTrue(note.contains("ports that share its converters were not checked"), note);
    }

    @Test
    void aReportSaysWhatToChangeForAMissedTarget() throws IOException {
        Path model = model("converters --wavelengths 16 --converters 4 --load 6 --targets 0.01");
        Path report = folder.resolve("report.html");
        Run.of("analyze", model, "--report", report);
        String page = Files.readString(report);
        for (String question : List.of("converters", "wavelengths", "load")) {
            assertTrue(page.contains(advice(question, model).get("change").getAsString()), question);
        }
    }
}

package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.erlux.model.OutputPort;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What follows from a setting's declaration: {@code edit --set}, a sweep's parameter and a report's column. */
class SettingsTest {
    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void makeAPort() {
        model = folder.resolve("port.erlux");
        assertEquals(
                0, Run.of("calc erlang --channels 8 --load 4 --save", model).status());
    }

    private Run set(String... assignments) {
        return Run.of(
                "edit",
                Stream.concat(Stream.of(model), Stream.of(assignments).map(each -> "--set=" + each))
                        .toArray());
    }

    private OutputPort port() throws IOException {
        return Models.portsOf(ModelFiles.load(model)).get(0);
    }

    @Test
    void editAddsChangesAndRemovesParts() throws IOException {
        Run run = set("converters=3", "delay-lines=4", "granularity=250 ms", "scheduler=void-filling", "fibres=2");
        assertEquals(0, run.status(), run.err());
        assertEquals(3, port().getConverterPool().getConverters());
        assertEquals(0.25, port().getBuffer().getSlotTime());
        assertTrue(Files.readString(model).contains("formatVersion=\"2\""));
        assertEquals(0, set("converters=", "delay-lines=", "channel-load=0.5").status());
        assertNull(port().getConverterPool());
        assertNull(port().getBuffer());
        assertEquals(8, Models.sourcesOf(port()).get(0).getLoad());
        assertTrue(Files.readString(model).contains("formatVersion=\"1\""));
    }

    @Test
    void editWarnsOfASettingThatGoesUnused() {
        Run run = set("conversion=none", "converters=3");
        assertEquals(0, run.status());
        assertTrue(run.err().contains("converters are not used"), run.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wavelengths=0 | 1 or more",
                "wavelengths= | cannot be empty",
                "conversion=some | Choose from: full, none",
                "colours=red | There is no setting",
                "fibres | NAME=VALUE",
                "fibres@nowhere=2 | has no class or element",
                "granularity=1us | Set delay-lines first",
                "load=1,2,3 | takes one value",
                "load=-1 | would be invalid"
            })
    void aBadAssignmentNamesTheCauseAndWritesNothing(String assignment, String cause) throws IOException {
        byte[] before = Files.readAllBytes(model);
        Run run = set("fibres=3", assignment);
        assertEquals(2, run.status());
        assertTrue(run.err().contains(cause), run.err());
        assertArrayEquals(before, Files.readAllBytes(model));
    }

    private void makeANetwork() throws IOException {
        Files.writeString(model, """
                <erlux:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    xmlns:erlux="urn:erlux:model" formatVersion="1">
                  <classes id="gold"><burstLength xsi:type="erlux:Exponential" mean="1"/></classes>
                  <classes id="bulk"><burstLength xsi:type="erlux:Exponential" mean="2"/></classes>
                  <switches id="A">
                    <outputPorts id="ab"><wavelengths count="8"/></outputPorts>
                    <outputPorts id="spare"><wavelengths/></outputPorts>
                  </switches>
                  <switches id="B"><inputPorts id="in"/></switches>
                  <links id="l1" from="ab" to="in"/>
                  <demands id="d1" source="A" destination="B" trafficClass="gold" load="2"/>
                  <demands id="d2" source="A" destination="B" trafficClass="bulk" load="8"/>
                </erlux:Network>
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "wavelengths@gold=4, output port",
        "wavelengths@d1=4, output port",
        "channels@d1=4, output port",
        "delay-lines@gold=4, output port",
        "target@ab=0.1, traffic class",
        "mean-length@d1=3, traffic class",
        "lengths@A=fixed, traffic class",
        "processing-time@ab=1, switch"
    })
    void anAssignmentToOneElementChangesNoOther(String assignment, String owner) throws IOException {
        makeANetwork();
        byte[] before = Files.readAllBytes(model);
        Run run = set(assignment);
        assertEquals(2, run.status(), run.out());
        assertTrue(run.err().contains("name the " + owner), run.err());
        assertArrayEquals(before, Files.readAllBytes(model));
    }

    @ParameterizedTest
    @CsvSource({
        "wavelengths@l1=4, on A/ab",
        "fibres@A=2, on 2 output ports",
        "length@A=5, on l1",
        "target@gold=0.1, on gold",
        "load=5, for the demands together"
    })
    void editSaysWhatAnAssignmentReached(String assignment, String reach) throws IOException {
        makeANetwork();
        Run run = set(assignment);
        assertTrue(run.out().contains(reach), run.out() + run.err());
    }

    @Test
    void editWarnsOfAValueThatTheFileLeftOutBeforeItWritesTheDefault() throws IOException {
        makeANetwork();
        assertTrue(set("target=0.1").err().contains("left out count"));
    }

    @Test
    void aSweepVariesWordsAndKeepsThem() throws IOException {
        Path plot = folder.resolve("words.svg");
        Run run = Run.of("sweep --vary conversion=none,FULL --format json --save Words", model, "--plot", plot);
        List<JsonObject> points = run.rows("points");
        assertEquals("none", points.get(0).get("conversion").getAsString());
        assertEquals(1.0 / 3, points.get(0).get("value").getAsDouble(), 1e-12);
        assertEquals(3.042005822589e-2, points.get(1).get("value").getAsDouble(), 1e-12);
        assertTrue(Files.readString(plot).contains(">none<"));
        assertEquals(
                run.out(), Run.of("sweep --study Words --format json", model).out());
    }

    @ParameterizedTest
    @CsvSource({"0.1:0.1:0.9, 0.1:0.9:0.1", "0:0.1:1, 0:1:0.1", "10:2:20, 10:20:2", "9:-1:1, 9:1:-1"})
    void aRangeInMatlabsOrderIsCaught(String typed, String meant) {
        Run run = Run.of("sweep --vary load=" + typed, model);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("Did you mean " + meant + "?"), run.err());
    }

    @Test
    void aReportHasAColumnForEachSettingInUse() throws IOException {
        Path report = folder.resolve("report.html");
        Run.of("analyze", model, "--report", report);
        assertFalse(Files.readString(report).contains(">Traffic weight<"));
        set("traffic-weight=2.5");
        Run.of("analyze", model, "--report", report);
        assertTrue(Files.readString(report).contains(">Traffic weight<"));
    }

    @Test
    void aLaterAssignmentFixesWhatAnEarlierOneMadeInvalid() throws IOException {
        Run run = set("load=-1", "mean-length=2", "load=3");
        assertEquals(0, run.status(), run.err());
        assertEquals(3, Models.sourcesOf(port()).get(0).getLoad());
    }
}

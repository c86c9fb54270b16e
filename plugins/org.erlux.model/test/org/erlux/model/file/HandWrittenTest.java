package org.erlux.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.erlux.model.Network;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The slips of someone who types a model. */
class HandWrittenTest {
    private static final String MODEL = """
            <?xml version="1.0"?>
            <erlux:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xmi="http://www.omg.org/XMI" \
            xmlns:erlux="urn:erlux:model" formatVersion="1">
              <classes id="gold"><burstLength xsi:type="erlux:Erlang" mean="1e-6" stages="4"/></classes>
              <switches id="A" name="Core">
                <outputPorts id="out"><wavelengths count="1"/></outputPorts>
                <outputPorts id="fdl"><wavelengths count="1" /><buffer delayLines="1" slotTime="1e-6"/></outputPorts>
                <outputPorts id="ab"><wavelengths count="8"/><converterPool converters="1"/></outputPorts>
                <sources xsi:type="erlux:OnOffSource" load="0.5" population="1" output="out" trafficClass="gold"/>
                <sources xsi:type="erlux:SlottedSource" load="0.8" inputs="1" output="fdl">
                  <shares trafficClass="gold" share="1"/>
                </sources>
              </switches>
              <switches id="B"><inputPorts id="in"/></switches>
              <links id="link" from="ab" to="in"/>
              <demands source="A" destination="B" trafficClass="gold" route="link" load="2"/>
            </erlux:Network>
            """;

    private static Network read(String text) throws IOException {
        return ModelFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static Network readCase(String name) throws IOException {
        try (InputStream in = HandWrittenTest.class.getResourceAsStream(name + ".erlux")) {
            return ModelFiles.read(in);
        }
    }

    private static void assertRefused(String text, String cause) {
        String message =
                assertThrows(ModelFileException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name="Core">   | >Note                         | the text “Note” in <switches> is no part of a model
            name="Core">   | ><![CDATA[Note]]>             | the text “Note”
            name="Core">   | ><xmi:Extension/>             | line 4, <xmi:Extension> in <switches> is no part
            name="Core">   | ><?mine keep?>                | <?mine …?> is no part
            name="Core"    | xmi:id="x"                    | the attribute xmi:id of <switches> is no part
            name="Core"    | xmi:label="x"                 | the attribute xmi:label
            name="Core"    | xml:lang="en"                 | line 4
            name="Core"    | name="a" erlux:name="b"       | name is given twice
            load="2"/>     | load="2"><load>7</load></demands>        | line 15, load is given twice
            load="2"/>     | ><load>2</load><load>7</load></demands>  | load is given twice
            load="2"/>     | ><load unit="mErl">7</load></demands>    | the attribute unit of <load>
            load="2"/>     | ><load>7<b/></load></demands>            | <b> in <load>
            load="2"/>     | ><load xsi:nil="true">7</load></demands> | the text “7”
            to="in"/>      | ><to id="new"/></links>       | Write to="ID" in <links>
            route="link"   | route="link link"             | route has “link” twice
            xsi:type="erlux:OnOffSource" | ''              | erlux:PoissonSource, erlux:OnOffSource
            population="1" | offFollowsBurst="yes"         | it must be true or false
            Core           | R & D                         | line 4, there is a bare &. Write it as &amp;
            Core           | no. &#one                     | bare &
            Core           | M&uuml;nchen                  | XML does not know &uuml;
            Core           | a<b                           | the value of name has a <. Write it as &lt;
            Core           | the "core"                    | write a quote inside a value as &quot;
            Core           | &#1;                          | a character that XML cannot hold
            "Core"         | “Core”                        | the value of name is not in straight quotes
            name="Core"    | hidden                        | “hidden” has no value
            name="Core"    | id="C"                        | id is given twice
            id="in"/>      | id="in">                      | <inputPorts> is not closed
            <links         | <<<<<<< HEAD <links           | finish the merge
            <links         | <!-- a -- b --><links         | a comment has --
            <?xml          | ' <?xml'                      | is not at the very start
            <?xml          | notes <?xml                   | there is text before the model
            </erlux:Network> | </erlux:Network><links/>    | there is more after the end of the model
            xmlns:erlux="urn:erlux:model" | ''             | Add xmlns:erlux="urn:erlux:model"
            urn:erlux:model | urn:erlux                    | begins <erlux:Network xmlns:erlux="urn:erlux:model"
            """)
    void aSlipIsRefusedWithItsCause(String right, String wrong, String cause) {
        assertRefused(MODEL.replace(right, wrong), cause);
    }

    @Test
    void theCauseIsTheSameWhateverLanguageJavaSpeaks() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertRefused(MODEL.replace("Core", "R&D"), "Write it as &amp;");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource({"lost, a save would lose it", "ampersand, Write it as &amp;"})
    void aWholeFileIsRefused(String name, String cause) {
        String message =
                assertThrows(ModelFileException.class, () -> readCase(name)).getMessage();
        assertTrue(message.startsWith("at line 4, ") && message.contains(cause), message);
    }

    private static List<String> omissions(Network network) {
        return Validation.check(network).stream()
                .filter(problem -> !problem.isError() && problem.message().startsWith("The file left out"))
                .map(Problem::message)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "count=\"8\", 1",
        "delayLines=\"1\", 1",
        "converters=\"1\", 1",
        "population=\"1\", 1",
        "inputs=\"1\", 1",
        "stages=\"4\", 4",
        "share=\"1\", 0",
        "load=\"0.5\", 0",
        "load=\"2\", 0"
    })
    void aValueThatIsLeftOutGetsAWarning(String attribute, int taken) throws IOException {
        assertEquals(
                List.of("The file left out " + attribute.split("=")[0] + ", so it is " + taken
                        + ". Set the value that you mean."),
                omissions(read(MODEL.replace(attribute, ""))));
    }

    @Test
    void theWarningEndsWhenTheValueIsSetEvenToTheDefault() throws IOException {
        Network network = readCase("no-count");
        assertEquals(1, omissions(network).size());
        network.getSwitches().get(0).getOutputPorts().get(0).getWavelengths().setCount(1);
        assertEquals(List.of(), omissions(network));
    }

    @Test
    void aZeroThatErluxLeftOutGetsNoWarning() throws IOException {
        Network network = read(MODEL.replace("load=\"2\"", "load=\"0\""));
        assertEquals(List.of(), omissions(read(new String(ModelFiles.toBytes(network), StandardCharsets.UTF_8))));
    }

    @Test
    void aValueMayBeAnElementOfItsOwn() throws IOException {
        Network network = read(MODEL.replace("load=\"2\"/>", "><!-- peak --><load>7</load></demands>"));
        assertEquals(7, network.getDemands().get(0).getLoad());
    }
}

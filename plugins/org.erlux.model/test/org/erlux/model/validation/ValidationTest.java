package org.erlux.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
    private static final String VALID = """
            <erlux:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xmlns:erlux="urn:erlux:model" formatVersion="1">
              <classes id="gold" lossTarget="1e-9"><burstLength xsi:type="erlux:Pareto" mean="1" shape="2"/></classes>
              <classes id="silver"><burstLength xsi:type="erlux:Fixed" mean="2"/></classes>
              <switches id="A">
                <inputPorts id="inA"/>
                <outputPorts id="out">
                  <wavelengths count="1"/>
                  <buffer delayLines="15" slotTime="1" policy="pbso">
                    <thresholds trafficClass="silver" places="12"/>
                  </buffer>
                </outputPorts>
                <outputPorts id="slotted"><wavelengths count="1"/></outputPorts>
                <sources xsi:type="erlux:SlottedSource" id="slots" load="0.8" inputs="16" output="slotted">
                  <shares trafficClass="gold" share="1"/>
                </sources>
                <sources xsi:type="erlux:OnOffSource" id="few" load="3" population="8" output="out"
                    trafficClass="gold"/>
              </switches>
              <switches id="B"><inputPorts id="inB"/></switches>
              <switches id="C"/>
              <links id="AB" from="out" to="inB"/>
              <demands id="d" source="A" destination="B" trafficClass="gold" load="1" route="AB"/>
            </erlux:Network>
            """;

    private static List<String> problemsOf(String model) throws IOException {
        Network network = ModelFiles.read(new ByteArrayInputStream(model.getBytes(StandardCharsets.UTF_8)));
        return Validation.check(network).stream().map(Problem::describe).toList();
    }

    @Test
    void aSoundModelHasNoProblems() throws IOException {
        assertEquals(List.of(), problemsOf(VALID));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count="1"|count="0"|Output port A/out: Wavelength count is 0. Make it 1 or more.
            "1e-9"|"2"|Traffic class gold: Loss target is 2. Make it above 0 and at most 1.
            shape="2"|shape="1"|Traffic class gold: Shape is 1. Make it above 1
            load="3"|load="NaN"|On-off source A/few: Load is NaN. Make it 0 or more.
            load="3"|load="8"|Make it less than the population, 8.
            load="0.8"|load="17"|Make it at most the number of inputs, 16.
            share="1"|share="0"|The class shares add up to 0.
            places="12"|places="16"|The threshold of silver is 16. Make it at most 15
            trafficClass="silver"|trafficClass="gold"|the highest class may use every place
            <wavelengths count="1"/>|<!---->|Output port A/out: The output port has no wavelengths.
            inputs="16"|inputs="16" input="inB"|Its input port, B/inB, is on another switch.
            to="inB"|to="inA"|Link AB: It starts and ends at A.
            destination="B"|destination="C"|Demand d: Its pinned route ends at B, not at C.
            source="A"|source="C"|Its pinned route breaks at C
            id="C"|id="C" name="B"|Switch B: The name “B” is used twice.
            """)
    void aProblemNamesTheElementTheValueAndTheFix(String sound, String broken, String message) throws IOException {
        List<String> problems = problemsOf(VALID.replace(sound, broken));
        assertTrue(problems.stream().anyMatch(problem -> problem.contains(message)), problems.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id="silver"|id="silver" widths="1,2.5"|Widths include 2.5. Make each a whole number of slots
            id="silver"|id="silver" widths="1:4"|Widths: “1:4” is not a range. Write it as FROM:TO:STEP.
            id="silver"|id="silver" widths="1 2 4"|“1 2 4” is not a list. Write it like 1, 2, 4 or 25:100:1.
            id="silver"|id="silver" rates="25-100"|“25-100” is not a list.
            id="silver"|id="silver" rates="100:25:1"|Bit rates: “100:25:1” does not go upward.
            id="silver"|id="silver" rates="1:1e9:1"|The list has more than 1000 numbers.
            id="silver"|id="silver" rates="100"|Traffic class gold: It has no bit rates, but another class has.
            id="silver"|id="silver" rates="100" widths="1"|It has both widths and bit rates.
            id="silver"|id="silver" rates="100"|No link has a length
            id="silver"|id="silver" widths="1,2" weights="1"|It has 2 widths but 1 weight.
            id="silver"|id="silver" weights="0"|Make each 0 or more, with a finite sum above 0.
            id="silver"|id="silver" widths="1,900,999" weights="1,1,0"|The largest request takes at least 900 slots, and
            switching=|paths="101" switching=|Paths is 101.
            count="1"|count="1" tuningRange="1"|Circuits cannot be analysed with tuning ranges.
            <switches|<switches processingTime="1"|Switch A: Circuits do not use processing times. There are 3
            id="out"|id="out" contention="preempt"|Output port A/out: Circuits do not use contention rules. Set
            id="out"|id="out"|Circuits do not use FDL buffers.
            id="few"|id="few"|Circuits cannot be analysed with on-off or slotted sources. There are 2
            """)
    void aProblemOfCircuitsDoesToo(String sound, String broken, String message) throws IOException {
        List<String> problems =
                problemsOf(VALID.replace("formatVersion=\"1\"", "formatVersion=\"2\" switching=\"circuit\"")
                        .replace(sound, broken));
        assertTrue(problems.stream().anyMatch(problem -> problem.contains(message)), problems.toString());
    }
}

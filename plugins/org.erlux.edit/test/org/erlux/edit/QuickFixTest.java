package org.erlux.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.erlux.edit.fix.QuickFix;
import org.erlux.model.Network;
import org.erlux.model.Source;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuickFixTest {
    /** Breaks each rule of validation once or more. */
    private static final String BROKEN = """
            <erlux:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xmlns:erlux="urn:erlux:model" formatVersion="2" routing="length">
              <classes id="gold" lossTarget="7" colour="red"><burstLength xsi:type="erlux:Mixture"/></classes>
              <classes id="silver"/>
              <switches id="A">
                <inputPorts id="inA"/>
                <outputPorts id="slots" contention="preempt">
                  <wavelengths count="2" conversion="none" tuningRange="1"/>
                  <buffer delayLines="4" slotTime="1" policy="pbs" scheduler="void-filling">
                    <thresholds trafficClass="silver" places="9"/><thresholds trafficClass="silver" places="2"/>
                  </buffer>
                  <converterPool converters="2"/>
                </outputPorts>
                <outputPorts id="mixed" fibres="0"><wavelengths count="2" conversion="none"/></outputPorts>
                <outputPorts id="bare" name="mixed"/>
                <sources xsi:type="erlux:SlottedSource" id="s1" inputs="1" load="3" output="slots"/>
                <sources xsi:type="erlux:SlottedSource" id="s2" inputs="1" load="0.5" output="mixed">
                  <shares trafficClass="gold" share="1"/>
                </sources>
                <sources xsi:type="erlux:OnOffSource" id="s3" load="2" input="inB" output="mixed"
                    population="1" offFollowsBurst="true"><offTime xsi:type="erlux:Fixed" mean="1"/></sources>
                <sources xsi:type="erlux:PoissonSource" id="s4" load="1" trafficClass="gold"/>
                <converterPool converters="2"/>
              </switches>
              <switches id="B"><inputPorts id="inB"/></switches>
              <links id="first" from="slots" to="inB"/>
              <links id="loop" from="slots" to="inA" length="1"/>
              <links id="loose" from="mixed"/>
              <demands id="nowhere" source="A" destination="A" trafficClass="gold" load="1"/>
              <demands id="astray" source="B" destination="A" trafficClass="gold" load="1" route="first"/>
            </erlux:Network>
            """;

    /** The same under circuits, with their own rules broken too. */
    private static final String BROKEN_CIRCUITS = BROKEN.replace(
                    "routing=", "switching=\"circuit\" sharedSpectrum=\"true\" routing=")
            .replace("id=\"gold\"", "id=\"gold\" widths=\"1\" rates=\"100\" longestBurst=\"1\"")
            .replace("id=\"silver\"", "id=\"silver\" weights=\"1,2\" offsetTime=\"1\"")
            .replace(" length=\"1\"", "")
            .replace("</erlux:Network>", """
                      <classes id="bronze" rates="fast"/>
                      <switches id="C" processingTime="1">
                        <inputPorts id="inC"/>
                        <outputPorts id="cd"><wavelengths count="2" tuningRange="1"/></outputPorts>
                        <outputPorts id="cb"><wavelengths count="2"/><converterPool converters="1"/></outputPorts>
                        <converterPool converters="1"/>
                      </switches>
                      <switches id="D">
                        <inputPorts id="inD"/><outputPorts id="dc"><wavelengths count="3"/></outputPorts>
                      </switches>
                      <links id="CD" from="cd" to="inD"/>
                      <links id="DC" from="dc" to="inC"/>
                      <links id="CB" from="cb" to="inB"/>
                      <demands id="looped" source="C" destination="B" trafficClass="gold" load="1" route="CD DC CB"/>
                    </erlux:Network>
                    """);

    private static Network read(String text) throws IOException {
        return ModelFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyProblemHasAFixAndEachFixRemovesItsProblemInOneUndoableStep(boolean circuits) throws IOException {
        Network network = read(circuits ? BROKEN_CIRCUITS : BROKEN);
        String before = Clipping.toText(network);
        EditingDomain domain = new AdapterFactoryEditingDomain(new ComposedAdapterFactory(), new BasicCommandStack());
        List<Problem> problems = Validation.check(network);
        assertTrue(problems.size() >= (circuits ? 45 : 28), "only " + problems.size() + " problems");
        for (Problem problem : problems) {
            assertFalse(QuickFix.of(problem).isEmpty(), problem.describe());
            for (QuickFix fix : QuickFix.of(problem)) {
                Edits.run(domain, fix.label(), network, fix.operation());
                assertFalse(Validation.check(network).contains(problem), fix.label());
                domain.getCommandStack().undo();
                assertEquals(before, Clipping.toText(network), fix.label());
            }
        }
    }

    @Test
    void takingTheFirstFixAgainAndAgainLeavesNoProblem() throws IOException {
        Network network = read(BROKEN);
        for (int step = 0; step < 50; step++) {
            Validation.check(network).stream()
                    .findFirst()
                    .ifPresent(
                            problem -> QuickFix.of(problem).get(0).operation().run());
        }
        assertEquals(List.of(), Validation.check(network));
    }

    @Test
    void aValueThatTheFileLeftOutIsForTheUserToGive() throws IOException {
        List<Problem> omissions =
                Validation.check(read(BROKEN.replaceAll(" (count|load|places)=\"\\d+\"", ""))).stream()
                        .filter(problem -> problem.message().startsWith("The file left out"))
                        .toList();
        assertFalse(omissions.isEmpty());
        omissions.forEach(problem -> assertEquals(List.of(), QuickFix.of(problem), problem.describe()));
    }

    @Test
    void aSlottedSourceTakesTheKindOfItsNeighboursAndAChangeOfKindSaysWhatItDrops() throws IOException {
        Network network = read(BROKEN);
        List<Source> sources = network.getSwitches().get(0).getSources();
        Validation.check(network).stream()
                .flatMap(problem -> QuickFix.of(problem).stream())
                .filter(fix -> fix.label().equals("Make A/s2 on-off"))
                .findFirst()
                .orElseThrow()
                .operation()
                .run();
        assertEquals(SourceKind.ON_OFF, SourceKind.of(sources.get(1)));
        assertEquals(
                "s3 no longer has its 1 sender and off times.",
                SideEffects.of(network, () -> SourceKind.POISSON.replace(sources.get(2))));
    }
}

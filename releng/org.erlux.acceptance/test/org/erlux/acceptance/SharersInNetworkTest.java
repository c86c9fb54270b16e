package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.erlux.model.OutputPort;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A network's wavelengths, where ports that no demand crosses share their switch's converters. */
class SharersInNetworkTest {
    @Test
    void theyAreSizedTogetherAndASparePortStays(@TempDir Path folder) throws Exception {
        Path model = Files.writeString(folder.resolve("sharers.erlux"), """
                <erlux:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:erlux="urn:erlux:model"
                    formatVersion="2">
                <classes id="gold" lossTarget="0.2"><burstLength xsi:type="erlux:Exponential" mean="1e-5"/></classes>
                <switches id="A"><outputPorts id="ab"><wavelengths count="8"/></outputPorts></switches>
                <switches id="B"><inputPorts id="b"/><converterPool converters="2"/>
                  <outputPorts id="bc"><wavelengths count="64"/></outputPorts>
                  <outputPorts id="unlinked"><wavelengths count="64"/></outputPorts>
                  <outputPorts id="spare"><wavelengths count="64"/></outputPorts>
                  <sources xsi:type="erlux:PoissonSource" output="bc" trafficClass="gold" load="5"/>
                  <sources xsi:type="erlux:PoissonSource" output="unlinked" trafficClass="gold" load="5"/></switches>
                <switches id="C"><inputPorts id="c"/></switches>
                <links from="ab" to="b"/><links from="bc" to="c"/>
                <demands source="A" destination="B" trafficClass="gold" load="1"/>
                </erlux:Network>""");
        Run advice = Run.of("recommend --for wavelengths --apply", model);
        assertEquals(0, advice.status(), advice.out() + advice.err());
        Run check = Run.of("analyze --check", model);
        assertEquals(0, check.status(), check.out());
        OutputPort spare =
                ModelFiles.load(model).getSwitches().get(1).getOutputPorts().get(2);
        assertEquals(64, spare.getWavelengths().getCount());
    }
}

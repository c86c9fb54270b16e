package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Verdict;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A thin source at B, on a link that a demand from A often fills but hardly collides on. */
class LocalSourcesTest {
    /** Erlang B for 4 erlangs on 8 channels: the share of the time that the demand fills both links. */
    private static final double FULL = 512.0 / 16_831;

    private Path model;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        model = Files.writeString(folder.resolve("local.erlux"), """
                <erlux:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:erlux="urn:erlux:model"
                    formatVersion="1">
                <classes id="gold" lossTarget="0.01"><burstLength xsi:type="erlux:Exponential" mean="1e-5"/></classes>
                <switches id="A"><outputPorts id="ab"><wavelengths count="8"/></outputPorts></switches>
                <switches id="B" name="B"><inputPorts id="b"/>
                  <outputPorts id="bc" name="bc"><wavelengths count="8"/></outputPorts>
                  <sources xsi:type="erlux:PoissonSource" output="bc" trafficClass="gold" load="0.04"/></switches>
                <switches id="C"><inputPorts id="c"/></switches>
                <links from="ab" to="b"/><links from="bc" to="c"/>
                <demands source="A" destination="C" trafficClass="gold" load="4"/>
                </erlux:Network>""");
    }

    private static JsonObject atB(Run run, String metric) {
        return run.results().stream()
                .filter(row -> row.get("element").getAsString().equals("B/bc")
                        && row.get("metric").getAsString().equals(metric))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"streams", "simulation --arrivals 3e6"})
    void theyMissTheirTargetOnALinkThatMeetsIt(String method) {
        Run run = Run.of("analyze --format json --method " + method, model);
        assertEquals("met", atB(run, "loss").get("status").getAsString());
        assertEquals("missed", atB(run, "local-loss").get("status").getAsString());
        assertEquals(FULL, atB(run, "local-loss").get("value").getAsDouble(), 0.1 * FULL);
    }

    @Test
    void theirSwitchIsFlagged() throws Exception {
        Run.of("analyze --save", model);
        Network saved = ModelFiles.load(model);
        assertEquals(
                Verdict.MISSED, new Findings(saved).worstAt(saved.getSwitches().get(1)));
    }
}

package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of port that has a meaning gets a loss for each class, with no method named. */
class EveryPortTest {
    private static final Request BRIEFLY = new Request(
            Request.DEFAULT.solver(),
            Request.DEFAULT.method(),
            Settings.NONE.with("arrivals", 500).with("threads", 1));

    private static final List<String> CHANNELS = List.of(
            "<wavelengths count='1'/>",
            "<wavelengths count='4'/>",
            "<wavelengths count='4' conversion='none'/>",
            "<wavelengths count='4' tuningRange='1'/><converterPool converters='2'/>");

    private static final List<String> BUFFERS = List.of(
            "",
            "<buffer delayLines='3' slotTime='0.5'/>",
            "<buffer delayLines='3' slotTime='0.5' policy='pbs'>THRESHOLD</buffer>",
            "<buffer delayLines='3' slotTime='0.5' policy='pbso'>THRESHOLD</buffer>");

    @ParameterizedTest
    @CsvSource({
        "Poisson, drop",
        "Poisson, preempt",
        "Poisson, offset",
        "Poisson, segment",
        "OnOff, drop",
        "OnOff, preempt",
        "OnOff, offset",
        "OnOff, segment",
        "Slotted, drop"
    })
    void itIsAnswered(String source, String rule) throws IOException {
        for (String channels : CHANNELS) {
            for (String buffer : BUFFERS) {
                for (String law : List.of("Exponential", "Fixed")) {
                    String port =
                            "<outputPorts id='out' contention='" + rule + "'>" + channels + buffer + "</outputPorts>";
                    assertAnswered(law, port.replace("THRESHOLD", ""), source, List.of("gold"));
                    assertAnswered(
                            law,
                            port.replace("THRESHOLD", "<thresholds trafficClass='silver' places='2'/>"),
                            source,
                            List.of("gold", "silver"));
                }
            }
        }
    }

    private static void assertAnswered(String law, String port, String source, List<String> classes)
            throws IOException {
        StringBuilder text = new StringBuilder("<erlux:Network xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                + " xmlns:erlux='urn:erlux:model' formatVersion='2'>");
        classes.forEach(id ->
                text.append("<classes id='" + id + "'><burstLength xsi:type='erlux:" + law + "' mean='1'/></classes>"));
        text.append("<switches>" + port);
        String head = "<sources xsi:type='erlux:" + source + "Source' output='out' load='0.4' ";
        if (source.equals("Slotted")) {
            text.append(head + "inputs='8'>");
            classes.forEach(id -> text.append("<shares trafficClass='" + id + "' share='1'/>"));
            text.append("</sources>");
        } else {
            String senders = source.equals("OnOff") ? "population='8'" : "";
            classes.forEach(id -> text.append(head + "trafficClass='" + id + "' " + senders + "/>"));
        }
        text.append("</switches></erlux:Network>");
        Network model = ModelFiles.read(new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)));
        Outcome outcome =
                new Analysis(Solvers.installed(), new Inputs(model), List.of(model), BRIEFLY).run(Progress.NONE);
        assertEquals(List.of(), outcome.failures(), text.toString());
        Solution solution = outcome.solutions().values().iterator().next();
        for (int rank = 0; rank < classes.size(); rank++) {
            assertTrue(solution.figure(rank, Metrics.LOSS).orElseThrow().value().isPresent(), text.toString());
        }
    }
}

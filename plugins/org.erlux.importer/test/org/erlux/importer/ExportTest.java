package org.erlux.importer;

import static org.erlux.importer.Samples.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
    @TempDir
    Path folder;

    private Imported roundTrip(Network network, ExportFormat topology) throws IOException {
        Path traffic = Files.writeString(folder.resolve("demands"), ExportFormat.CSV.text(network));
        return Samples.read(folder, topology.text(network), ImportOptions.DEFAULT.withTraffic(TrafficFile.of(traffic)));
    }

    @ParameterizedTest
    @EnumSource(names = {"GRAPHML", "JSON"})
    void anImportedModelComesBackByteForByte(ExportFormat format) throws IOException {
        Network ring = Samples.read(folder, text("ring.gml"), ImportOptions.DEFAULT.withLoads(new LoadRule.Total(10)))
                .network();
        assertEquals(
                new String(ModelFiles.toBytes(ring), StandardCharsets.UTF_8),
                new String(ModelFiles.toBytes(roundTrip(ring, format).network()), StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @EnumSource(names = {"GRAPHML", "JSON"})
    void textStaysText(ExportFormat format) throws IOException {
        Imported line = Samples.read(folder, text("line.txt"), ImportOptions.DEFAULT);
        List<String> names = List.of("=SUM(A1)", "<b>&amp; \"x\", y;</b>", "# total");
        IntStream.range(0, 3)
                .forEach(node -> line.network().getSwitches().get(node).setName(names.get(node)));
        line.network().getClasses().get(0).setName("@home");
        line.network().getDemands().get(0).setName("-1");
        Imported back = roundTrip(line.network(), format);
        assertEquals(names, Samples.switches(back));
        assertEquals(Samples.demands(line), Samples.demands(back));
        assertEquals("@home", back.network().getClasses().get(0).getName());
        assertNull(back.network().getSwitches().get(0).getLongitude());
        assertFalse(Pattern.compile("(?m)(^|,)\"?[=@+-]")
                .matcher(ExportFormat.CSV.text(line.network()))
                .find());
    }

    @Test
    void exportedTrafficGoesBackToTheVeryDemandsItCameFrom() throws IOException {
        Network ring = Samples.read(folder, text("ring.gml"), ImportOptions.DEFAULT.withLoads(new LoadRule.Total(10)))
                .network();
        ring.getSwitches().get(0).setName("=x");
        ring.getSwitches().get(1).setName("'=x");
        ring.getDemands().get(0).setName(null);
        ring.getDemands().get(1).setName("two  spaces ");
        byte[] before = ModelFiles.toBytes(ring);
        TrafficPlan.of(
                        ring,
                        new TrafficSource.Pasted(ExportFormat.CSV.text(ring), TableOptions.NONE),
                        TrafficOptions.of(new LoadRule.AsGiven()))
                .applyTo(ring);
        assertEquals(
                new String(before, StandardCharsets.UTF_8),
                new String(ModelFiles.toBytes(ring), StandardCharsets.UTF_8));
    }

    @Test
    void switchesOfOneNameStayApart() throws IOException {
        Network line = Samples.read(folder, text("topohub.json"), ImportOptions.DEFAULT)
                .network();
        line.getSwitches().get(2).setName("Alder");
        Demand far = roundTrip(line, ExportFormat.JSON).network().getDemands().get(2);
        assertEquals(
                "Alder (switch3) Alder (switch1)",
                far.getSource().getName() + " " + far.getDestination().getName());
    }
}

package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.model.Conversion;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Import, the traffic of edit, and export, as a script sees them. */
class ExchangeVerbsTest {
    private static final String RING =
            "from,to,weight\nAlder,Birch,100\nAlder,Damson,900\nBirch,Cedar,100\nCedar,Damson,100";

    @TempDir
    Path folder;

    private Path model() {
        return folder.resolve("ring.erlux");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Run importRing(String options, Object... more) throws IOException {
        Object[] files = Stream.concat(Stream.of(more), Stream.of(file("ring.csv", RING), "--output", model()))
                .toArray();
        return Run.of("import " + options, files);
    }

    private List<Double> loadsAfter(String options, Object... more) throws IOException {
        Run run = Run.of(
                "edit " + options,
                Stream.concat(Stream.of(more), Stream.of(model())).toArray());
        assertEquals(0, run.status(), run.err());
        return ModelFiles.load(model()).getDemands().stream()
                .map(Demand::getLoad)
                .toList();
    }

    @Test
    void theLengthAttributeDecidesTheRoute() throws IOException {
        Path far = file("far.csv", "a,b,c,d\n5,Damson,Alder,20");
        String options = "--routing length --columns source=c,destination=2,load=d --format json ";
        List<JsonObject> warnings = importRing(options + "--traffic", far).rows("warnings");
        assertTrue(warnings.toString().contains("--length-attribute weight"), warnings.toString());
        Run named = importRing(options + "--length-attribute weight --traffic", far);
        assertEquals(List.of(), named.rows("warnings"));
        assertEquals(Set.of("kind", "note", "item"), named.rows("notes").get(0).keySet());
        // Three links of 32 wavelengths in a row, each offered what the two others let through.
        assertEquals(
                9.71219e-3,
                Run.of("analyze --method fixed-point --format json", model()).losses().stream()
                        .filter(row -> row.get("type").getAsString().equals("demand"))
                        .findFirst()
                        .orElseThrow()
                        .get("value")
                        .getAsDouble(),
                5e-9);
    }

    @Test
    void warningsComeLastAndLongListsAreFolded() throws IOException {
        Path line = file(
                "line.txt",
                IntStream.range(0, 30).mapToObj(node -> node + " " + (node + 1)).collect(Collectors.joining("\n")));
        String folded =
                Run.of("import --conversion none --output", model(), line).out();
        assertTrue(
                folded.matches("(?s).*; 7; and 23 more \\(--list-all\\)\\R\\RWarning: "
                        + "There are no demands[^\\n]*\\R\\RWrote.*"),
                folded);
        assertEquals(
                Conversion.NONE,
                ModelFiles.load(model())
                        .getLinks()
                        .get(0)
                        .getFrom()
                        .getWavelengths()
                        .getConversion());
        assertTrue(Run.of("import --list-all --output", model(), line).out().contains("29; 30"));
    }

    @Test
    void editReplacesAddsAndScalesDemands() throws IOException {
        importRing("--wavelengths 8");
        assertEquals(Collections.nCopies(12, 0.5), loadsAfter("--total-load 6"));
        Path two = file("two.csv", "Alder,Birch,1\nCedar,Birch,3");
        assertEquals(List.of(1.0, 3.0), loadsAfter("--traffic", two));
        assertEquals(List.of(3.0, 9.0), loadsAfter("--add --erlangs-per-unit 2 --traffic", two));
        assertEquals(List.of(0.5, 1.5), loadsAfter("--total-load 2"));
        assertEquals(List.of(2.0, 6.0), loadsAfter("--peak-channel-load 0.5 --set wavelengths=12"));
        byte[] before = Files.readAllBytes(model());
        for (String bad :
                List.of("--add", "--both-ways --total-load 1", "--by-weight --total-load 1", "--total-load 0")) {
            assertEquals(2, Run.of("edit " + bad, model()).status(), bad);
        }
        assertArrayEquals(before, Files.readAllBytes(model()));
    }

    @Test
    void anExportIsImportedAsTheSameNetwork() throws IOException {
        Path nsfnet = Run.ROOT.resolve("examples/nsfnet.erlux");
        Path topology = folder.resolve("net.graphml");
        Path demands = folder.resolve("net.csv");
        assertEquals(
                2,
                Run.of("export -o", topology, "-o", folder.resolve("net.txt"), nsfnet)
                        .status());
        assertFalse(Files.exists(topology));
        assertEquals(0, Run.of("export -o", topology, "-o", demands, nsfnet).status());
        assertEquals(
                0,
                Run.of("import --output", model(), "--traffic", demands, topology)
                        .status());
        assertEquals(contents(nsfnet), contents(model()));
    }

    private static Set<String> contents(Path file) throws IOException {
        Network network = ModelFiles.load(file);
        return Stream.concat(
                        network.getLinks().stream()
                                .map(link -> Stream.of(link.getFrom(), link.getTo())
                                                .map(port -> ((Switch) port.eContainer()).getName())
                                                .toList()
                                        + " " + link.getLength()),
                        network.getDemands().stream().map(demand -> demand.getName() + " " + demand.getLoad()))
                .collect(Collectors.toSet());
    }
}

package org.erlux.importer;

import static org.erlux.importer.Samples.demands;
import static org.erlux.importer.Samples.links;
import static org.erlux.importer.Samples.noted;
import static org.erlux.importer.Samples.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TopologyTest {
    @TempDir
    Path folder;

    private Imported read(String topology) {
        return Samples.read(folder, topology, ImportOptions.DEFAULT);
    }

    @Test
    void theQuirksOfTheZooAreHandledAndListed() {
        Imported ring = read(text("ring.gml"));
        assertEquals("Ring & Spur", ring.network().getName());
        assertEquals(
                List.of("Zürich → Milan ×2", "Milan → Zürich ×2", "Zürich → Paris (2) ×1"),
                links(ring).subList(0, 3));
        assertEquals("6 switches, 10 one-way links, 0 demands", ring.summary());
        assertEquals(List.of("Paris (2)", "Paris (3)"), noted(ring, Note.Kind.RENAMED, "share a label"));
        assertEquals(List.of("Zürich – Milan (2 fibres)"), noted(ring, Note.Kind.MERGED, "Parallel"));
        assertEquals(List.of("Milan (line 17)"), noted(ring, Note.Kind.DROPPED, "Self-loops"));
        assertEquals(List.of("node 4"), noted(ring, Note.Kind.ASSUMED, "hyperedge"));
        assertEquals(List.of("None"), noted(ring, Note.Kind.ASSUMED, "placed by their links"));
        assertEquals(List.of("Izmir"), noted(ring, Note.Kind.WARNING, "2 parts"));
        assertEquals(List.of(), Validation.check(ring.network()));
    }

    @Test
    void aQuarterOfTheEquatorIsAQuarterOfItsLength() {
        Network network =
                read("graph [ node [ id 1 lon 135 lat 0 ] node [ id 2 lon -135 lat 0 ] edge [ source 1 target 2 ] ]")
                        .network();
        assertEquals(Math.PI / 2 * 6371.0088, network.getLinks().get(0).getLength(), 1e-3);
        assertTrue(
                network.getSwitches().get(0).getX()
                        < network.getSwitches().get(1).getX(),
                "across the date line");
    }

    @Test
    void northIsUpAndWestIsLeft() {
        List<Switch> switches = read(text("ring.gml")).network().getSwitches();
        assertTrue(switches.get(0).getY() < switches.get(1).getY());
        assertTrue(switches.get(2).getX() < switches.get(0).getX());
        assertEquals(8.55, switches.get(0).getLongitude());
        assertNull(switches.get(4).getLongitude());
        assertEquals(
                (switches.get(1).getX() + switches.get(2).getX()) / 2.0,
                switches.get(4).getX(),
                112);
    }

    @Test
    void noSwitchCoversAnother() {
        Random random = new Random(3);
        String nodes = IntStream.range(0, 300)
                .mapToObj(id -> "node [ id " + id + " lon " + (id < 100 ? 5 : random.nextGaussian()) + " lat "
                        + (id < 100 ? 5 : random.nextGaussian()) + " ]")
                .collect(Collectors.joining("\n"));
        List<Switch> switches = read("graph [" + nodes + "]").network().getSwitches();
        for (Switch one : switches) {
            assertEquals(
                    List.of(one),
                    switches.stream()
                            .filter(other -> Math.abs(one.getX() - other.getX()) < 80
                                    && Math.abs(one.getY() - other.getY()) < 40)
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"ring.gml, ring.graphml, GraphML", "line.txt, line.xml, SNDlib XML"})
    void oneNetworkInTwoFormatsGivesOneModel(String first, String second, String format) throws IOException {
        Imported other = read(text(second));
        assertEquals(format, other.format());
        assertArrayEquals(ModelFiles.toBytes(read(text(first)).network()), ModelFiles.toBytes(other.network()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32", "windows-1252"})
    void theEncodingAndTheLineEndsChangeNothing(String encoding) throws IOException {
        for (String sample : List.of("ring.gml", "ring.graphml", "line.txt")) {
            String marked = encoding.equals("UTF-32") ? "\uFEFF" : "";
            byte[] saved = (marked + "\n" + text(sample)).replace("\n", "\r\n").getBytes(encoding);
            Imported imported = Importer.read(Samples.write(folder, "topology", saved), ImportOptions.DEFAULT);
            assertArrayEquals(ModelFiles.toBytes(read(text(sample)).network()), ModelFiles.toBytes(imported.network()));
        }
    }

    @Test
    void directedEdgesGoOneWay() {
        assertEquals(
                List.of("a → b ×1"),
                links(read("graph [ directed 1 node [ id 1 label \"a\" ]"
                        + " node [ id 2 label \"&#98;\" ] edge [ source 1 target 2 ] ]")));
        assertEquals(List.of("a → b ×1", "b → c ×1", "c → b ×1"), links(read("""
                        <graphml><graph edgedefault="directed"><node id="a"/><node id="b"/><node id="c"/>
                        <edge source="a" target="b"/>
                        <edge source="b" target="c" directed="false"/></graph></graphml>""")));
    }

    @Test
    void sndlibLinksListedEachWayAreNotDoubled() {
        Imported line = read(text("line.txt"));
        assertEquals(List.of("Köln → Linz ×1", "Linz → Köln ×1", "Linz → Izmir ×2", "Izmir → Linz ×2"), links(line));
        assertEquals(List.of("first 6", "second 2", "third 12"), demands(line));
        assertEquals(List.of("Köln – Linz"), noted(line, Note.Kind.MERGED, "once each way"));
        assertEquals(List.of("idle"), noted(line, Note.Kind.DROPPED, "no load"));
        assertEquals(List.of("first"), noted(line, Note.Kind.DROPPED, "Admissible"));
        assertEquals(List.of("second"), noted(line, Note.Kind.DROPPED, "length of"));
        assertNull(line.network().getSwitches().get(0).getLongitude());
    }

    @Test
    void loadsAreScaledAsAsked() {
        String line = text("line.txt");
        ImportOptions options = ImportOptions.DEFAULT;
        assertEquals(
                List.of("first 3", "first back 3", "second 1", "second back 1", "third 6", "third back 6"),
                demands(Samples.read(
                        folder,
                        line,
                        options.withLoads(new LoadRule.PerUnit(0.5)).withBothWays())));
        // The busiest link has 20 units on two fibres of 32 wavelengths.
        assertEquals(
                List.of("first 9.6", "second 3.2", "third 19.2"),
                demands(Samples.read(folder, line, options.withLoads(new LoadRule.PeakChannelLoad(0.5)))));
        Imported uniform = Samples.read(folder, line, options.withLoads(new LoadRule.Uniform(0.1)));
        assertEquals("3 switches, 4 one-way links, 6 demands offering 0.6 Erl", uniform.summary());
        assertEquals(List.of(), noted(uniform, Note.Kind.DROPPED, "4 demands"));
    }

    @Test
    void net2PlanGivesItsDefaultLayerUnlessAnotherIsChosen() {
        Imported optical = read(text("layers.n2p"));
        assertEquals(List.of("Inn → Isar ×1", "Isar → Lech ×1"), links(optical));
        assertEquals(List.of("7 3.5"), demands(optical));
        assertEquals(List.of("IP", "WDM"), optical.layers());
        assertEquals(List.of("IP (1 link, 1 demand)"), noted(optical, Note.Kind.DROPPED, "Every layer"));
        assertEquals(List.of("link 6"), noted(optical, Note.Kind.ASSUMED, "down"));
        Imported packet = Samples.read(
                folder,
                text("layers.n2p"),
                ImportOptions.DEFAULT.withTopology(
                        new TopologyOptions(Optional.of("ip"), Optional.empty(), false, TableOptions.NONE)));
        assertEquals(170, packet.network().getLinks().get(0).getLength());
    }

    @Test
    void unversionedNet2PlanRefersToNodesByPosition() {
        Imported old = read(text("unversioned.n2p"));
        assertEquals(List.of("Node 2 → Node 0 1.25"), demands(old));
        assertEquals(25.5, old.network().getLinks().get(0).getLength());
        assertNull(old.network().getSwitches().get(0).getX());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ring.gml     | source 4      | source 9    | at line 16, there is no node “9”
            ring.gml     | id 5          | id 1        | at line 10, the node “1” is defined again, after line 6
            ring.gml     | 9.19          | 9,19        | at line 6, longitude is “9,19”, where a number belongs
            ring.gml     | target 2      | ``          | at line 13, the edge has no target
            ring.gml     | "Izmir"       | "Izmir      | at line 10, a quotation mark is never closed
            ring.graphml | </graph>      | ``          | at line 25, the XML is cut short or damaged
            ring.graphml | <graphml      | <!DOCTYPE a><graphml | at line 3, there is a DOCTYPE
            line.txt     | type: network | type: model | it is an SNDlib file of type “model”, not a network
            line.txt     | 6.00          | -6          | at line 18, the demand's value is “-6”, and must be 0 or more
            line.txt     | 6.00 UNLIMITED | 6.00        | at line 19, there is “second” where the longest path
            line.txt     | 6.00          | 1e999       | at line 18, the demand's value, “1e999”, is too large
            line.xml     | network       | model       | it is an SNDlib file of type “model”, not a network
            layers.n2p   | version="5"   | formatVersion="1" | it is an Erlux model already
            list.csv     | load          | load        | it is a table of demands
            """)
    void aFaultIsNamedWithItsLine(String sample, String old, String replacement, String message) {
        String faulty = text(sample).replace(old, replacement);
        String said = assertThrows(ImportException.class, () -> read(faulty)).getMessage();
        assertTrue(said.startsWith("Cannot import " + folder.resolve("topology") + ": " + message), said);
    }
}

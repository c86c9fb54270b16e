package org.erlux.importer;

import static org.erlux.importer.Samples.demands;
import static org.erlux.importer.Samples.lengths;
import static org.erlux.importer.Samples.links;
import static org.erlux.importer.Samples.noted;
import static org.erlux.importer.Samples.sheet;
import static org.erlux.importer.Samples.switches;
import static org.erlux.importer.Samples.text;
import static org.erlux.importer.Samples.warnings;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.erlux.model.Link;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edge lists, node-link JSON and GNPy's files. In the tables below, ¶ ends a line and ⇥ is a tab. */
class SimulatorFormatsTest {
    private static final String LINE = "A → B 120; B → A 120; B → C 80.5; C → B 80.5";
    private static final String ORCHARD = "Alder → Birch 120.3; Birch → Alder 121.2";

    @TempDir
    Path folder;

    private Imported read(byte[] topology, ImportOptions options) {
        return Importer.read(Samples.write(folder, "topology", topology), options);
    }

    private Imported read(byte[] topology) {
        return read(topology, ImportOptions.DEFAULT.withLoads(new LoadRule.Total(1)));
    }

    private Imported read(String topology) {
        return read(topology.replace('¶', '\n').replace('⇥', '\t').getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A B 120¶B C 80.5",
                "A⇥B⇥120¶B⇥A⇥120¶B⇥C⇥80.5¶C⇥B⇥80.5",
                "# a \"line¶3¶2¶A  B⇥120¶B C  80.5",
                "3 2¶A B 120¶B C 80,5",
                "nodes 3¶links 2¶A,B,120¶b,C,80.5",
                "My line¶¶;Node A;Node Z;Distance (km);Owner¶;A;B;120 km;me¶;B;C;80,5¶;Total;;200,5¶;Measured in May",
                "id,to,from,length_m¶1,B,A,120000¶2,C,B,80500",
                "# length source target¶120 A B¶80.5 B C",
                "```csv¶from,to,length¶-,-,[m]¶A,B,120000¶B,C,80500¶```",
                "u v km¶A B 120¶B C 80.5",
                "A B {'length': 120}¶B C {'colour': 'red, dark', 'length': np.float64(80.5)}",
                "{'nodes': ['A', 'B', 'C'], 'links': [{'source': 'A', 'target': 'B', 'length': 120},"
                        + " {'source': 'B', 'target': 'A'}," + " {'source': 'B', 'target': 'C', 'distance_km': 80.5}]}",
                "{'nodes': [{'id': 'A'}, {'id': 'B'}, {'id': 'C', 'lon': NaN}],"
                        + " 'edges': [{'source': 0, 'target': 1, 'dist': 120},"
                        + " {'source': 1, 'target': 2, 'dist': 80.5}]}",
                "{'directed': false, 'nodes': [{'id': [0, 0], 'name': 'A'}, {'id': [0, 1], 'name': 'B'},"
                        + " {'id': [1, 1], 'name': 'C'}],"
                        + " 'links': [{'source': [0, 0], 'target': [0, 1], 'dist': 120},"
                        + " {'source': [0, 1], 'target': [1, 1], 'dist': 80.5}]}"
            })
    void oneLineOfThreeSwitchesIsReadFromEveryForm(String topology) {
        Imported line = read(topology.startsWith("{") ? topology.replace('\'', '"') : topology);
        assertEquals(LINE, lengths(line));
        assertEquals("A → B ×1", links(line).get(0));
        assertEquals("", warnings(line).replaceFirst("Most links are listed once each way.*", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"edges.txt", "edges-counted.txt", "links.csv"})
    void anEdgeListGivesALinkEachWay(String sample) {
        assertEquals(
                List.of(120.0, 120.0, 80.0, 80.0, 150.0, 150.0),
                read(text("cases/" + sample)).network().getLinks().stream()
                        .map(Link::getLength)
                        .toList());
    }

    @Test
    void numberedNodesAreInOrderAndCountsAddThoseWithNoLink() {
        assertEquals(List.of("1", "2", "10"), switches(read("10 2¶2.0 1.000e+00")));
        assertEquals(List.of("1", "2", "3", "4"), switches(read("4¶2¶4 1 5¶1 2 5")));
        assertEquals(
                List.of("New York", "Los Angeles", "Site 1"), switches(read("New York,Los Angeles¶Site 1,New York")));
    }

    @Test
    void aLinkListedAgainIsAnotherFibre() {
        assertEquals(List.of("1 → 2 ×2", "2 → 1 ×2"), links(read("1 2 5¶1 2 5¶2 1 5")));
        assertEquals(List.of("A → B ×3", "B → A ×3"), links(read("from,to,fibres¶A,B,3")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2 5¶2 1 5¶2 3 5             | These are listed one way, and run both ways too. [2 → 3]
            3 2¶1 2¶2 3                   | The first row is read as the counts
            Von,Nach,Weg¶A,B,5¶B,C,5      | “Von” is the source
            A,B,5¶B,C,n/a                 | no length, unlike the others. They have 0 km. [B – C]
            from,to,km¶1,2¶2,3,5¶3,1,5    | They have 0 km. [1 – 2]
            from,to,duplex¶A,B,no         | This column is not read
            A,B,120000¶B,C,5              | longer than the equator
            """)
    void aGuessIsAWarning(String topology, String words) {
        String warnings = warnings(read(topology));
        assertTrue(warnings.contains(words), warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3¶3¶1 2 5¶2 3 5                  | the counts on top, 3, 3, are not those of its 3 nodes and 2 links
            99999999¶1¶1 2 5                 | the network has 99,999,999 switches
            0 1 2 120¶1 2 3 80               | at line 1, there are 4 columns, and no known headings
            A B 120¶B C 80¶New York B 5      | 4 columns
            A B 120¶B C 80¶C 5               | at line 3, there are 2 values, unlike the first row
            A,B,120¶B,C,far¶C,A,5            | at line 2, the length is “far”
            from,to,km¶A,B,120¶B;C;80        | at line 3, the link “B;C;80” has no destination
            from;to;km¶A;B;1.200             | at line 2, the length “1.200” could be
            from,to,fibres¶A,B,1.5           | at line 2, the number of fibres is “1.5”
            0,1,1¶1,0,1¶1,1,0                | it looks like a matrix
            ,A,B¶A,0,5¶B,5,0                 | it looks like a matrix
            Dear reader¶good morning         | it is not a network in a known format
            {"nodes": [{"id": 1}],¶"links":[{"source": 1, "target": 2}]} | at line 2, there is no node “2”
            {"nodes": [{"id": 1},¶{"id":     | at line 2, the JSON is cut short
            {"nodes": [1], "adjacency": [{}]} | it does not have one list
            {"path-request": []}             | it is JSON, but has neither
            """)
    void doubtIsRefusedWithItsCause(String topology, String words) {
        String said = assertThrows(ImportException.class, () -> read(topology)).getMessage();
        assertTrue(said.contains(words), said);
    }

    @Test
    void theUserSaysWhichColumnIsWhich() {
        Columns columns =
                new Columns(Map.of(ColumnRole.SOURCE, "2", ColumnRole.DESTINATION, "3", ColumnRole.LENGTH, "5"));
        ImportOptions options = ImportOptions.DEFAULT.withTopology(
                new TopologyOptions(Optional.empty(), Optional.empty(), false, TableOptions.NONE.withColumns(columns)));
        assertEquals(LINE, lengths(Samples.read(folder, "0 A B 9 120\n1 B C 9 80.5", options)));
        assertThrows(ImportException.class, () -> Samples.read(folder, text("ring.gml"), options));
    }

    @Test
    void oneWorkbookMayHoldTheLinksAndTheDemands() {
        byte[] workbook = Samples.workbook(
                sheet("name|city\nA|Aachen"), sheet("from|to|km\nA|B|120\nB|C|80.5"), sheet("from|to|load\nA|C|2"));
        Imported both = read(workbook, ImportOptions.DEFAULT.withTraffic(TrafficFile.of(folder.resolve("topology"))));
        assertEquals(LINE, lengths(both));
        assertEquals(List.of("A → C 2"), demands(both));
        assertEquals("", warnings(both));
    }

    @Test
    void nodeLinkJsonKeepsItsDirectionsAndDemands() {
        assertEquals(
                "Alder → Birch 120; Birch → Alder 120; Birch → Cedar 90; Cedar → Birch 90",
                lengths(read(text("cases/node-link.json"))));
        assertEquals("0 → 1 50; 1 → 0 60", lengths(read("""
                // As Flex Net Sim has it.
                {"nodes": [{"id": 0}, {"id": 1.0}], "links": [{"id": 0, "src": 0, "dst": 1, "length": 50.0, "slots": 8},
                {"id": 1, "src": 1, "dst": 0, "length": 60.0, "slots": 8}]}""")));
        Imported hub = Samples.read(folder, text("topohub.json"), ImportOptions.DEFAULT);
        assertEquals(List.of("Alder → Birch 2.5", "Alder → Cedar 1", "Cedar → Alder 4"), demands(hub));
        assertEquals(50.25, hub.network().getSwitches().get(0).getLatitude());
    }

    @Test
    void gnpyAddsUpTheSpansBetweenRoadms() {
        assertEquals(ORCHARD, lengths(read(text("gnpy.json"))));
        assertEquals(ORCHARD, lengths(read("{\"gnpy-network-topology:topology\": " + text("gnpy.json") + "}")));
        Imported broken = read(text("gnpy.json").replace("{\"from_node\": \"hut\", \"to_node\": \"east 2\"},", ""));
        assertEquals(List.of("booster", "east 1", "hut", "east 2"), noted(broken, Note.Kind.WARNING, "no ROADM"));
        String forked = text("gnpy.json").replace("\"from_node\": \"roadm Birch\"", "\"from_node\": \"hut\"");
        assertTrue(assertThrows(ImportException.class, () -> read(forked))
                .getMessage()
                .endsWith("at line 8, paths join or part at “hut”, which is no ROADM."));
    }

    @Test
    void gnpysWorkbookGivesOneModelAsXlsAndAsXlsx() throws IOException {
        Imported old = read(Samples.bytes("gnpy.xls"));
        assertEquals(ORCHARD + "; Birch → Świerk 80; Świerk → Birch 80", lengths(old));
        assertEquals(List.of("Hut"), noted(old, Note.Kind.MERGED, "amplify"));
        assertArrayEquals(
                ModelFiles.toBytes(old.network()),
                ModelFiles.toBytes(read(Samples.gnpyWorkbook(Samples.GNPY_SITES, Samples.GNPY_CABLES))
                        .network()));
    }

    @Test
    void gnpysDefaultsAreWarnedOf() {
        Imported bare =
                read(Samples.gnpyWorkbook(sheet("City\nA\nB\nC"), sheet("Node A|Node Z|Distance (km)\nA|B|5\nB|C")));
        assertEquals("A → C 85; C → A 85", lengths(bare));
        assertEquals(List.of("B"), noted(bare, Note.Kind.WARNING, "amplifiers"));
        assertEquals(List.of("B – C"), noted(bare, Note.Kind.WARNING, "80 km"));
    }

    @Test
    void anXlsWorkbookGivesTrafficButNoDateAsALoad() {
        Function<String, Imported> withSheet = name -> read(
                Samples.bytes("gnpy.xls"),
                ImportOptions.DEFAULT.withTraffic(new TrafficFile(
                        folder.resolve("topology"),
                        new TableOptions(Optional.of(name), Optional.empty(), Columns.BY_HEADINGS))));
        assertEquals(List.of("Alder → Świerk 1.5"), demands(withSheet.apply("Demands")));
        assertTrue(assertThrows(ImportException.class, () -> withSheet.apply("Dates"))
                .getMessage()
                .contains("a date, in cell C2"));
    }
}

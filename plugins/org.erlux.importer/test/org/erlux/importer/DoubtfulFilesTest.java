package org.erlux.importer;

import static org.erlux.importer.Samples.demands;
import static org.erlux.importer.Samples.lengths;
import static org.erlux.importer.Samples.noted;
import static org.erlux.importer.Samples.switches;
import static org.erlux.importer.Samples.warnings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Network;
import org.erlux.model.Routing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that a careless reader would turn into a wrong model are read right, warned of, or refused. */
class DoubtfulFilesTest {
    private static final Design BY_LENGTH = new Design(32, Conversion.FULL, Contention.DROP, Routing.LENGTH, 1e-3);

    @TempDir
    Path folder;

    /** A file of the folder of cases, or else a text in which ¶ ends a line. */
    private Path file(String name, String content) {
        return Samples.write(
                folder,
                name,
                content.matches("[\\w-]+\\.\\w+")
                        ? Samples.bytes("cases/" + content)
                        : content.replace('¶', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private Imported read(String topology, ImportOptions options) {
        return Importer.read(file("topology", topology), options);
    }

    private Imported read(String topology) {
        return read(topology, ImportOptions.DEFAULT.withLoads(new LoadRule.Uniform(1)));
    }

    private Imported read(String topology, String traffic) {
        return read(topology, ImportOptions.DEFAULT.withTraffic(TrafficFile.of(file("traffic", traffic))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ring.gml     | headings-half-known.csv                   | Alder → Birch 2.5; Birch → Cedar 3.5
            ring.gml     | headings-whole-numbers.csv                | Alder → Birch 2; Birch → Cedar 3
            ring.gml     | milli-erlangs.csv                         | Alder → Birch 0.5; Birch → Cedar 0.25
            ring.gml     | from,to,CCS¶Alder,Birch,9                 | Alder → Birch 0.25
            ring.gml     | from,to,load¶,,mErl¶Alder,Birch,9         | Alder → Birch 0.009
            ring.gml     | from,to,mErl¶Alder,Birch,9                | Alder → Birch 0.009
            ring.gml     | from,to,load in CCS¶Alder,Birch,9         | Alder → Birch 0.25
            ring.gml     | from,to,load,unit¶Alder,Birch,9,mErl¶Birch,Alder,2,Erl | Alder → Birch 0.009; Birch → Alder 2
            ring.gml     | from,to,load¶Alder,Birch,9¶In all 0.009 kErl | Alder → Birch 9
            ring.gml     | from,to,mErl,units¶Alder,Birch,9,3        | Alder → Birch 0.009
            ring.gml     | from,to,loadMilliErlang¶Alder,Birch,9     | Alder → Birch 0.009
            ring.gml     | Alder Birch Cedar¶Alder 0¶Birch 4 0¶Cedar 0 5 0 | Birch → Alder 4; Cedar → Birch 5
            ring.gml     | mErl,Alder,Birch¶Alder,0,9¶Birch,0,0      | Alder → Birch 0.009
            ring.gml     | start,end,from,to,load¶9,10,Alder,Birch,2 | Alder → Birch 2
            ring.gml     | start,end,by¶May¶from,to,load¶Alder,Birch,2 | Alder → Birch 2
            graph [ node [ id a label X ] node [ id b label Y ] edge [ source a target b ] ] | a,b,2.5 | X → Y 2.5
            ring.gml     | Birch,Alder¶0,3¶4,0                       | Alder → Birch 4; Birch → Alder 3
            ring.gml     | Dest/Source,Alder,Birch¶Alder,0,1¶Birch   | Birch → Alder 1
            ring.gml     | From → To ↓,Alder,Birch¶Alder,0,1¶Birch   | Birch → Alder 1
            ring.gml     | To → From ↓,Alder,Birch¶Alder,0,1¶Birch   | Alder → Birch 1
            ring.gml     | From → To,Alder,Birch¶Alder,0,1¶Birch     | Alder → Birch 1
            numbered.gml | ids-from-zero.csv                         | 1 → 3 5; 2 → 4 7
            numbered.gml | from,to,load¶1,4,5¶2,3,7                  | 1 → 4 5; 2 → 3 7
            accents.gml  | cp1250.csv                                | Łęgowo → Świerk 2
            entities.gml | entities.csv                              | München → Hamburg 1
            """)
    void trafficIsReadAsItWasMeant(String topology, String traffic, String expected) {
        Imported imported = read(topology, traffic);
        assertEquals(expected, String.join("; ", demands(imported)));
        assertEquals("", warnings(imported));
    }

    @ParameterizedTest
    @CsvSource({
        "numbered.gml, matrix-from-zero.csv, 78, 1 → 2 1",
        "ring.gml, matrix-top-names-only.csv, 78, Alder → Birch 1",
        "ring.gml, matrix-to-from.csv, 48, Alder → Birch 4",
        "numbered.gml, '0,1,2,3¶0,1,2,3¶4,0,5,6¶7,8,0,9¶10,11,12,0', 78, 1 → 2 1"
    })
    void aMatrixKeepsItsRowsAndColumnsApart(String topology, String traffic, int total, String first) {
        Imported imported = read(topology, traffic);
        assertEquals("4 switches, 8 one-way links, 12 demands offering " + total + " Erl", imported.summary());
        assertEquals(first, demands(imported).get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ring.gml     | hours.csv                                  | repeat a pair and differ in “hour”
            ring.gml     | from,to,load¶Alder,Birch,1¶Alder,Birch,2   | Rows that repeat a pair are
            ring.gml     | Ziel,Quelle,Last¶Alder,Birch,2             | “Ziel” is the source
            ring.gml     | Von,Nach,km,Load¶Alder,Birch,100,2         | “Nach” is the destination
            ring.gml     | from,to,load (Gb/s)¶Alder,Birch,2          | read as erlangs
            ring.gml     | Loads in mErl¶from,to,load¶Alder,Birch,2   | 1000 in it is 1 Erl
            ring.gml     | from,to,load¶Alder,Birch,2¶All are in mErl | 1000 in it is 1 Erl
            ring.gml     | from,to,load,unit¶Alder,Birch,2,Gbps       | read as erlangs
            ring.gml     | from,to,traffic (minutes)¶Alder,Birch,2    | read as erlangs
            ring.gml     | from,to,load,duplex¶Alder,Birch,2,yes      | one way only
            ring.gml     | from,to,load,return load¶Alder,Birch,2,3   | one way only
            ring.gml     | Alder;Birch;10;2                           | the fourth the class
            ring.gml     | To,Alder,Birch¶Alder,0,1¶Birch,0,0         | each row is read as a source
            numbered.gml | from,to,load¶1,2,5                         | also the ids of other nodes
            links.csv    | 0,1,2¶3,0,4¶5,6,0                          | another order than the nodes
            """)
    void aGuessIsAWarning(String topology, String traffic, String words) {
        String warnings = warnings(read(topology, traffic));
        assertTrue(warnings.contains(words), warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ring.gml     | Von,Nach,Weg,Last¶Alder,Birch,100,2.5 | The columns left are “Weg”, “Last”
            ring.gml     | links.csv                             | no column is known to be the load
            ring.gml     | km,Alder,Birch¶Alder,0,9¶Birch,9,0    | the matrix holds lengths
            ring.gml     | ,Alder,Birch¶Alder,1¶Birch,4          | the row of “Alder” is short
            ring.gml     | Alder Birch Cedar¶Alder 0 1 2¶Birch 0 0¶Cedar 0 | the row of “Birch” is short
            ring.gml     | Alder,Birch,100,2.5                   | both the third and the fourth column
            ring.gml     | from,to,load¶Alder,Birch,100 km       | the load is “100 km”
            numbered.gml | from,to,load¶0,2,5¶1,4,7              | “0” is a node's id, but “4” is a name
            ring.gml     | cp1250.csv                            | encoding may be the cause
            """)
    void whatCannotBeToldIsRefused(String topology, String traffic, String words) {
        String said = assertThrows(ImportException.class, () -> read(topology, traffic))
                .getMessage();
        assertTrue(said.contains(words), said);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,DistanceInMeters¶A,B,5000",
                "from,to,distance,unit¶A,B,5000,m",
                "Distances in metres¶from,to,distance¶A,B,5000",
                "# lengths (m)¶A B 5000",
                "# lengths in m¶from,to,km¶A,B,5",
                "graph [ node [ id A ] node [ id B ] edge [ source A target B length 5 speed 10 units G ] ]",
                "graph [ node [ id A ] node [ id B ] edge [ source A target B length 5000 unit m ] ]",
                "{'graph':{'length_unit':'m'},'nodes':['A','B'],'links':[{'source':'A','target':'B','length':5000}]}"
            })
    void aLengthHasItsUnitWhereverThatIsStated(String topology) {
        assertEquals("A → B 5; B → A 5", lengths(read(topology.replace('\'', '"'))));
    }

    @Test
    void aLengthInAnUnknownUnitIsNotTakenForKilometres() {
        assertThrows(ImportException.class, () -> read("from,to,length,unit¶A,B,5,ft"));
        assertEquals(
                List.of("length_mm"), noted(read("from,to,length_mm¶A,B,5"), Note.Kind.WARNING, "not read as lengths"));
    }

    @Test
    void eachWayKeepsItsOwnFibres() {
        assertEquals(List.of("A → B ×2", "B → A ×3"), Samples.links(read("from,to,fibres¶A,B,2¶B,A,3")));
        assertTrue(warnings(read("from,to¶A,B¶A,B¶B,A")).contains("more often one way"));
    }

    @Test
    void demandsInJsonKeepTheirClassesOrAreWarnedOf() {
        Function<String, Imported> with = demands -> read(
                ("{'nodes':[0,1],'links':[{'source':0,'target':1}],'demands':[" + demands + "]}").replace('\'', '"'),
                ImportOptions.DEFAULT);
        Network network = with.apply(
                        "{'from':0,'to':1,'load':3,'class':'low'},{'from':0,'to':1,'load':1,'class':'high'}")
                .network();
        assertEquals(
                List.of("low 3.0", "high 1.0"),
                network.getDemands().stream()
                        .map(demand -> demand.getTrafficClass().getName() + " " + demand.getLoad())
                        .toList());
        assertTrue(warnings(with.apply("[0,1],[2,0]")).contains("do not name their ends"));
    }

    @Test
    void theUserSaysWhichColumnIsWhich() {
        Path traffic = file("traffic", "Ziel,Quelle,Weg,Last,class¶Alder,Birch,100,2.5,x");
        List<TablePreview> seen = new ArrayList<>();
        Function<Map<ColumnRole, String>, Imported> stating = columns -> Importer.read(
                file("topology", "ring.gml"),
                ImportOptions.DEFAULT.withTraffic(
                        new TrafficFile(traffic, TableOptions.NONE.withColumns(new Columns(columns)))),
                seen::add);
        assertThrows(ImportException.class, () -> stating.apply(Map.of()));
        assertEquals(
                List.of("Ziel", "Quelle", "Weg", "Last", "class"), seen.get(0).headings());
        Imported imported = stating.apply(Map.of(
                ColumnRole.SOURCE,
                "quelle",
                ColumnRole.DESTINATION,
                "1",
                ColumnRole.LOAD,
                "4",
                ColumnRole.CLASS,
                "none"));
        assertEquals(List.of("Birch → Alder 2.5"), demands(imported));
        assertEquals("data", imported.network().getClasses().get(0).getName());
        assertEquals("", warnings(imported));
        assertEquals(
                Map.of(ColumnRole.SOURCE, 1, ColumnRole.DESTINATION, 0, ColumnRole.LOAD, 3),
                seen.get(seen.size() - 1).roles());
        assertTrue(assertThrows(ImportException.class, () -> stating.apply(Map.of(ColumnRole.LOAD, "9")))
                .getMessage()
                .contains("no column “9”. Its columns are: “Ziel”"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            low-then-high.csv                                        | high low
            Alder,Birch,1,Bronze¶Alder,Birch,1,gold¶Alder,Birch,1,BE | gold Bronze BE
            Alder,Birch,1,P10¶Alder,Birch,1,P2                       | P2 P10
            Alder,Birch,1,web¶Alder,Birch,1,mail                     | web mail
            """)
    void theNamesOfClassesShowTheirPriority(String traffic, String order) {
        assertEquals(List.of(order.split(" ")), noted(read("ring.gml", traffic), Note.Kind.ASSUMED, "priority"));
    }

    @Test
    void anEdgeGoesWhereItsArrowsPoint() {
        assertEquals(6, read("yed-no-arrows.graphml").network().getLinks().size());
        String drawn = Samples.text("cases/yed-no-arrows.graphml")
                .replaceFirst("source=\"none\"", "source=\"standard\"")
                .replaceFirst("source=\"none\" target=\"none\"", "source=\"none\" target=\"delta\"");
        assertEquals("Birch → Alder 0; Birch → Cedar 0; Cedar → Alder 0; Alder → Cedar 0", lengths(read(drawn)));
        assertEquals("1 → 2 0; 2 → 1 0; 2 → 3 0", lengths(read("""
                Creator "yFiles" graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ]
                edge [ source 1 target 2 graphics [ fill "#000000" ] ]
                edge [ source 2 target 3 graphics [ targetArrow "standard" ] ] ]""")));
    }

    @Test
    void oneWayLinksAreWarnedOfAndCanBeMadeUndirected() {
        String directed =
                "graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 length 5 ]"
                        + " edge [ source 2 target 1 length 6 ] edge [ source 2 target 3 length 7 ] ]";
        assertEquals(List.of("2 → 3"), noted(read(directed), Note.Kind.WARNING, "--undirected"));
        Imported both = read(
                directed,
                ImportOptions.DEFAULT.withTopology(
                        new TopologyOptions(Optional.empty(), Optional.empty(), true, TableOptions.NONE)));
        assertEquals("1 → 2 5; 2 → 1 6; 2 → 3 7; 3 → 2 7", lengths(both));
        assertEquals("1 → 2 ×1", Samples.links(both).get(0));
    }

    @Test
    void routingByLengthWarnsOfLinksThatHaveNone() {
        ImportOptions options = ImportOptions.DEFAULT.withDesign(BY_LENGTH);
        assertEquals(
                List.of("Alder – Faraway", "Faraway – Birch"),
                noted(read("shortcut.gml", options), Note.Kind.WARNING, "0 km"));
        assertEquals("", warnings(read("shortcut.gml")));
        assertEquals(
                List.of("weight"), noted(read("weight.gml", options), Note.Kind.WARNING, "--length-attribute weight"));
        Function<String, Imported> naming = name -> read(
                "weight.gml",
                options.withTopology(
                        new TopologyOptions(Optional.empty(), Optional.of(name), false, TableOptions.NONE)));
        assertEquals(lengths(read("ring.gml")), lengths(naming.apply("Weight")));
        assertTrue(assertThrows(ImportException.class, () -> naming.apply("cost"))
                .getMessage()
                .endsWith("no edge has the attribute “cost”. Those with numbers are: weight."));
    }

    @Test
    void graphMlDefaultsHoldWhereTheyAreStated() {
        assertTrue(lengths(read("key-all.graphml")).startsWith("A → C 600; C → A 600; A → B 500"));
        assertEquals("A → B 0; B → A 0", lengths(read("nested.graphml")));
        assertEquals(List.of("G"), noted(read("nested.graphml"), Note.Kind.DROPPED, "only group"));
    }

    @Test
    void noNameIsLostUnlisted() {
        assertEquals(List.of("Alder", "Birch", "Cedar", "Damson"), switches(read("name-and-label.gml")));
        assertEquals(
                List.of("node name"),
                noted(read("graph [ node [ id 1 label \"A\" name \"Alder\" ] ]"), Note.Kind.DROPPED, "Attributes"));
        Imported orchard = read("virtual-nodes.n2p");
        assertEquals(List.of("Alder", "Birch"), switches(orchard));
        assertEquals(2, noted(orchard, Note.Kind.DROPPED, "virtual").size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan.gml", "nan.graphml"})
    void notANumberIsNoCoordinate(String topology) {
        assertEquals(List.of("Cedar"), noted(read(topology), Note.Kind.ASSUMED, "no coordinates"));
    }

    @Test
    void plainCoordinatesOnEarthAreDegrees() {
        Network network = read("entities.gml").network();
        assertTrue(network.getSwitches().get(0).getY()
                > network.getSwitches().get(1).getY());
        assertEquals(612, network.getLinks().get(0).getLength(), 1);
    }
}

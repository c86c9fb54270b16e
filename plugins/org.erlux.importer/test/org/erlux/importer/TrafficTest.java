package org.erlux.importer;

import static org.erlux.importer.Samples.demands;
import static org.erlux.importer.Samples.noted;
import static org.erlux.importer.Samples.sheet;
import static org.erlux.importer.Samples.text;
import static org.erlux.importer.Samples.workbook;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTest {
    private static final List<String> CLEAN = List.of("Köln → Linz 1.5", "Köln → Izmir 1200", "Izmir → Linz 0.25");
    private static final String SHEET = "|Köln|Linz|Izmir\nKöln||1.5|=600*2=1200\nIzmir||0,25";

    @TempDir
    Path folder;

    private Imported read(byte[] traffic, String sheet, DecimalMark decimalMark) {
        TrafficFile file = new TrafficFile(
                Samples.write(folder, "traffic", traffic),
                new TableOptions(Optional.ofNullable(sheet), Optional.ofNullable(decimalMark), Columns.BY_HEADINGS));
        return Samples.read(folder, text("line.txt"), ImportOptions.DEFAULT.withTraffic(file));
    }

    private Imported read(byte[] traffic) {
        return read(traffic, null, null);
    }

    /** In the tables below, ¶ ends a line and → is a tab. */
    private Imported read(String traffic) {
        return read(traffic.replace('¶', '\n').replace('→', '\t').getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,destination,load¶Köln,Linz,1.5¶Köln,Izmir,1200¶Izmir,Linz,0.25",
                "Köln,Linz,1.5¶Köln,Izmir,1200¶Izmir,Linz,.25¶",
                "\uFEFFFROM;TO;Load (Erl)¶KÖLN;linz;1,5¶ko\u0308ln;İZMİR;1.200¶ızmır;Linz;0,25",
                "Traffic, busy hour¶¶Quelle;Ziel;Last¶Köln;Linz;1,5¶;;"
                        + "¶Köln;Izmir;1 200,0¶Izmir;Linz;2,5E-1¶Total;;1201,75",
                "sep=|¶Köln|Linz|1.5 Erl¶Köln|Izmir|1,200¶Izmir|Linz|0.25¶Measured in May",
                "Mbps→Target node→Source node¶1.5→Linz→Köln¶1200→Izmir→Köln"
                        + "¶Mbps→Target node→Source node¶0.25→Linz→Izmir",
                ",,source,destination,load,remark¶,,\"Köln\", Linz ,\"1,5\",\"a¶b\""
                        + "¶,,Köln,Izmir,1000¶,,Izmir,Linz,0.25¶,,Köln,Izmir,200",
                "# from to erlangs¶Köln   Linz   1.5¶Köln   Izmir  1200¶  Izmir  Linz   0.25",
                ",Köln,Linz,Izmir¶Köln,0,1.5,1200¶Linz,0,0,0¶Izmir,0,0.25,0",
                "Busy hour;;;¶;;;¶from/to;Linz;Izmir;Köln;Total¶Köln;1,5;1200;x;1201,5"
                        + "¶Izmir;0,25;-;;0,25¶Total;1,75;1200",
                "Köln Linz Izmir¶Köln 0 1.5 1200¶Linz 0 0 0¶Izmir 0 0.25 0",
                "Linz,Izmir,,Remarks¶１．５,1200,Ｋöln,busy¶0.25,0,Izmir",
                "0,1.5,1200¶0,0,0¶0,0.25,0"
            })
    void filesAsPeopleSaveThemGiveTheCleanResult(String traffic) {
        assertEquals(CLEAN, demands(read(traffic)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void theEncodingChangesNothing(String encoding) throws IOException {
        assertEquals(
                CLEAN, demands(read(text("matrix.csv").replace("\n", "\r\n").getBytes(encoding))));
    }

    @Test
    void aFileInTwoEncodingsIsRefused() {
        ByteArrayOutputStream mixed = new ByteArrayOutputStream();
        mixed.writeBytes("Köln,Linz,1\n".getBytes(StandardCharsets.UTF_8));
        mixed.writeBytes("Linz,Köln,1\n".getBytes(StandardCharsets.ISO_8859_1));
        String said = assertThrows(ImportException.class, () -> read(mixed.toByteArray()))
                .getMessage();
        assertTrue(said.contains("at line 2, the text is not UTF-8"), said);
    }

    @Test
    void classesTakeTheirPriorityFromTheFile() {
        Imported named = read(text("list.csv") + "Linz,Köln,2,GOLD¶Linz,Köln,3");
        assertEquals(List.of("gold", "bronze", "data"), noted(named, Note.Kind.ASSUMED, "priority"));
        assertEquals(
                List.of("Linz → Köln, gold 2", "Linz → Köln, data 3"),
                demands(named).subList(3, 5));
        Imported numbered = read("from,to,load,class¶Köln,Linz,1,10¶Köln,Linz,1,2");
        assertEquals(List.of("2", "10"), noted(numbered, Note.Kind.ASSUMED, "priority"));
    }

    @Test
    void whatIsLeftOutIsListed() {
        Imported imported = read("May¶id,from,to,load,who¶a,Köln,Köln,1¶b,Köln,Linz,2¶b,Linz,Köln,3,me");
        assertEquals(List.of("b 2", "b (2) 3"), demands(imported));
        assertEquals(List.of("line 1: “May”"), noted(imported, Note.Kind.DROPPED, "Rows"));
        assertEquals(List.of("who"), noted(imported, Note.Kind.DROPPED, "columns"));
        assertEquals(List.of("a"), noted(imported, Note.Kind.DROPPED, "to itself"));
        assertEquals(List.of("b (2)"), noted(imported, Note.Kind.RENAMED, "repeat an id"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from,to,load¶¶Köln,Lins,1                | at line 3, the topology has no switch “Lins”, but it has “Linz”
            Bonn,Linz,1¶Köln,Linz,1                  | at line 1, the topology has no switch “Bonn”
            Bonn,Graz,1¶Köln,Linz,1                  | at line 1, the topology has no switch “Bonn”
            Linz,Köln,1¶Köln,Linz,x                  | at line 2, the load is “x”
            ,Köln,Graz¶Köln,0,1                      | at line 1, the topology has no switch “Graz”
            ,Bonn,Graz¶Bonn,0,1¶Graz,1,0             | at line 2, the topology has no switch “Bonn”
            Köln;Linz;1.250                          | at line 1, the load “1.250” could be 1.250 or 1250
            Köln,Linz,"1,250"                        | at line 1, the load “1,250” could be 1250 or 1.250
            Köln,Linz,1,5                            | at line 1, “1,5” could be a load with a decimal comma
            from,to,load¶Köln,Linz,1,5               | at line 2, there are 4 cells where 3 belong
            from,to,load¶Köln,Linz,1¶Linz;Köln;2     | at line 3, the demand “Linz;Köln;2” has no destination
            from,to,load¶Köln,Linz                   | at line 2, the demand “Köln” has no load
            from,to,load¶Köln,Linz,-1                | at line 2, the load is “-1”, and must be 0 or more
            from,to,load¶Köln,Linz,NaN               | at line 2, the load is “NaN”, which is not a number
            from,to,load¶"Köln,Linz,1                | at line 2, a quotation mark is never closed
            from,to,load,traffic¶Köln,Linz,1,2       | at line 1, both “load” and “traffic” could be the load
            ,Köln,Linz¶Köln,0,1¶köln,0,2             | at line 3, “Köln” has a second row
            0,1¶1,0                                  | at line 1, there begin 2 rows of 2 numbers, and the topology
            from,to,load                             | it has no demands
            """)
    void doubtIsNamedWithItsLine(String traffic, String message) {
        String said = assertThrows(ImportException.class, () -> read(traffic)).getMessage();
        assertTrue(said.startsWith("Cannot import " + folder.resolve("traffic") + ": " + message), said);
    }

    @Test
    void aStatedDecimalMarkSettlesTheDoubt() {
        byte[] traffic = "Köln;Linz;1.250".getBytes(StandardCharsets.UTF_8);
        assertEquals(List.of("Köln → Linz 1250"), demands(read(traffic, null, DecimalMark.COMMA)));
        assertEquals(List.of("Köln → Linz 1.25"), demands(read(traffic, null, DecimalMark.POINT)));
    }

    private Imported readForRing(String traffic) {
        Path file = Samples.write(folder, "traffic", traffic.replace('¶', '\n').getBytes(StandardCharsets.UTF_8));
        return Samples.read(folder, text("ring.gml"), ImportOptions.DEFAULT.withTraffic(TrafficFile.of(file)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "paris (3),Milan,2",
                "3,1,2",
                "Milan,Zürich,0¶3,Milan,2",
                "3,Milan,2",
                ",1,3¶1,0,0¶3,2,0",
                "to,1,3¶3,2,0"
            })
    void aSwitchIsFoundByItsNewNameOrItsId(String traffic) {
        assertEquals(List.of("Paris (3) → Milan 2"), demands(readForRing(traffic)));
    }

    @Test
    void aRepeatedLabelIsAmbiguous() {
        String said = assertThrows(ImportException.class, () -> readForRing("Milan,Paris,2"))
                .getMessage();
        assertTrue(said.contains("at line 1, “Paris” could be “Paris (2)” or “Paris (3)”"), said);
    }

    @Test
    void aWorkbookGivesTheSheetThatNamesSwitches() {
        byte[] workbook = workbook(sheet("Read me|first|please"), sheet(SHEET), sheet("Linz|Köln|7"));
        assertEquals(CLEAN, demands(read(workbook)));
        assertEquals(List.of("S1", "S3"), noted(read(workbook), Note.Kind.DROPPED, "Every sheet but “S2”"));
        assertEquals(List.of("Linz → Köln 7"), demands(read(workbook, "s3", null)));
    }

    @ParameterizedTest
    @CsvSource({"@45413, a date", "=1+1, a formula with no saved value"})
    void aCellThatOnlyLooksLikeALoadIsRefused(String cell, String kind) {
        byte[] workbook = workbook(sheet("from|to|load\nKöln|Linz|" + cell));
        String said = assertThrows(ImportException.class, () -> read(workbook)).getMessage();
        assertTrue(said.contains("at line 2, the load is “" + kind + ", in cell C2”"), said);
    }

    @Test
    void aWorkbookOpensNoOtherFile() {
        Path other = Samples.write(folder, "other", "Linz".getBytes(StandardCharsets.UTF_8));
        String doctype = "<!DOCTYPE worksheet [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>";
        assertThrows(ImportException.class, () -> read(workbook(doctype + sheet("Köln|&e;|1"))));
    }

    @Test
    void anotherNetworkFileGivesItsDemands() {
        assertEquals(List.of("Izmir → Köln 1.25"), demands(read(text("unversioned.n2p"))));
        assertEquals(List.of("first 6", "second 2", "third 12"), demands(read(text("line.xml"))));
    }
}

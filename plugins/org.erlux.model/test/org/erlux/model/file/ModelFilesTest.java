package org.erlux.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.ENamedElement;
import org.erlux.model.ErluxPackage;
import org.erlux.model.Network;
import org.erlux.model.text.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFilesTest {
    private static final String MODEL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <erlux:Network xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" \
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:erlux="urn:erlux:model" \
            id="network" name="&lt;b>&amp;&quot; 光" formatVersion="1" routing="hops">
              <classes id="gold" name="gold" lossTarget="1.0E-9">
                <burstLength xsi:type="erlux:Exponential" mean="1.0"/>
              </classes>
              <switches id="core" name="Core">
                <outputPorts id="out" name="out1" fibres="1" contention="drop">
                  <wavelengths count="8" bitRate="1.0E10" conversion="full"/>
                </outputPorts>
                <sources xsi:type="erlux:PoissonSource" id="in" load="4.0" output="out" trafficClass="gold"/>
              </switches>
            </erlux:Network>
            """;

    @TempDir
    Path folder;

    private Path fileWith(String content) throws IOException {
        return Files.writeString(folder.resolve("model.erlux"), content);
    }

    @Test
    void savingWhatWasLoadedChangesNoByte() throws IOException {
        Path file = fileWith(MODEL);
        Network network = ModelFiles.load(file);
        ModelFiles.save(network, file);
        assertEquals("<b>&\" 光", network.getName());
        assertEquals(MODEL, Files.readString(file));
    }

    @Test
    void aFileInAWindowsCodePageIsRefusedWithTheMend() throws IOException {
        Path file = Files.writeString(
                folder.resolve("windows.erlux"), MODEL.replace("光", "Köln"), StandardCharsets.ISO_8859_1);
        assertTrue(assertThrows(ModelFileException.class, () -> ModelFiles.load(file))
                .getMessage()
                .endsWith("save it as UTF-8."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aFileSavedOnWindowsInUtf16ReadsTheSame(String declared) throws IOException {
        Path file = folder.resolve("windows.erlux");
        Files.writeString(file, MODEL.replace("UTF-8", declared).replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertEquals(MODEL, new String(ModelFiles.toBytes(ModelFiles.load(file)), StandardCharsets.UTF_8));
    }

    static Stream<Arguments> badFiles() {
        return Stream.of(
                Arguments.of("", "it is empty"),
                Arguments.of("just some notes", "not an Erlux model"),
                Arguments.of("<svg/>", "its root element is <svg>"),
                Arguments.of(MODEL.substring(0, 100), "cut short or damaged at line 2"),
                Arguments.of(MODEL.substring(0, MODEL.indexOf("</switches>")), "cut short or damaged at line 11"),
                Arguments.of(MODEL.replace("formatVersion=\"1\"", "formatVersion=\"99\" new=\"\""), "a newer Erlux"),
                Arguments.of(MODEL.replace("formatVersion=\"1\"", ""), "formatVersion is missing"),
                Arguments.of(MODEL.replace("?>", "?><!DOCTYPE x [<!ENTITY e SYSTEM \"notes.txt\">]>"), "DOCTYPE"),
                Arguments.of(MODEL.replace("fibres=", "fibers="), "line 7, “fibers” is not known"),
                Arguments.of(MODEL.replace("4.0", "4,0"), "line 10, load cannot be “4,0”; it must be a number"),
                Arguments.of(MODEL.replace("\"drop\"", "\"queue\""), "one of [drop, preempt, offset, segment]"),
                Arguments.of(MODEL.replace("output=\"out\"", "output=\"gone\""), "no element has the id “gone”"),
                Arguments.of(MODEL.replace("output=\"out\"", "output=\"gold\""), "output cannot be of the kind"),
                Arguments.of(MODEL.replace("output=\"out\"", "output=\"b.erlux#out\""), "refers to another file"),
                Arguments.of(MODEL.replace("id=\"in\"", "id=\"out\""), "the id “out” is used twice"),
                Arguments.of(MODEL.replace("</outputPorts>", "<wavelengths/></outputPorts>"), "second <wavelengths>"),
                Arguments.of(MODEL.replace("erlux:Exponential", "erlux:Gamma"), "“Gamma” is not a kind"),
                Arguments.of(MODEL.replace("\"erlux:Exponential\"", "\"o:A\" xmlns:o=\"other.ecore\""), "namespace"));
    }

    @ParameterizedTest
    @MethodSource("badFiles")
    void aBadFileIsRefusedWithItsCauseAndLeftAlone(String content, String cause) throws IOException {
        Path file = fileWith(content);
        String message = assertThrows(ModelFileException.class, () -> ModelFiles.load(file))
                .getMessage();
        assertTrue(message.startsWith("Cannot open " + file) && message.contains(cause), message);
        assertEquals(content, Files.readString(file));
    }

    @Test
    void aSaveThatFailsHalfWayLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = fileWith(MODEL);
        IOException failure = assertThrows(
                IOException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("Cannot write " + file + ": No space left on device.", failure.getMessage());
        assertEquals(MODEL, Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void savingThroughALinkKeepsTheLinkAndThePermissions() throws IOException {
        Path file = Files.setPosixFilePermissions(fileWith(MODEL), PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.erlux"), file);
        ModelFiles.save(ModelFiles.create("new"), link);
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", ModelFiles.load(file).getName());
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void everyClassAndFeatureOfTheMetamodelIsDocumented() {
        ErluxPackage.eINSTANCE.eAllContents().forEachRemaining(concept -> {
            if (concept instanceof ENamedElement named) {
                assertFalse(Names.help(named).isBlank(), named.getName());
            }
        });
    }
}

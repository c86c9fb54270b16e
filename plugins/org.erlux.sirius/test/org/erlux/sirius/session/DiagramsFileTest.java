package org.erlux.sirius.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagramsFileTest {
    private static final String DIAGRAMS = """
            <semanticResources>%1$s</semanticResources>
            <target href="%1$s#core"/>
            <children description="a.erlux#core, 32 λ"/>
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"b.erlux, b.erlux", "my copy #2.erlux, my%20copy%20%232.erlux", "R&D.erlux, R&amp;D.erlux"})
    void copiedDiagramsGoToTheCopiedModel(String model, String reference) throws IOException {
        assertEquals(DIAGRAMS.formatted(reference), pointedAt(model, DIAGRAMS.formatted("a.erlux")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "b.erlux",
                "../elsewhere/a.erlux",
                "other.ecore",
                "a.erlux</semanticResources><semanticResources>c.erlux"
            })
    void otherDiagramsAreLeftAlone(String named) throws IOException {
        assertEquals(DIAGRAMS.formatted(named), pointedAt("b.erlux", DIAGRAMS.formatted(named)));
    }

    private String pointedAt(String model, String text) throws IOException {
        Path diagrams = Files.writeString(folder.resolve("b.aird"), text);
        DiagramsFile.pointAt(folder.resolve(model), diagrams);
        return Files.readString(diagrams);
    }
}

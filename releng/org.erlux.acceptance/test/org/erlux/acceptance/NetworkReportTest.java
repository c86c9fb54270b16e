package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report of a network of two switches, whose one link carries two demands with offsets. */
class NetworkReportTest {
    private static final Path MODEL =
            Run.ROOT.resolve("releng/org.erlux.acceptance/test/org/erlux/acceptance/figures/offset-stated.erlux");

    @TempDir
    Path folder;

    private Path report(String verb, String type) {
        Path file = folder.resolve(verb + "." + type);
        Run run = Run.of(verb, MODEL, "--report", file);
        assertEquals(0, run.status(), run.err());
        return file;
    }

    @Test
    void aReportCitesOnlyThePapersOfTheMethodsThatItUses() throws IOException {
        Path file = folder.resolve("port.html");
        Path model = Files.writeString(
                folder.resolve("port.erlux"),
                Files.readString(Run.ROOT.resolve("examples/vu-zukerman-priority.erlux"))
                        .replaceAll("(?s)<studies .*</studies>", "")
                        .replaceAll("(name|description)=\"[^\"]*\"", ""));
        assertEquals(
                0,
                Run.of("analyze --method conservation", model, "--report", file).status());
        String html = Files.readString(file);
        assertTrue(html.contains("<title>port</title>") && html.contains("Vu and Zukerman, “Blocking"), html);
        assertFalse(html.contains("Yang and Stol") || html.contains("partition"));
    }

    @Test
    void itLeadsWithTheLossesAndRanksTheCuts() throws IOException {
        String text = Files.readString(report("analyze", "html"))
                .replaceAll("(?s)<(style|svg).*?</\\1>", "")
                .replaceAll("(<[^>]*>|\\s)+", " ");
        assertTrue(text.matches(".*Summary .* gold 8.595e-4 .* Diagrams .*"), text);
        assertTrue(text.matches(".* d1 gold 8.595e-4 0.001 \\S+ met 110 µs streams exact .*"), text);
        assertFalse(text.contains("d1 gold offset"));
        assertTrue(text.matches(".*Link cuts Worst first .* A → B\\S* .*5.\\d+ Erl 1.000 0 2 1 .*"), text);
    }

    @Test
    void aSpreadsheetHasEveryDigitOfTheCuts() throws IOException {
        List<String> plain = Files.readAllLines(report("analyze", "csv"));
        List<String> withCuts = Files.readAllLines(report("cuts", "csv"));
        assertEquals(plain.subList(1, plain.size()), withCuts.subList(1, plain.size()));
        assertEquals(2 * 5, withCuts.size() - plain.size());
        assertTrue(withCuts.stream().anyMatch(row -> row.matches("A → B,cut,,cut-cutOff,2(\\.0)?,.*")));
        assertTrue(
                plain.get(1).contains(",loss,") && !plain.get(plain.size() - 1).contains(",loss,"));
        try (ZipFile book = new ZipFile(report("cuts", "xlsx").toFile())) {
            byte[] sheets =
                    book.getInputStream(book.getEntry("xl/workbook.xml")).readAllBytes();
            assertTrue(new String(sheets, StandardCharsets.UTF_8).contains("Link cuts"));
        }
    }
}

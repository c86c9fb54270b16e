package org.erlux.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ReportsTest {
    private static final String MARKUP = "<b>&\"";
    private static final String FORMULA = "=1+2";
    private static final List<String> SCRIPTS = List.of("Москва", "東京", "한국어", "हिन्दी", "שלום עולם", "😀");

    @TempDir
    Path folder;

    private final Network model = Sample.analysed(MARKUP, FORMULA, String.join(" · ", SCRIPTS));

    private Path write(String name) throws IOException {
        Path file = folder.resolve(name);
        Sample.reports(model).write(file, Progress.NONE);
        return file;
    }

    private static List<String> texts(Document document, String tag) {
        NodeList found = document.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> found.item(index).getTextContent())
                .toList();
    }

    @Test
    void aModelWithNoNameIsTitledAfterItsFileOrElseAfterTheReport() throws Exception {
        Path report = folder.resolve("out.html");
        List<String> titles = new ArrayList<>();
        for (String name : Arrays.asList("Metro", "Untitled", " ", null)) {
            model.setName(name);
            Sample.reports(model).from(Path.of("plans", "ring.v2.erlux")).write(report, Progress.NONE);
            titles.addAll(texts(Sample.parse(Files.readString(report)), "h1"));
        }
        titles.addAll(texts(Sample.parse(Files.readString(write("draft.html"))), "h1"));
        assertEquals(List.of("Metro", "ring.v2", "ring.v2", "ring.v2", "draft"), titles);
    }

    @Test
    void htmlIsSelfContainedAndKeepsNamesAsText() throws Exception {
        String html = Files.readString(write("report.HTML"));
        Document page = Sample.parse(html);
        assertEquals(List.of(), texts(page, "b"));
        assertTrue(texts(page, "td").containsAll(List.of(MARKUP, FORMULA, "✗ missed", "✓ met", "0.1250", "exact")));
        assertTrue(texts(page, "p").containsAll(List.of("1 target met", "1 target missed")));
        assertTrue(texts(page, "td").contains("A. Author, “A Title”"));
        assertEquals(2, texts(page, "svg").size());
        assertTrue(texts(page, "text").contains(MARKUP));
        assertFalse(
                Pattern.compile("(src|href)=\"[^#]|url\\([^#]").matcher(html).find());
        assertEquals(html, Files.readString(write("again.html")));
    }

    @Test
    void aNameThatRunsFromRightToLeftLeavesTheLossBesideItInOrder() throws Exception {
        model.getClasses().get(1).setName("זהב");
        String badge = texts(Sample.parse(Files.readString(write("report.html"))), "text").stream()
                .filter(text -> text.contains("זהב") && text.endsWith("✓"))
                .findFirst()
                .orElseThrow();
        assertEquals(0, new Bidi(badge, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).getLevelAt(badge.indexOf('.')));
    }

    @Test
    void staleResultsAreMarkedAndNotCounted() throws Exception {
        Models.portsOf(model).get(0).setFibres(2);
        Document page = Sample.parse(Files.readString(write("report.html")));
        assertTrue(texts(page, "td").contains("stale"));
        assertFalse(texts(page, "td").contains("✓ met"));
        assertTrue(texts(page, "p").containsAll(List.of("0 targets met", "3 stale")));
        assertTrue(Files.readString(write("report.csv")).contains(",stale,"));
    }

    @Test
    void pdfKeepsNamesInEveryScript() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(write("report.pdf").toFile())) {
            String text = new PDFTextStripper().getText(pdf);
            for (String name : List.of(MARKUP, FORMULA, "Москва", "東京", "한국어", "हिन्दी", "😀", "✗ missed")) {
                assertTrue(text.contains(name), name);
            }
            assertTrue("שלום".codePoints().allMatch(letter -> text.indexOf(letter) >= 0));
        }
    }

    @Test
    void xlsxHasNumbersAsNumbersAndNoFormula() throws Exception {
        model.getStudies().get(0).setName("results/[1]");
        model.getStudies().add(EcoreUtil.copy(model.getStudies().get(0)));
        try (ZipFile book = new ZipFile(write("report.xlsx").toFile())) {
            Document results = Sample.parse(part(book, "xl/worksheets/sheet2.xml"));
            assertTrue(texts(results, "v").contains("0.125"));
            assertEquals(List.of(), texts(results, "f"));
            List<String> strings = texts(Sample.parse(part(book, "xl/sharedStrings.xml")), "t");
            assertTrue(strings.containsAll(List.of(MARKUP, FORMULA, String.join(" · ", SCRIPTS))));
            String sheets = part(book, "xl/workbook.xml");
            assertTrue(sheets.contains("name=\"results 1\"") && sheets.contains("name=\"results 1 2\""), sheets);
        }
    }

    private static String part(ZipFile book, String name) throws IOException {
        try (InputStream in = book.getInputStream(book.getEntry(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void csvDisarmsAFormulaAndTellsExcelItsEncoding() throws IOException {
        List<String> lines = Files.readAllLines(write("report.csv"));
        assertTrue(lines.get(0).startsWith("\uFEFFelement,type,class,metric,value,"));
        assertTrue(lines.get(2).startsWith("S/out,port,'=1+2,loss,0.125,"), lines.get(2));
    }

    @Test
    void aLargeNetworkIsCutShortOnPagesWithTheWorstFirst() throws Exception {
        Network large = Sample.network(12, 400);
        Reports reports = Sample.reports(large);
        reports.write(folder.resolve("large.html"), Progress.NONE);
        Document page = Sample.parse(Files.readString(folder.resolve("large.html")));
        assertEquals("demand 399", texts(page, "td").get(0));
        assertTrue(texts(page, "p").contains("These are the first 150 of 400 rows. The XLSX report has them all."));
        assertEquals(1 + 4, texts(page, "svg").size());
        reports.write(folder.resolve("large.csv"), Progress.NONE);
        assertEquals(1 + 400, Files.readAllLines(folder.resolve("large.csv")).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "pdf", "xlsx", "csv"})
    void anEmptyOrBrokenModelStillGetsAReport(String type) throws IOException {
        Sample.reports(ModelFiles.create(null)).write(folder.resolve("empty." + type), Progress.NONE);
        Models.portsOf(model).get(0).setWavelengths(null);
        model.getClasses().get(0).setBurstLength(null);
        model.getClasses().get(1).setName("bell\u0007");
        assertTrue(Files.size(write("broken." + type)) > 0);
    }

    @Test
    void aReportThatCannotBeWrittenLeavesNothing() throws IOException {
        assertTrue(assertThrows(IOException.class, () -> write("report.doc"))
                .getMessage()
                .contains(".html, .pdf, .xlsx or .csv"));
        assertTrue(assertThrows(IOException.class, () -> write("no/report.html"))
                .getMessage()
                .contains("folder does not exist"));
        Path old = Files.writeString(folder.resolve("old.html"), "old");
        Progress cancelledAtTheEnd = new Progress() {
            private volatile boolean done;

            @Override
            public void report(double fraction) {
                done = fraction == 1;
            }

            @Override
            public boolean isCancelled() {
                return done;
            }
        };
        assertThrows(CancellationException.class, () -> Sample.reports(model).write(old, cancelledAtTheEnd));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(old), files.toList());
        }
        assertEquals("old", Files.readString(old));
    }
}

package org.erlux.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.text.Numbers;

/** The sample files, and models put into words for comparing. */
final class Samples {
    /** The first two sheets of gnpy.xls. */
    static final String GNPY_SITES = sheet(
            "City|Latitude|Longitude|Type\nAlder|50.25|10.5|ROADM\nHut|||ILA\nBirch|50|12|ROADM\nŚwierk|51|11|ROADM");

    static final String GNPY_CABLES =
            sheet("Node A|Node Z|Distance (km)|Distance (km)\nAlder|Hut|60.1|61\nHut|Birch|60.2\nBirch|Świerk|80");

    private Samples() {}

    static String text(String sample) {
        return new String(bytes(sample), StandardCharsets.UTF_8);
    }

    static byte[] bytes(String sample) {
        try (InputStream in = Samples.class.getResourceAsStream(sample)) {
            return in.readAllBytes();
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    /** Writes a file whose name says nothing of its format. */
    static Path write(Path folder, String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Imported read(Path folder, String topology, ImportOptions options) {
        return Importer.read(write(folder, "topology", topology.getBytes(StandardCharsets.UTF_8)), options);
    }

    static List<String> links(Imported imported) {
        return imported.network().getLinks().stream()
                .map(link -> link.getName() + " ×" + link.getFrom().getFibres())
                .toList();
    }

    static List<String> demands(Imported imported) {
        return demands(imported.network());
    }

    static List<String> switches(Imported imported) {
        return imported.network().getSwitches().stream().map(Switch::getName).toList();
    }

    static String lengths(Imported imported) {
        return imported.network().getLinks().stream()
                .map(link -> link.getName() + " " + Numbers.exact(link.getLength()))
                .collect(Collectors.joining("; "));
    }

    static String warnings(Imported imported) {
        return imported.notes().stream()
                .filter(Note::isWarning)
                .map(note -> note.text() + " " + note.items())
                .collect(Collectors.joining("\n"));
    }

    static List<String> demands(Network network) {
        return network.getDemands().stream()
                .map(demand -> demand.getName() + " " + Numbers.rounded(demand.getLoad(), 12))
                .toList();
    }

    /** The items of the one note of a kind whose sentence has some words. */
    static List<String> noted(Imported imported, Note.Kind kind, String words) {
        List<Note> found = imported.notes().stream()
                .filter(note -> note.kind() == kind && note.text().contains(words))
                .toList();
        assertEquals(1, found.size(), () -> words + " in " + imported.notes());
        return found.get(0).items();
    }

    /**
     * The XML of a sheet, from lines of cells parted by bars. A cell is a number, text, a formula as
     * {@code =formula=value}, or a date as {@code @serial}.
     */
    static String sheet(String rows) {
        StringBuilder xml = new StringBuilder(
                "<worksheet xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"><sheetData>");
        int line = 0;
        for (String row : rows.split("\n")) {
            xml.append("<row r=\"").append(++line).append("\">");
            char column = 'A';
            for (String cell : row.split("\\|")) {
                xml.append("<c r=\"")
                        .append(column++)
                        .append(line)
                        .append('"')
                        .append(content(cell))
                        .append("</c>");
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    private static String content(String cell) {
        if (cell.startsWith("=")) {
            String[] parts = cell.split("=");
            return "><f>" + parts[1] + "</f>" + (parts.length > 2 ? "<v>" + parts[2] + "</v>" : "");
        }
        if (cell.startsWith("@")) {
            return " s=\"1\"><v>" + cell.substring(1) + "</v>";
        }
        return cell.matches("[0-9.]+") ? "><v>" + cell + "</v>" : " t=\"inlineStr\"><is><t>" + cell + "</t></is>";
    }

    /** A workbook of sheets named S1, S2 and so on. */
    static byte[] workbook(String... sheets) {
        return workbook(number -> "S" + number, sheets);
    }

    static byte[] gnpyWorkbook(String sites, String cables) {
        return workbook(number -> number == 1 ? "Nodes" : "Links", sites, cables);
    }

    private static byte[] workbook(IntFunction<String> name, String... sheets) {
        String office = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        StringBuilder listed = new StringBuilder();
        StringBuilder related = new StringBuilder();
        Map<String, String> parts = new LinkedHashMap<>();
        for (int number = 1; number <= sheets.length; number++) {
            listed.append(("<sheet name=\"" + name.apply(number) + "\" sheetId=\"#\" r:id=\"r#\"/>")
                    .replace("#", "" + number));
            related.append("<Relationship Id=\"r#\" Target=\"worksheets/sheet#.xml\"/>".replace("#", "" + number));
            parts.put("xl/worksheets/sheet" + number + ".xml", sheets[number - 1]);
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"" + office
                        + "sheet.main+xml\"/><Override PartName=\"/xl/styles.xml\" ContentType=\"" + office
                        + "styles+xml\"/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><sheets>"
                        + listed + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"16\"/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}

package org.erlux.importer.internal.traffic;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.TrafficFile;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.model.text.Numbers;

/** Reads one sheet of a workbook, with formulas at their saved values. */
final class XlsxReader {
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, false);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|\\\\.");
    private static final Pattern DATE_CODES = Pattern.compile("[dmyhDMYH]");

    private long cellsRead;

    private XlsxReader() {}

    static Table read(TrafficFile file, SwitchNames names, Notes notes) {
        try {
            checkUnpackedSize(file.path());
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.path().toFile(), WITH_FORMATS)) {
                return new XlsxReader().choose(workbook.getSheets().toList(), file.sheet(), names, notes);
            }
        } catch (ImportException known) {
            throw known;
        } catch (IOException | RuntimeException damaged) {
            // The library reports a damaged workbook by whatever exception its parsing runs into.
            throw new ImportException(
                    "it is not an XLSX workbook, or it is damaged. Save it again as XLSX or CSV", damaged);
        }
    }

    /** The sizes that an archive states may be false, so it is unpacked once to see. */
    private static void checkUnpackedSize(Path file) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        try (ZipFile archive = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                try (InputStream in = archive.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        size += count;
                        Limits.checkUnpacked(size);
                    }
                }
            }
        }
    }

    private Table choose(List<Sheet> sheets, Optional<String> wanted, SwitchNames names, Notes notes)
            throws IOException {
        List<Sheet> candidates = sheets.stream()
                .filter(sheet -> wanted.map(name -> Words.fold(name).equals(Words.fold(sheet.getName())))
                        .orElse(sheet.getVisibility() == SheetVisibility.VISIBLE))
                .toList();
        if (candidates.isEmpty()) {
            throw new ImportException(
                    "it has no sheet " + wanted.map(Words::quote).orElse("that is not hidden") + ". Its sheets are: "
                            + sheets.stream().map(Sheet::getName).collect(Collectors.joining(", ")));
        }
        Sheet chosen = candidates.get(0);
        Table table = table(chosen);
        for (Sheet sheet : candidates.subList(1, candidates.size())) {
            Table read = table(sheet);
            if (promise(read, names) > promise(table, names)) {
                chosen = sheet;
                table = read;
            }
        }
        for (Sheet sheet : sheets) {
            if (sheet != chosen && wanted.isEmpty()) {
                notes.add(
                        Note.Kind.DROPPED,
                        "Every sheet but " + Words.quote(chosen.getName()) + ". Another can be chosen.",
                        sheet.getName());
            }
        }
        return table;
    }

    /** Ranks a sheet: best one with a row of two switches, then one with any row of three cells, then any other. */
    private static int promise(Table table, SwitchNames names) {
        List<Row> sample = table.rows().stream().limit(Table.SAMPLE).toList();
        if (sample.stream()
                .anyMatch(row ->
                        row.filled().filter(cell -> names.isName(cell.text())).count() > 1)) {
            return 2;
        }
        return sample.stream().anyMatch(row -> row.filled().count() > 2) ? 1 : 0;
    }

    private Table table(Sheet sheet) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.forEach(row -> {
                cellsRead += 1 + row.getCellCount();
                Limits.checkItems(cellsRead, "cells");
                Row.of(row.getRowNum(), row.stream().map(XlsxReader::cell).toList())
                        .ifPresent(rows::add);
            });
        }
        return new Table(rows, '\t');
    }

    private static Row.Cell cell(Cell cell) {
        if (cell == null) {
            return Row.Cell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            // A spreadsheet turns 1.5 into the first of May where that is how dates are typed.
            return isDate(cell)
                    ? Row.Cell.of("a date, in cell " + cell.getAddress())
                    : new Row.Cell(Numbers.exact(number.doubleValue()), true);
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            return Row.Cell.of("a formula with no saved value, in cell " + cell.getAddress());
        }
        return Row.Cell.of(cell.getText());
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        boolean builtIn = id != null && id >= 14 && id <= 22;
        return builtIn
                || format != null
                        && DATE_CODES
                                .matcher(LITERALS.matcher(format).replaceAll(""))
                                .find();
    }
}

package org.erlux.importer.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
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
import org.erlux.importer.internal.file.Limits;

/** Reads an XLSX workbook. */
final class XlsxReader {
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, false);

    private long cellsRead;

    private XlsxReader() {}

    static Workbook read(Path file, Optional<String> wanted) {
        try {
            checkUnpackedSize(file);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), WITH_FORMATS)) {
                XlsxReader reader = new XlsxReader();
                return new Workbook(
                        workbook.getSheets()
                                .map(sheet -> new Workbook.Sheet(
                                        sheet.getName(),
                                        sheet.getVisibility() == SheetVisibility.VISIBLE,
                                        () -> reader.table(sheet)))
                                .toList(),
                        wanted);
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

    private Table table(Sheet sheet) {
        List<Row> rows = new ArrayList<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.forEach(row -> {
                cellsRead += 1 + row.getCellCount();
                Limits.checkItems(cellsRead, "cells");
                Row.of(row.getRowNum(), row.stream().map(XlsxReader::cell).toList())
                        .ifPresent(rows::add);
            });
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
        return new Table(rows, '\t');
    }

    private static Row.Cell cell(Cell cell) {
        if (cell == null) {
            return Row.Cell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return Workbook.number(
                    number.doubleValue(),
                    cell.getDataFormatId(),
                    cell.getDataFormatString(),
                    cell.getAddress().getRow(),
                    cell.getColumnIndex());
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            return Row.Cell.of("a formula with no saved value, in cell " + cell.getAddress());
        }
        return Row.Cell.of(cell.getText());
    }
}

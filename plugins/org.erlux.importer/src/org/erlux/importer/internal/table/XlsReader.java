package org.erlux.importer.internal.table;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.erlux.importer.ImportException;
import org.erlux.importer.internal.file.Limits;

/** Reads the values of an XLS workbook of Excel 97 to 2003, the form in which GNPy's networks are mostly kept. */
final class XlsReader {
    // The types of records.
    private static final int FORMULA = 0x06;
    private static final int END = 0x0A;
    private static final int PASSWORD = 0x2F;
    private static final int SHEET = 0x85;
    private static final int SHORT_NUMBERS = 0xBD;
    private static final int RICH_TEXT = 0xD6;
    private static final int STYLE = 0xE0;
    private static final int SHARED_TEXTS = 0xFC;
    private static final int SHARED_TEXT = 0xFD;
    private static final int NUMBER = 0x203;
    private static final int TEXT = 0x204;
    private static final int TRUTH_OR_ERROR = 0x205;
    private static final int FORMULA_TEXT = 0x207;
    private static final int SHORT_NUMBER = 0x27E;
    private static final int NUMBER_FORMAT = 0x41E;
    private static final int BEGIN = 0x809;

    private static final Set<Integer> CELLS =
            Set.of(FORMULA, SHORT_NUMBERS, RICH_TEXT, SHARED_TEXT, NUMBER, TEXT, TRUTH_OR_ERROR, SHORT_NUMBER);
    private static final int EXCEL_97 = 0x600;
    private static final String UNREADABLE =
            "it is an Office file, but not a workbook of Excel 97 or later with no password. Save it as XLSX or CSV";

    private final ByteBuffer stream;
    private final List<Row.Cell> sharedTexts = new ArrayList<>();
    private final List<Integer> formatByStyle = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private long cellsRead;
    private long recordsRead;

    private XlsReader(ByteBuffer stream) {
        this.stream = stream;
    }

    static Workbook read(byte[] bytes, Optional<String> wanted) {
        try {
            ByteBuffer stream =
                    new CompoundFile(bytes).stream("Workbook").orElseThrow(() -> new ImportException(UNREADABLE));
            return new Workbook(new XlsReader(stream).sheets(), wanted);
        } catch (ImportException known) {
            throw known;
        } catch (RuntimeException damaged) {
            throw new ImportException("it is a damaged XLS workbook. Save it again as XLSX or CSV", damaged);
        }
    }

    /** Reads the part that all sheets share. */
    private List<Workbook.Sheet> sheets() {
        XlsRecords records = new XlsRecords(stream, 0);
        if (records.next() != BEGIN || records.unsignedShort() != EXCEL_97) {
            throw new ImportException(UNREADABLE);
        }
        List<Workbook.Sheet> sheets = new ArrayList<>();
        for (int type = records.next(); type != END; type = records.next()) {
            switch (type) {
                case PASSWORD -> throw new ImportException(UNREADABLE);
                case SHEET -> {
                    int start = records.integer();
                    boolean visible = (records.unsignedByte() & 3) == 0;
                    boolean ofCells = records.unsignedByte() == 0;
                    sheets.add(new Workbook.Sheet(
                            records.text(records.unsignedByte()), visible && ofCells, () -> table(start)));
                }
                case NUMBER_FORMAT -> formats.put(records.unsignedShort(), records.text(records.unsignedShort()));
                case STYLE -> formatByStyle.add(records.integer() >>> Short.SIZE);
                case SHARED_TEXTS -> {
                    long count = records.bits() >>> Integer.SIZE;
                    Limits.checkItems(count, "cells");
                    while (sharedTexts.size() < count) {
                        sharedTexts.add(Row.Cell.of(records.text(records.unsignedShort())));
                    }
                }
                default -> {
                    // The rest is about appearance.
                }
            }
        }
        return sheets;
    }

    private Table table(int start) {
        Map<Integer, List<Row.Cell>> cellsByRow = new TreeMap<>();
        XlsRecords records = new XlsRecords(stream, start);
        // A chart lies within its sheet, with a beginning and an end of its own.
        int depth = 0;
        do {
            int type = records.next();
            Limits.checkItems(++recordsRead, "records");
            depth += type == BEGIN ? 1 : type == END ? -1 : 0;
            if (depth == 1 && CELLS.contains(type)) {
                int row = records.unsignedShort();
                int column = records.unsignedShort();
                List<Row.Cell> cells = cellsByRow.computeIfAbsent(row, absent -> new ArrayList<>());
                do {
                    put(cells, column, cell(type, records, row, column));
                    column++;
                } while (type == SHORT_NUMBERS && records.remaining() > Short.BYTES);
            }
        } while (depth > 0);
        return new Table(
                cellsByRow.entrySet().stream()
                        .flatMap(row -> Row.of(row.getKey() + 1, row.getValue()).stream())
                        .toList(),
                '\t');
    }

    private void put(List<Row.Cell> cells, int column, Row.Cell cell) {
        int missing = Math.max(0, column + 1 - cells.size());
        cellsRead += Math.max(1, missing);
        Limits.checkItems(cellsRead, "cells");
        cells.addAll(Collections.nCopies(missing, Row.Cell.EMPTY));
        cells.set(column, cell);
    }

    private Row.Cell cell(int type, XlsRecords records, int row, int column) {
        int style = records.unsignedShort();
        Integer format = style < formatByStyle.size() ? formatByStyle.get(style) : null;
        DoubleFunction<Row.Cell> number = value -> Workbook.number(value, format, formats.get(format), row, column);
        return switch (type) {
            case SHARED_TEXT -> sharedTexts.get(records.integer());
            case TEXT, RICH_TEXT -> Row.Cell.of(records.text(records.unsignedShort()));
            case NUMBER -> number.apply(Double.longBitsToDouble(records.bits()));
            case SHORT_NUMBER, SHORT_NUMBERS -> number.apply(unpack(records.integer()));
            case FORMULA -> savedValue(records, number);
            default -> truthOrError(records.unsignedByte(), records.unsignedByte() != 0);
        };
    }

    /** The upper 30 bits are an integer or the start of a double, and the lowest bit divides by 100. */
    private static double unpack(int packed) {
        double value = (packed & 2) != 0 ? packed >> 2 : Double.longBitsToDouble((long) (packed & ~3) << Integer.SIZE);
        return (packed & 1) != 0 ? value / 100 : value;
    }

    /** A value that is no number has its top two bytes set, and its kind in the lowest. */
    private static Row.Cell savedValue(XlsRecords records, DoubleFunction<Row.Cell> number) {
        long bits = records.bits();
        if (bits >> 48 != -1) {
            return number.apply(Double.longBitsToDouble(bits));
        }
        int kind = (byte) bits;
        if (kind != 0) {
            return kind == 3 ? Row.Cell.EMPTY : truthOrError((byte) (bits >> Short.SIZE), kind == 2);
        }
        // The text follows, after the definition of a formula that several cells share.
        if (records.next() != FORMULA_TEXT && records.next() != FORMULA_TEXT) {
            throw new IllegalArgumentException("a formula's text is missing");
        }
        return Row.Cell.of(records.text(records.unsignedShort()));
    }

    private static Row.Cell truthOrError(int value, boolean error) {
        return Row.Cell.of(error ? "an error" : String.valueOf(value != 0));
    }
}

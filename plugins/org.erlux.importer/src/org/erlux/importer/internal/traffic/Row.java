package org.erlux.importer.internal.traffic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.importer.internal.file.Words;

/**
 * A row of a table that is not blank.
 *
 * @param line in the text file or the sheet, from 1
 * @param cells up to the last that is not empty
 */
record Row(int line, List<Row.Cell> cells) {
    /**
     * A cell.
     *
     * @param text tidied
     * @param numeric whether a workbook holds it as a number, so that the text has a point for decimals
     */
    record Cell(String text, boolean numeric) {
        static final Cell EMPTY = new Cell("", false);

        static Cell of(String text) {
            return text.isEmpty() ? EMPTY : new Cell(Words.tidy(text), false);
        }

        boolean isEmpty() {
            return text.isEmpty();
        }

        boolean looksLikeNumber() {
            return numeric || LoadReader.looksLikeNumber(text);
        }
    }

    /** The row without its empty cells at the end; nothing if that is all of them. */
    static Optional<Row> of(int line, List<Cell> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width == 0 ? Optional.empty() : Optional.of(new Row(line, List.copyOf(cells.subList(0, width))));
    }

    int width() {
        return cells.size();
    }

    /** The cell of a column, which is empty beyond either end of the row. */
    Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    String text(int column) {
        return cell(column).text();
    }

    Stream<Cell> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty());
    }

    /** The column of the first cell that is not empty. */
    int indent() {
        int column = 0;
        while (cell(column).isEmpty()) {
            column++;
        }
        return column;
    }

    /** The row as a note lists it. */
    String describe() {
        return "line " + line + ": " + Words.quote(filled().map(Cell::text).collect(Collectors.joining(", ")));
    }
}

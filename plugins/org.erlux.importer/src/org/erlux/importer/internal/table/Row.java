package org.erlux.importer.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.erlux.importer.internal.file.Words;
import org.erlux.model.text.Names;

/**
 * A row of a table that is not blank.
 *
 * @param line in the text file or the sheet, from 1
 * @param cells up to the last that is not empty
 */
public record Row(int line, List<Row.Cell> cells) {
    /**
     * A cell.
     *
     * @param text tidied
     * @param numeric whether a workbook holds it as a number, so that the text has a point for decimals
     */
    public record Cell(String text, boolean numeric) {
        public static final Cell EMPTY = new Cell("", false);
        private static final Set<String> BLANKS = Set.of("", "-", "–", "—");

        public static Cell of(String text) {
            if (text.isEmpty()) {
                return EMPTY;
            }
            // An apostrophe keeps a spreadsheet from taking a name for a formula, and is no part of the name.
            boolean guarded =
                    text.startsWith("'") && Names.inert(text.substring(1)).equals(text);
            return new Cell(Words.tidy(guarded ? text.substring(1) : text), false);
        }

        /** Whether it is empty or holds a dash, as the diagonal of a matrix often does. */
        public boolean isBlank() {
            return BLANKS.contains(text);
        }

        public boolean isEmpty() {
            return text.isEmpty();
        }

        public boolean looksLikeNumber() {
            return numeric || NumberReader.looksLikeNumber(text);
        }
    }

    /** The row without its empty cells at the end; nothing if that is all of them. */
    public static Optional<Row> of(int line, List<Cell> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width == 0 ? Optional.empty() : Optional.of(new Row(line, List.copyOf(cells.subList(0, width))));
    }

    public int width() {
        return cells.size();
    }

    /** The cell of a column, which is empty beyond either end of the row. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public String text(int column) {
        return cell(column).text();
    }

    public Stream<Cell> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty());
    }

    /** The column of the first cell that is not empty. */
    public int indent() {
        int column = 0;
        while (cell(column).isEmpty()) {
            column++;
        }
        return column;
    }

    public List<String> texts() {
        return filled().map(Cell::text).toList();
    }

    /** The row as a note lists it. */
    public String describe() {
        return "line " + line + ": " + Words.quote(String.join(", ", texts()));
    }
}

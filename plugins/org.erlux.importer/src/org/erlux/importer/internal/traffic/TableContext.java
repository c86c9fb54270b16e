package org.erlux.importer.internal.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.SwitchNames;

/** A table with all that is needed to make sense of its cells. */
record TableContext(Table table, Optional<Character> decimalMark, SwitchNames names, Notes notes) {
    private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "grand total", "σ");

    LoadReader loads(Stream<Row.Cell> cells) {
        return new LoadReader(cells, decimalMark, table.delimiter() != ';');
    }

    int findSwitch(Row row, int column) {
        return names.find(row.text(column), row.line(), notes);
    }

    /** Whether a label is that of a row or column of sums. */
    boolean isTotal(String label) {
        return !names.knows(label) && TOTALS.contains(Words.fold(label).replace(":", ""));
    }

    /** The rows from one on, without comments, sums and footnotes, which are noted. */
    List<Row> body(int start) {
        List<Row> rows = table.rows();
        List<Row> body = new ArrayList<>();
        for (Row row : rows.subList(start, rows.size())) {
            if (isRemark(row) || isTotal(row.text(row.indent()))) {
                skip(row);
            } else {
                body.add(row);
            }
        }
        return body;
    }

    /** Whether a row is a comment, or one cell of words that are no switch. */
    boolean isRemark(Row row) {
        Row.Cell first = row.cell(row.indent());
        if (names.knows(first.text()) || first.looksLikeNumber()) {
            return false;
        }
        return first.text().startsWith("#") || row.width() == row.indent() + 1 && !holdsDemand(first.text());
    }

    /** A row typed with another delimiter than the rest comes out as one cell, and must not pass for a footnote. */
    private boolean holdsDemand(String text) {
        String[] parts = text.split("[;,|\\t]", 3);
        return parts.length == 3 && names.knows(parts[0].strip())
                || text.contains(" ")
                        && names.isName(text.substring(0, text.indexOf(' ')))
                        && Character.isDigit(text.charAt(text.length() - 1));
    }

    void skip(Row row) {
        notes.add(Note.Kind.DROPPED, "Rows of the traffic file that hold no demand.", row.describe());
    }

    /** The fault of a row with a value beyond the last column. */
    ImportException tooWide(Row row, int width) {
        return ImportException.at(
                row.line(),
                "there are " + row.width() + " cells where " + width + " belong"
                        + (table.delimiter() == ','
                                ? ". A name or a number with a comma in it needs quotation marks"
                                : ""));
    }
}

package org.erlux.importer.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.erlux.importer.ColumnRole;
import org.erlux.importer.ImportException;

/**
 * The rows of a text file or a sheet.
 *
 * @param delimiter what parts the cells of a text file; a tab for a sheet
 */
public record Table(List<Row> rows, char delimiter) {
    /** How many rows are looked at to tell what a table is. */
    public static final int SAMPLE = 100;

    /** The table without the empty columns at its left. */
    public Table withoutMargin() {
        int margin = rows.stream()
                .filter(row -> row.filled().count() > 1)
                .mapToInt(Row::indent)
                .min()
                .orElse(0);
        if (margin == 0) {
            return this;
        }
        return new Table(
                rows.stream()
                        .map(row ->
                                new Row(row.line(), row.cells().subList(Math.min(margin, row.indent()), row.width())))
                        .toList(),
                delimiter);
    }

    /** The first rows. */
    public List<Row> sample() {
        return rows.subList(0, Math.min(rows.size(), SAMPLE));
    }

    /** How many cells of the first rows pass a test. */
    public long count(Predicate<Row.Cell> test) {
        return sample().stream().flatMap(Row::filled).filter(test).count();
    }

    /** Whether one of the first rows has the heading of a role among others. */
    public boolean hasHeading(ColumnRole role) {
        return sample().stream()
                .filter(row -> row.filled().count() > 2)
                .flatMap(Row::filled)
                .anyMatch(cell -> Headings.plainly(cell.text()).equals(Optional.of(role)));
    }

    /** The fault of a row with a value beyond the last column. */
    public ImportException tooWide(Row row, int width) {
        return ImportException.at(
                row.line(),
                "there are " + row.width() + " cells where " + width + " belong"
                        + (delimiter == ',' ? ". A name or a number with a comma in it needs quotation marks" : "")
                        + (delimiter == ' ' ? ". A name with a space in it needs quotation marks" : ""));
    }
}

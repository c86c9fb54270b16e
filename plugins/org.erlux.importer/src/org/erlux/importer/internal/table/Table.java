package org.erlux.importer.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.erlux.importer.ColumnRole;
import org.erlux.importer.ImportException;
import org.erlux.importer.internal.file.Units;

/**
 * The rows of a text file or a sheet.
 *
 * @param delimiter what parts the cells of a text file; a tab for a sheet
 */
public record Table(List<Row> rows, char delimiter) {
    /** How many rows are looked at to tell what a table is. */
    public static final int SAMPLE = 100;

    /** The table without the empty columns at its left, and with a row of units made part of the header above it. */
    public Table tidied() {
        return withoutMargin().withUnitsInHeader();
    }

    private Table withUnitsInHeader() {
        for (int index = 1; index < sample().size(); index++) {
            Row header = rows.get(index - 1);
            Row units = rows.get(index);
            if (units.cell(0).isBlank()
                    && units.width() <= header.width()
                    && units.filled().anyMatch(cell -> !cell.isBlank())
                    && units.filled().allMatch(cell -> cell.isBlank() || Units.isUnit(cell.text()))
                    && header.filled().noneMatch(Row.Cell::looksLikeNumber)) {
                List<Row> joined = new ArrayList<>(rows);
                joined.remove(index);
                joined.set(index - 1, withUnits(header, units));
                return new Table(joined, delimiter);
            }
        }
        return this;
    }

    private static Row withUnits(Row header, Row units) {
        return new Row(
                header.line(),
                IntStream.range(0, header.width())
                        .mapToObj(column -> units.cell(column).isBlank()
                                ? header.cell(column)
                                : Row.Cell.of(header.text(column) + " (" + units.text(column) + ")"))
                        .toList());
    }

    private Table withoutMargin() {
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

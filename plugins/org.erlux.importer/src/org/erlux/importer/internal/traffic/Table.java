package org.erlux.importer.internal.traffic;

import java.util.List;
import java.util.function.Predicate;

/**
 * The rows of a text file or a sheet.
 *
 * @param delimiter what parts the cells of a text file; a tab for a sheet
 */
record Table(List<Row> rows, char delimiter) {
    /** How many rows are looked at to tell what a table is. */
    static final int SAMPLE = 100;

    /** The table without the empty columns at its left. */
    Table withoutMargin() {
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

    /** How many cells of the first rows pass a test. */
    long count(Predicate<Row.Cell> test) {
        return rows.stream().limit(SAMPLE).flatMap(Row::filled).filter(test).count();
    }
}

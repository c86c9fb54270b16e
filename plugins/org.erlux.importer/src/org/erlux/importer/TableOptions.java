package org.erlux.importer;

import java.util.Optional;

/**
 * What the user says of a table, where its content leaves doubt.
 *
 * @param sheet the sheet of a workbook; empty for the first that fits
 * @param decimalMark empty to tell from the numbers
 */
public record TableOptions(Optional<String> sheet, Optional<DecimalMark> decimalMark, Columns columns) {
    /** For a table that needs no explaining. */
    public static final TableOptions NONE = new TableOptions(Optional.empty(), Optional.empty(), Columns.BY_HEADINGS);

    public TableOptions withColumns(Columns other) {
        return new TableOptions(sheet, decimalMark, other);
    }
}

package org.erlux.importer;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A file of demands: CSV, XLSX, or a network file of which only the demands are taken.
 *
 * @param sheet the sheet of a workbook; empty for the first that names a switch
 * @param decimalMark empty to tell from the numbers
 */
public record TrafficFile(Path path, Optional<String> sheet, Optional<DecimalMark> decimalMark) {
    /** A file that needs no explaining. */
    public static TrafficFile of(Path path) {
        return new TrafficFile(path, Optional.empty(), Optional.empty());
    }
}

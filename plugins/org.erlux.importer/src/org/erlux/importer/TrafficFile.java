package org.erlux.importer;

import java.nio.file.Path;

/** A file of demands: CSV, a workbook, or a network file of which only the demands are taken. */
public record TrafficFile(Path path, TableOptions table) implements TrafficSource {
    /** A file that needs no explaining. */
    public static TrafficFile of(Path path) {
        return new TrafficFile(path, TableOptions.NONE);
    }
}

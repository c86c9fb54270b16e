package org.erlux.importer;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the user says of a table's columns. A role that is left out goes by the headings.
 *
 * @param stated for each role a heading, the column's number from 1, or {@link #NONE}
 */
public record Columns(Map<ColumnRole, String> stated) {
    /** Says that no column has a role. */
    public static final String NONE = "none";

    public static final Columns BY_HEADINGS = new Columns(Map.of());

    public Columns {
        stated = Collections.unmodifiableMap(new TreeMap<>(stated));
    }

    public boolean isEmpty() {
        return stated.isEmpty();
    }
}

package org.erlux.importer;

import java.util.Locale;

/** What a column of a list of demands or of links holds. */
public enum ColumnRole {
    SOURCE,
    DESTINATION,
    LOAD,
    CLASS,
    ID,
    LENGTH,
    FIBRES;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}

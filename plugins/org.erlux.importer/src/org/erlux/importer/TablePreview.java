package org.erlux.importer;

import java.util.List;
import java.util.Map;

/**
 * The top of a list, and what its columns were taken for, so that the user can say otherwise in {@link Columns}.
 *
 * @param headings one for each column; empty text where there is none
 * @param rows the first few below the headings, each with a cell for every column
 * @param roles the column of each role that has one, from 0
 */
public record TablePreview(
        TablePreview.Kind kind, List<String> headings, List<List<String>> rows, Map<ColumnRole, Integer> roles) {
    /** What each row is. */
    public enum Kind {
        LINKS(ColumnRole.SOURCE, ColumnRole.DESTINATION, ColumnRole.LENGTH, ColumnRole.FIBRES),
        DEMANDS(ColumnRole.SOURCE, ColumnRole.DESTINATION, ColumnRole.LOAD, ColumnRole.CLASS, ColumnRole.ID);

        private final List<ColumnRole> roles;

        Kind(ColumnRole... roles) {
            this.roles = List.of(roles);
        }

        /** The roles that a column of such a list can have. */
        public List<ColumnRole> roles() {
            return roles;
        }
    }
}

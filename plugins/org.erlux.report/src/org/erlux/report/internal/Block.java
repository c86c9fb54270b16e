package org.erlux.report.internal;

import java.util.List;
import org.erlux.report.table.Table;

/** One thing on a page. */
sealed interface Block {

    /** A paragraph. */
    record Text(String text) implements Block {}

    /** The summary's counts, side by side. */
    record Counts(List<Summary.Count> counts) implements Block {}

    /** A table under its title, which may be empty. */
    record Rows(Table table) implements Block {}

    /** A drawing between its title and its notes. */
    record Illustration(String title, Drawing drawing, List<String> notes) implements Block {}
}

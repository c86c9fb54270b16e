package org.erlux.edit;

import org.erlux.edit.label.Icons;

/** Something on the palette that creates or connects. */
public sealed interface Tool permits CreationTool, ConnectionTool {
    String label();

    /** What the tool does and where to use it, in a line. */
    String hint();

    /** The name of its icon, for {@link Icons#named}. */
    String icon();
}

package org.erlux.edit;

import org.erlux.edit.label.Icons;
import org.erlux.model.Network;

/** Something on the palette that creates or connects. */
public sealed interface Tool permits CreationTool, ConnectionTool {
    String label();

    /** What it is called in a model, whose switching may have other words. */
    default String labelIn(Network network) {
        return label();
    }

    /** Whether what it makes is of use under a model's switching. */
    default boolean appliesTo(Network network) {
        return true;
    }

    /** What the tool does and where to use it, in a line. */
    String hint();

    /** The name of its icon, for {@link Icons#named}. */
    String icon();
}

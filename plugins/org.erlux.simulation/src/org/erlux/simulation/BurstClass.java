package org.erlux.simulation;

import org.erlux.simulation.internal.Require;

/**
 * A class of bursts. Classes are listed highest priority first, and referred to by their index.
 *
 * @param offset how long before its burst a control packet reserves a channel at a {@link Contention#OFFSET} port
 */
public record BurstClass(LengthLaw length, double offset) {

    public BurstClass {
        Require.notNegative("The offset time", offset);
    }

    /** A class with no offset. */
    public BurstClass(LengthLaw length) {
        this(length, 0);
    }
}

package org.erlux.importer;

import org.erlux.model.text.Numbers;

/** How the demands of an import get their loads. */
public sealed interface LoadRule {
    /** The values in the file are erlangs. */
    record AsGiven() implements LoadRule {}

    /** Each unit of the values in the file is so many erlangs. */
    record PerUnit(double erlangs) implements LoadRule {
        public PerUnit {
            requirePositive(erlangs, "The erlangs per unit");
        }
    }

    /** Each ordered pair of switches offers so many erlangs, in place of any demands in the file. */
    record Uniform(double erlangs) implements LoadRule {
        public Uniform {
            requirePositive(erlangs, "The uniform load");
        }
    }

    /** The file's demands, or else all pairs, are scaled so that the busiest link is offered this much a channel. */
    record PeakChannelLoad(double erlangs) implements LoadRule {
        public PeakChannelLoad {
            requirePositive(erlangs, "The peak channel load");
        }
    }

    private static void requirePositive(double value, String what) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new ImportException(what + " must be above 0, not " + Numbers.exact(value) + ".");
        }
    }
}

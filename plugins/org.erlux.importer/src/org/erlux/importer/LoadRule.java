package org.erlux.importer;

import org.erlux.model.text.Numbers;

/** How the demands of an import or a {@link TrafficPlan} get their loads. */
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

    /** The file's demands, or else all pairs, are scaled to add up to so many erlangs. */
    record Total(double erlangs) implements LoadRule {
        public Total {
            requirePositive(erlangs, "The total load");
        }
    }

    /** Whether the rule alone says how much traffic there is, so that all pairs can stand in for missing demands. */
    default boolean setsLevel() {
        return !(this instanceof AsGiven || this instanceof PerUnit);
    }

    private static void requirePositive(double value, String what) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new ImportException(what + " must be above 0, not " + Numbers.exact(value) + ".");
        }
    }
}

package org.erlux.importer;

import java.util.Optional;

/**
 * How demands go into a model that exists.
 *
 * @param bothWays whether each demand of a table also runs from its destination to its source
 * @param add whether the model's demands stay; if not, they are replaced
 * @param trafficClass the name of the class of demands that name none; empty for the model's first
 */
public record TrafficOptions(LoadRule loads, boolean bothWays, boolean add, Optional<String> trafficClass) {
    /** Replaces the model's demands. */
    public static TrafficOptions of(LoadRule loads) {
        return new TrafficOptions(loads, false, false, Optional.empty());
    }

    public TrafficOptions adding() {
        return new TrafficOptions(loads, bothWays, true, trafficClass);
    }

    public TrafficOptions withClass(String name) {
        return new TrafficOptions(loads, bothWays, add, Optional.of(name));
    }
}

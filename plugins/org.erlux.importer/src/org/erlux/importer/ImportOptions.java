package org.erlux.importer;

import java.util.Optional;

/**
 * How to make a model of a topology file.
 *
 * @param traffic demands to take in place of those in the topology file
 * @param bothWays whether each demand also runs from its destination to its source
 */
public record ImportOptions(
        TopologyOptions topology, Optional<TrafficFile> traffic, LoadRule loads, boolean bothWays, Design design) {
    /** The file as it stands. */
    public static final ImportOptions DEFAULT =
            new ImportOptions(TopologyOptions.NONE, Optional.empty(), new LoadRule.AsGiven(), false, Design.DEFAULT);

    public ImportOptions {
        if (traffic.isPresent() && loads instanceof LoadRule.Uniform) {
            throw new ImportException("A uniform load would replace the traffic file's demands. Give one of the two.");
        }
    }

    public ImportOptions withTopology(TopologyOptions other) {
        return new ImportOptions(other, traffic, loads, bothWays, design);
    }

    public ImportOptions withTraffic(TrafficFile file) {
        return new ImportOptions(topology, Optional.of(file), loads, bothWays, design);
    }

    public ImportOptions withLoads(LoadRule other) {
        return new ImportOptions(topology, traffic, other, bothWays, design);
    }

    public ImportOptions withDesign(Design other) {
        return new ImportOptions(topology, traffic, loads, bothWays, other);
    }

    public ImportOptions withBothWays() {
        return new ImportOptions(topology, traffic, loads, true, design);
    }
}

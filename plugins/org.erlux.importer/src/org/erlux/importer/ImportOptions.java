package org.erlux.importer;

import java.util.Optional;

/**
 * How to make a model of a topology file.
 *
 * @param layer the layer of a Net2Plan file; empty for its default one
 * @param traffic demands to take in place of those in the topology file
 * @param bothWays whether each demand also runs from its destination to its source
 */
public record ImportOptions(
        Optional<String> layer, Optional<TrafficFile> traffic, LoadRule loads, boolean bothWays, Design design) {
    /** The file as it stands. */
    public static final ImportOptions DEFAULT =
            new ImportOptions(Optional.empty(), Optional.empty(), new LoadRule.AsGiven(), false, Design.DEFAULT);

    public ImportOptions {
        if (traffic.isPresent() && loads instanceof LoadRule.Uniform) {
            throw new ImportException("A uniform load would replace the traffic file's demands. Give one of the two.");
        }
    }

    public ImportOptions withLayer(String name) {
        return new ImportOptions(Optional.of(name), traffic, loads, bothWays, design);
    }

    public ImportOptions withTraffic(TrafficFile file) {
        return new ImportOptions(layer, Optional.of(file), loads, bothWays, design);
    }

    public ImportOptions withLoads(LoadRule other) {
        return new ImportOptions(layer, traffic, other, bothWays, design);
    }

    public ImportOptions withBothWays() {
        return new ImportOptions(layer, traffic, loads, true, design);
    }
}

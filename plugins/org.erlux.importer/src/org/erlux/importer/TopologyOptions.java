package org.erlux.importer;

import java.util.Optional;

/**
 * How to read a topology file.
 *
 * @param layer the layer of a Net2Plan file; empty for its default one
 * @param lengthAttribute the attribute or column that holds the lengths; empty for the usual names
 * @param undirected whether every link runs both ways, whatever the file says
 * @param table for an edge list
 */
public record TopologyOptions(
        Optional<String> layer, Optional<String> lengthAttribute, boolean undirected, TableOptions table) {
    /** The file as it stands. */
    public static final TopologyOptions NONE =
            new TopologyOptions(Optional.empty(), Optional.empty(), false, TableOptions.NONE);
}

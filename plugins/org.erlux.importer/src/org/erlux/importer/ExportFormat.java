package org.erlux.importer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.erlux.importer.internal.export.DemandsWriter;
import org.erlux.importer.internal.export.ExportedGraph;
import org.erlux.importer.internal.export.GraphMlWriter;
import org.erlux.importer.internal.export.NodeLinkWriter;
import org.erlux.model.Network;
import org.erlux.model.text.Names;

/** What a part of a model can be written as. The importer reads each of them again. */
public enum ExportFormat {
    /** The topology as GraphML. */
    GRAPHML,
    /** The topology as node-link JSON. */
    JSON,
    /** The demands as a list. */
    CSV;

    /** The format that a file's extension names. */
    public static Optional<ExportFormat> of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension()))
                .findFirst();
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The content of the file, to be saved as UTF-8.
     *
     * @throws IOException if the model lacks what is to be written, with a message for the user
     */
    public String text(Network network) throws IOException {
        return switch (this) {
            case GRAPHML -> GraphMlWriter.write(ExportedGraph.of(network));
            case JSON -> NodeLinkWriter.write(ExportedGraph.of(network));
            case CSV -> DemandsWriter.write(network);
        };
    }

    /** What the file holds: "14 switches and 42 one-way links". */
    public String summary(Network network) {
        return this == CSV
                ? Names.count(network.getDemands().size(), "demand")
                : Names.count(network.getSwitches().size(), "switch") + " and "
                        + Names.count(network.getLinks().size(), "one-way link");
    }
}

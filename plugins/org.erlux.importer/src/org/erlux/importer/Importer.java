package org.erlux.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.erlux.importer.internal.file.InputFile;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.model.ModelBuilder;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.importer.internal.topology.Topology;
import org.erlux.importer.internal.topology.TopologyFormats;
import org.erlux.importer.internal.traffic.TrafficReader;
import org.erlux.model.Network;
import org.erlux.model.text.Names;

/** Makes models of SNDlib, GML, GraphML and Net2Plan files, which it tells apart by their content. */
public final class Importer {
    private Importer() {}

    /**
     * Reads a topology and its traffic. Equal files and options give equal models, in every locale.
     *
     * @throws ImportException if a file is unreadable, ambiguous or past a limit
     */
    public static Imported read(Path file, ImportOptions options) {
        Notes notes = new Notes();
        Topology topology = blaming(file, () -> TopologyFormats.read(InputFile.read(file), options.layer(), notes));
        SwitchNames names = new SwitchNames(topology.nodes(), notes);
        List<Flow> flows = options.traffic()
                .map(traffic -> blaming(traffic.path(), () -> TrafficReader.read(traffic, names, notes)))
                .orElse(topology.flows());
        if (!topology.flows().isEmpty()
                && (options.traffic().isPresent() || options.loads() instanceof LoadRule.Uniform)) {
            notes.add(
                    Note.Kind.DROPPED,
                    "The topology file's " + Names.count(topology.flows().size(), "demand") + ", in favour of the "
                            + (options.traffic().isPresent() ? "traffic file." : "uniform load."));
        }
        String stem = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
        Network network = blaming(file, () -> new ModelBuilder(topology, names, options, notes).build(stem, flows));
        return new Imported(network, topology.format(), topology.layers(), notes.list());
    }

    /** The readers say what is wrong; this says in which file. */
    private static <T> T blaming(Path file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ImportException fault) {
            throw new ImportException("Cannot import " + file + ": " + fault.getMessage() + ".", fault);
        } catch (OutOfMemoryError full) {
            throw new ImportException(
                    "Cannot import " + file + ": Java ran out of memory. Give it more with ERLUX_JAVA_OPTIONS=-Xmx…");
        }
    }
}

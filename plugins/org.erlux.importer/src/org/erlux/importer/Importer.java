package org.erlux.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.erlux.importer.internal.file.InputFile;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.model.ModelBuilder;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.importer.internal.topology.Topology;
import org.erlux.importer.internal.topology.TopologyFormats;
import org.erlux.importer.internal.traffic.TrafficReader;
import org.erlux.model.Modulation;
import org.erlux.model.Network;
import org.erlux.model.text.Names;

/** Makes models of topology files, whose formats it tells apart by their content. */
public final class Importer {
    private Importer() {}

    /**
     * Reads a topology and its traffic. Equal files and options give equal models, in every locale.
     *
     * @throws ImportException if a file is unreadable, ambiguous or past a limit
     */
    public static Imported read(Path file, ImportOptions options) {
        return read(file, options, table -> {});
    }

    /** As above, and tells of each list's columns as they become known, even if it is then refused. */
    public static Imported read(Path file, ImportOptions options, Consumer<TablePreview> tables) {
        Notes notes = new Notes(tables);
        Topology topology = blaming(file, () -> TopologyFormats.read(InputFile.read(file), options.topology(), notes));
        SwitchNames names = new SwitchNames(topology.nodes(), topology.ordered(), notes);
        List<Flow> flows = options.traffic()
                .map(traffic -> blaming(
                        traffic.path(),
                        () -> TrafficReader.read(
                                InputFile.read(traffic.path()), traffic.table(), options.loads(), names, notes)))
                .orElse(topology.flows());
        if (!topology.flows().isEmpty()
                && (options.traffic().isPresent() || options.loads() instanceof LoadRule.Uniform)) {
            notes.add(
                    Note.Kind.DROPPED,
                    "The topology file's " + Names.count(topology.flows().size(), "demand") + ", in favour of the "
                            + (options.traffic().isPresent() ? "traffic file." : "uniform load."));
        }
        List<Modulation> modulations = options.design()
                .circuits()
                .flatMap(CircuitDesign::modulations)
                .map(table ->
                        ModulationTable.read(table, options.topology().table().decimalMark(), notes))
                .orElse(List.of());
        String stem = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
        Network network =
                blaming(file, () -> new ModelBuilder(topology, names, options, notes).build(stem, flows, modulations));
        return new Imported(network, topology.format(), topology.layers(), notes.list());
    }

    private static <T> T blaming(Path file, Supplier<T> reading) {
        return ImportException.explaining("import " + file, reading);
    }
}

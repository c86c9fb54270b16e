package org.erlux.importer.internal.export;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;

/** Writes the demands as CSV, in which loads keep every digit and no name can pass for a formula. */
public final class DemandsWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private DemandsWriter() {}

    public static String write(Network network) throws IOException {
        if (network.getDemands().isEmpty()) {
            throw new IOException("The model has no demands to export.");
        }
        SwitchNames names = SwitchNames.of(network);
        Map<Object, Integer> index = ExportedGraph.indices(network);
        StringBuilder text = new StringBuilder();
        FORMAT.printRecord(text, "source", "destination", "load", "class", "id");
        // An import takes the order of priority from the order in which the classes first appear.
        List<Demand> byClass = network.getDemands().stream()
                .sorted(Comparator.comparingInt(demand -> network.getClasses().indexOf(demand.getTrafficClass())))
                .toList();
        for (Demand demand : byClass) {
            if (demand.getSource() == null || demand.getDestination() == null || demand.getTrafficClass() == null) {
                throw new IOException("The demand " + Names.of(demand) + " lacks an end or a class. Fix it first.");
            }
            FORMAT.printRecord(
                    text,
                    cell(names.get(index.get(demand.getSource()))),
                    cell(names.get(index.get(demand.getDestination()))),
                    Numbers.exact(demand.getLoad()),
                    cell(Names.of(demand.getTrafficClass())),
                    cell(Names.of(demand)));
        }
        return text.toString();
    }

    private static String cell(String name) {
        return Names.inert(Words.tidy(name));
    }
}

package org.erlux.importer.internal.traffic;

import java.util.List;
import java.util.Optional;
import org.erlux.importer.DecimalMark;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.TrafficFile;
import org.erlux.importer.internal.file.InputFile;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.importer.internal.topology.Topology;
import org.erlux.importer.internal.topology.TopologyFormats;

/** Reads the demands of a traffic file, whatever kind of file it is. */
public final class TrafficReader {
    private TrafficReader() {}

    /** The demands between the switches of a topology. */
    public static List<Flow> read(TrafficFile file, SwitchNames names, Notes notes) {
        InputFile input = InputFile.read(file.path());
        List<Flow> flows;
        if (input.isZip()) {
            flows = fromTable(XlsxReader.read(file, names, notes), file, names, notes);
        } else if (file.sheet().isPresent()) {
            throw new ImportException("it has no sheets to choose from, as only workbooks do");
        } else {
            String text = input.text(notes);
            flows = TopologyFormats.recognises(text)
                    ? fromNetwork(TopologyFormats.read(text, Optional.empty(), notes), names, notes)
                    : fromTable(CsvReader.read(text, names), file, names, notes);
        }
        if (flows.isEmpty()) {
            throw new ImportException("it has no demands");
        }
        return flows;
    }

    private static List<Flow> fromTable(Table table, TrafficFile file, SwitchNames names, Notes notes) {
        return new Layouts(new TableContext(
                        table.withoutMargin(), file.decimalMark().map(DecimalMark::symbol), names, notes))
                .read();
    }

    /** Net2Plan's matrices have nodes with placeholder names, which stand for a topology's nodes in their order. */
    private static List<Flow> fromNetwork(Topology other, SwitchNames names, Notes notes) {
        List<Topology.Node> nodes = other.nodes();
        if (nodes.size() == names.size() && nodes.stream().noneMatch(node -> names.isName(node.label()))) {
            notes.add(
                    Note.Kind.ASSUMED,
                    "The traffic file's nodes are the topology's in the same order, since no name is in both.");
            return other.flows();
        }
        return other.flows().stream()
                .map(flow -> new Flow(
                        flow.id(),
                        names.find(nodes.get(flow.source()).label(), flow.line(), notes),
                        names.find(nodes.get(flow.destination()).label(), flow.line(), notes),
                        flow.value(),
                        flow.trafficClass(),
                        flow.line()))
                .toList();
    }
}

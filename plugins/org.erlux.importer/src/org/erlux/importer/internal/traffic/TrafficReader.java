package org.erlux.importer.internal.traffic;

import java.util.List;
import java.util.function.Function;
import org.erlux.importer.ColumnRole;
import org.erlux.importer.ImportException;
import org.erlux.importer.LoadRule;
import org.erlux.importer.Note;
import org.erlux.importer.TableOptions;
import org.erlux.importer.TopologyOptions;
import org.erlux.importer.internal.file.InputFile;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.table.DelimitedText;
import org.erlux.importer.internal.table.Headings;
import org.erlux.importer.internal.table.Table;
import org.erlux.importer.internal.table.Workbook;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.importer.internal.topology.Topology;
import org.erlux.importer.internal.topology.TopologyFormats;

/** Reads the demands of a traffic file, whatever kind of file it is. */
public final class TrafficReader {
    private TrafficReader() {}

    /** The demands between the switches of a topology, in erlangs or else in the file's own unit. */
    public static List<Flow> read(
            InputFile input, TableOptions options, LoadRule loads, SwitchNames names, Notes notes) {
        Function<Table, List<Flow>> fromTable =
                table -> new Layouts(new TableContext(table.tidied(), options, loads, names, notes)).read();
        List<Flow> flows = Workbook.of(input, options.sheet())
                .map(workbook -> fromTable.apply(workbook.best((name, table) -> promise(table, names), notes)))
                .orElseGet(() -> input.read(names.all(), notes, text -> {
                    if (!TopologyFormats.recognises(text)) {
                        return fromTable.apply(DelimitedText.read(text, sample -> likeliestDelimiter(sample, names)));
                    }
                    if (!options.columns().isEmpty()) {
                        throw new ImportException("it has no columns to choose from, as only tables do");
                    }
                    return fromNetwork(TopologyFormats.read(text, TopologyOptions.NONE, notes), names, notes);
                }));
        if (flows.isEmpty()) {
            throw new ImportException("it has no demands");
        }
        return flows;
    }

    /** The one under which the most cells make sense as switches, loads and headings. */
    private static char likeliestDelimiter(Function<Character, Table> sample, SwitchNames names) {
        char best = ',';
        long mostSense = 0;
        double itsShare = 0;
        for (char delimiter : "\t;,| ".toCharArray()) {
            Table table = sample.apply(delimiter);
            long sense = table.count(cell -> cell.looksLikeNumber()
                    || names.knows(cell.text())
                    || Headings.plainly(cell.text()).isPresent());
            double share = (double) sense
                    / Math.max(1, table.count(cell -> !cell.text().isEmpty()));
            // Spaces find switches within any text, such as a route or a remark, but leave more words that are none.
            if (sense > mostSense && (delimiter != ' ' || share >= itsShare)) {
                itsShare = share;
                mostSense = sense;
                best = delimiter;
            }
        }
        return best;
    }

    /** Ranks a sheet: best one with a row of two switches, then one with any row of three cells, then any other. */
    private static int promise(Table table, SwitchNames names) {
        if (table.hasHeading(ColumnRole.LENGTH) && !table.hasHeading(ColumnRole.LOAD)) {
            return 0;
        }
        if (table.sample().stream()
                .anyMatch(row ->
                        row.filled().filter(cell -> names.isName(cell.text())).count() > 1)) {
            return 2;
        }
        return table.sample().stream().anyMatch(row -> row.filled().count() > 2) ? 1 : 0;
    }

    /** Net2Plan's matrices have nodes with placeholder names, which stand for a topology's nodes in their order. */
    private static List<Flow> fromNetwork(Topology other, SwitchNames names, Notes notes) {
        List<Topology.Node> nodes = other.nodes();
        if (nodes.size() == names.size() && nodes.stream().noneMatch(node -> names.isName(node.labelOrId()))) {
            notes.add(
                    Note.Kind.ASSUMED,
                    "The traffic file's nodes are the topology's in the same order, since no name is in both.");
            return other.flows();
        }
        SwitchNames.Lookup switches = names.lookup(nodes.stream().map(Topology.Node::labelOrId), notes);
        return other.flows().stream()
                .map(flow -> flow.between(
                        switches.find(nodes.get(flow.source()).labelOrId(), flow.line()),
                        switches.find(nodes.get(flow.destination()).labelOrId(), flow.line())))
                .toList();
    }
}

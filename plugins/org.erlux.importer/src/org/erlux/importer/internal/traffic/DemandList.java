package org.erlux.importer.internal.traffic;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;

/** Reads a table with a demand in each row. */
final class DemandList {
    private static final int ABSENT = -1;

    private final TableContext context;
    private final Map<Column, Integer> columns;
    private final Optional<Row> header;

    private DemandList(TableContext context, Map<Column, Integer> columns, Optional<Row> header) {
        this.context = context;
        this.columns = columns;
        this.header = header;
    }

    /** Whether a row has the headings of a source and a destination. */
    static boolean isHeader(Row row, SwitchNames names) {
        return row.width() > 2
                && row.filled()
                        .filter(cell -> !names.isName(cell.text()))
                        .flatMap(cell -> Column.named(cell.text()).stream())
                        .toList()
                        .containsAll(List.of(Column.SOURCE, Column.DESTINATION));
    }

    static DemandList byPosition(TableContext context) {
        return new DemandList(
                context,
                Map.of(Column.SOURCE, 0, Column.DESTINATION, 1, Column.LOAD, 2, Column.CLASS, 3),
                Optional.empty());
    }

    static DemandList underHeader(Row header, TableContext context) {
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        List<Integer> others = new ArrayList<>();
        for (int index = 0; index < header.width(); index++) {
            Optional<Column> column = Column.named(header.text(index));
            Integer earlier = column.isPresent() ? columns.putIfAbsent(column.get(), index) : null;
            if (earlier != null) {
                throw ImportException.at(
                        header.line(),
                        "both " + Words.quote(header.text(earlier)) + " and " + Words.quote(header.text(index))
                                + " could be the " + column.get().label() + ". Rename or remove one");
            }
            if (column.isEmpty() && !header.cell(index).isEmpty()) {
                others.add(index);
            }
        }
        if (!columns.containsKey(Column.LOAD)) {
            if (others.size() != 1) {
                throw ImportException.at(
                        header.line(), "no column is headed “load”. Give that heading to the one that is");
            }
            columns.put(Column.LOAD, others.remove(0));
            context.notes()
                    .add(
                            Note.Kind.ASSUMED,
                            "The column " + Words.quote(header.text(columns.get(Column.LOAD))) + " is the load.");
        }
        others.forEach(index ->
                context.notes().add(Note.Kind.DROPPED, "Other columns of the traffic file.", header.text(index)));
        return new DemandList(context, columns, Optional.of(header));
    }

    List<Flow> read(List<Row> body) {
        Limits.checkNetwork(0, 0, body.size());
        LoadReader loads = context.loads(body.stream().map(row -> row.cell(index(Column.LOAD))));
        List<Flow> flows = new ArrayList<>();
        for (Row row : body) {
            if (header.filter(top -> top.cells().equals(row.cells())).isPresent()) {
                context.skip(row);
                continue;
            }
            check(row);
            Row.Cell load = row.cell(index(Column.LOAD));
            flows.add(new Flow(
                    row.text(index(Column.ID)),
                    context.findSwitch(row, index(Column.SOURCE)),
                    context.findSwitch(row, index(Column.DESTINATION)),
                    LoadReader.isNoTraffic(load) ? 0 : loads.read(load, row.line()),
                    row.text(index(Column.CLASS)),
                    row.line()));
        }
        return flows;
    }

    private void check(Row row) {
        int width = header.map(Row::width).orElse(columns.size());
        if (row.width() > width) {
            throw context.tooWide(row, width);
        }
        for (Column needed : List.of(Column.SOURCE, Column.DESTINATION, Column.LOAD)) {
            if (row.cell(index(needed)).isEmpty()) {
                throw ImportException.at(
                        row.line(), "the demand " + Words.quote(row.text(row.indent())) + " has no " + needed.label());
            }
        }
        if (header.isEmpty()
                && context.table().delimiter() == ','
                && (row.text(2) + " " + row.text(3)).matches("\\d++ \\d++")) {
            throw ImportException.at(
                    row.line(),
                    Words.quote(row.text(2) + "," + row.text(3))
                            + " could be a load with a decimal comma, or a load and"
                            + " a class. Add a header, or put the load in quotation marks");
        }
    }

    private int index(Column column) {
        return columns.getOrDefault(column, ABSENT);
    }
}

package org.erlux.importer.internal.traffic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.importer.ColumnRole;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.TablePreview;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Units;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.table.ColumnMap;
import org.erlux.importer.internal.table.Headings;
import org.erlux.importer.internal.table.NumberReader;
import org.erlux.importer.internal.table.Row;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;

/** Reads a table with a demand in each row. */
final class DemandList {
    private static final List<ColumnRole> NEEDED = List.of(ColumnRole.SOURCE, ColumnRole.DESTINATION, ColumnRole.LOAD);

    private final TableContext context;
    private final Optional<Row> header;
    private final List<Row> body = new ArrayList<>();
    private final ColumnMap columns;

    DemandList(TableContext context, Optional<Row> header, List<Row> rows) {
        Limits.checkNetwork(0, 0, rows.size());
        this.context = context;
        this.header = header;
        for (Row row : rows) {
            if (header.filter(top -> top.cells().equals(row.cells())).isPresent()) {
                context.skip(row);
            } else {
                body.add(row);
            }
        }
        columns = new ColumnMap(
                TablePreview.Kind.DEMANDS, header, body, context.options().columns(), context.notes());
    }

    List<Flow> read(List<Row> titles) {
        if (header.isPresent()) {
            guessUnknownHeadings();
        } else {
            takeInOrder();
        }
        NEEDED.forEach(columns::require);
        body.forEach(this::check);
        columns.others().stream().filter(column -> column != columns.units()).forEach(this::noteDropped);
        SwitchNames.Lookup switches = context.lookup(body.stream()
                .flatMap(row ->
                        Stream.of(columns.text(row, ColumnRole.SOURCE), columns.text(row, ColumnRole.DESTINATION))));
        NumberReader loads = context.loads(body.stream().map(row -> columns.cell(row, ColumnRole.LOAD)));
        List<Flow> flows = new ArrayList<>();
        for (Row row : body) {
            Row.Cell load = columns.cell(row, ColumnRole.LOAD);
            flows.add(new Flow(
                    columns.text(row, ColumnRole.ID),
                    switches.find(columns.text(row, ColumnRole.SOURCE), row.line()),
                    switches.find(columns.text(row, ColumnRole.DESTINATION), row.line()),
                    load.isBlank() ? 0 : loads.read(load, row.line()),
                    columns.text(row, ColumnRole.CLASS),
                    row.line()));
        }
        warnOfRepeats(flows);
        return inErlangs(flows, titles);
    }

    private void noteDropped(int column) {
        context.notes().add(Note.Kind.DROPPED, "Other columns of the traffic file.", columns.name(column));
        String heading = columns.heading(column);
        if (Headings.isDirection(heading)
                || Words.fold(heading).matches("(return|reverse|back)(ward)?([ _-]?(load|traffic|erl).*)?")) {
            context.notes()
                    .add(Note.Kind.WARNING, "This column is not read: each row is a demand one way only.", heading);
        }
    }

    /** A row's own unit, in a column of units, comes before that of the heading. */
    private List<Flow> inErlangs(List<Flow> flows, List<Row> titles) {
        int units = columns.units();
        Map<String, List<Integer>> rowsByUnit = IntStream.range(0, flows.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> body.get(row).text(units), LinkedHashMap::new, Collectors.toList()));
        List<Flow> converted = new ArrayList<>(flows);
        rowsByUnit.forEach((unit, rows) -> {
            String name = Units.isUnit(unit) ? "load" : columns.heading(columns.index(ColumnRole.LOAD));
            String heading = unit.isEmpty() ? name : name + " (" + unit + ")";
            Iterator<Flow> alike = context.inErlangs(
                            rows.stream().map(flows::get).toList(), heading, titles)
                    .iterator();
            rows.forEach(row -> converted.set(row, alike.next()));
        });
        return converted;
    }

    /** A role goes to a column of unknown heading only if no other could have it. */
    private void guessUnknownHeadings() {
        List<ColumnRole> ends = Stream.of(ColumnRole.SOURCE, ColumnRole.DESTINATION)
                .filter(role -> !columns.isSettled(role))
                .toList();
        // Whole loads may pass for the ids of nodes, so three columns are taken in order.
        List<Integer> withSwitches = columns.others().size() == ends.size() + 1
                        && !columns.isSettled(ColumnRole.LOAD)
                        && columns.holds(columns.others().get(ends.size()), Row.Cell::looksLikeNumber)
                ? columns.others().subList(0, ends.size())
                : columns.others().stream()
                        .filter(column -> columns.values(column)
                                .limit(1)
                                .anyMatch(cell -> context.names().knows(cell.text())))
                        .toList();
        if (withSwitches.size() == ends.size()) {
            IntStream.range(0, ends.size()).forEach(end -> columns.assume(ends.get(end), withSwitches.get(end)));
        }
        List<Integer> left = columns.others();
        if (left.size() == 1 && Headings.plainly(columns.heading(left.get(0))).isEmpty()) {
            columns.assume(ColumnRole.LOAD, left.get(0));
        }
    }

    private void takeInOrder() {
        IntStream.range(0, NEEDED.size()).forEach(column -> columns.assume(NEEDED.get(column), column));
        if (!context.options().columns().isEmpty()) {
            return;
        }
        int fourth = NEEDED.size();
        columns.assume(ColumnRole.CLASS, fourth);
        if (!columns.holds(fourth, Row.Cell::looksLikeNumber)) {
            return;
        }
        if (!columns.holds(fourth, cell -> Words.isWhole(cell.text()))) {
            throw columns.doubt("there is no header, and both the third and the fourth column could be the load");
        }
        context.notes()
                .add(
                        Note.Kind.WARNING,
                        "With no header, the third column is the load and the fourth the class. Check that"
                                + columns.option() + ".");
    }

    private void check(Row row) {
        boolean guessed = header.isEmpty() && context.options().columns().isEmpty();
        int width = header.map(Row::width).orElse(guessed ? NEEDED.size() + 1 : row.width());
        if (row.width() > width) {
            throw context.table().tooWide(row, width);
        }
        for (ColumnRole needed : NEEDED) {
            if (columns.cell(row, needed).isEmpty()) {
                throw ImportException.at(
                        row.line(), "the demand " + Words.quote(row.text(row.indent())) + " has no " + needed.label());
            }
        }
        if (guessed && context.table().delimiter() == ',' && (row.text(2) + " " + row.text(3)).matches("\\d++ \\d++")) {
            throw ImportException.at(
                    row.line(),
                    Words.quote(row.text(2) + "," + row.text(3))
                            + " could be a load with a decimal comma, or a load and"
                            + " a class. Add a header, or put the load in quotation marks");
        }
    }

    /** A pair that comes again is often the same traffic at another hour, which must not be added up unseen. */
    private void warnOfRepeats(List<Flow> flows) {
        List<Integer> others = columns.others();
        Map<Flow.Key, Row> first = new HashMap<>();
        for (int index = 0; index < flows.size(); index++) {
            Flow flow = flows.get(index);
            Row row = body.get(index);
            Row earlier = flow.value() == 0 ? null : first.putIfAbsent(flow.key(), row);
            if (earlier == null) {
                continue;
            }
            Optional<String> differing = others.stream()
                    .filter(column -> !earlier.text(column).equals(row.text(column)))
                    .findFirst()
                    .map(column -> " and differ in " + Words.quote(columns.name(column)));
            if (differing.isPresent() || flow.id().isEmpty()) {
                context.notes()
                        .add(
                                Note.Kind.WARNING,
                                "Rows that repeat a pair" + differing.orElse("") + " are all offered at once."
                                        + " If they are different hours or cases, keep one.",
                                context.names().get(flow.source()) + " → "
                                        + context.names().get(flow.destination()));
            }
        }
    }
}

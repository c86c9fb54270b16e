package org.erlux.importer.internal.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.importer.ColumnRole;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Units;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.table.Headings;
import org.erlux.importer.internal.table.NumberReader;
import org.erlux.importer.internal.table.Row;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;

/** Reads a table with a row for each source and a column for each destination. An empty cell or 0 is no demand. */
final class Matrix {
    private static final int NO_SWITCH = -1;

    private final TableContext context;
    private final SwitchNames names;

    Matrix(TableContext context) {
        this.context = context;
        this.names = context.names();
    }

    /** A matrix with names along its top and down one column, in any order. */
    List<Flow> readLabelled(Row top, List<Row> body) {
        if (hasNamesOnTopOnly(top, body, names)) {
            return readWithNamesOnTop(top, body);
        }
        Row header = withCorner(top, body);
        int labels = labelColumn(header, body).orElse(0);
        SwitchNames.Lookup switches = context.lookup(
                Stream.concat(header.texts().stream(), body.stream().map(row -> row.text(labels))));
        int[] destinations = new int[header.width() + (labels == header.width() ? 1 : 0)];
        Map<Integer, Row> firstWithLoad = new HashMap<>();
        for (Row row : body) {
            IntStream.range(0, row.width())
                    .filter(column -> !firstWithLoad.containsKey(column)
                            && row.cell(column).looksLikeNumber())
                    .forEach(column -> firstWithLoad.put(column, row));
        }
        Set<Integer> withColumn = new LinkedHashSet<>();
        Arrays.setAll(
                destinations,
                column ->
                        column == labels || isPassedOver(header, column, Optional.ofNullable(firstWithLoad.get(column)))
                                ? NO_SWITCH
                                : once(switches, withColumn, header, column, "column"));
        Set<Integer> withRow = new HashSet<>();
        int[] sources = new int[body.size()];
        for (int index = 0; index < sources.length; index++) {
            Row row = body.get(index);
            if (row.cell(labels).isEmpty()) {
                throw ImportException.at(row.line(), "the row has no name of a switch");
            }
            if (row.width() > destinations.length) {
                throw context.table().tooWide(row, destinations.length);
            }
            sources[index] = once(switches, withRow, row, labels, "row");
        }
        if (Units.namesLength(header.text(labels))) {
            throw ImportException.at(
                    header.line(),
                    "the corner says " + Words.quote(header.text(labels))
                            + ", so the matrix holds lengths. Give one of loads");
        }
        boolean transposed = hasSourcesOnTop(header.text(labels));
        withColumn.stream()
                .filter(node -> !withRow.contains(node))
                .forEach(node -> context.notes()
                        .add(
                                Note.Kind.WARNING,
                                "The matrix is not square: these switches have no row, and "
                                        + (transposed ? "receive" : "send") + " nothing.",
                                names.get(node)));
        return read(body, sources, destinations, transposed);
    }

    /** Whether there is a row of numbers for each name along the top, as pandas writes a matrix with no index. */
    static boolean hasNamesOnTopOnly(Row top, List<Row> body, SwitchNames names) {
        return body.size() == top.width()
                && top.texts().stream().distinct().filter(names::knows).count() == top.width()
                && body.stream()
                        .allMatch(row -> row.width() <= top.width()
                                && (row.cell(0).looksLikeNumber() || !names.knows(row.text(0))));
    }

    private List<Flow> readWithNamesOnTop(Row top, List<Row> body) {
        SwitchNames.Lookup switches = context.lookup(top.texts().stream());
        Set<Integer> seen = new HashSet<>();
        int[] order = IntStream.range(0, top.width())
                .map(column -> once(switches, seen, top, column, "column"))
                .toArray();
        context.notes()
                .add(Note.Kind.ASSUMED, "The matrix's rows have no names, so they are in the order of its columns.");
        return read(body, order, order, false);
    }

    /** A corner such as "To \\ From" names the rows and then the columns, unless its arrows say otherwise. */
    private boolean hasSourcesOnTop(String corner) {
        List<ColumnRole> ends = Stream.of(corner.split("\\P{L}++"))
                .flatMap(word -> Headings.plainly(word).stream())
                .filter(role -> role == ColumnRole.SOURCE || role == ColumnRole.DESTINATION)
                .distinct()
                .toList();
        if (ends.isEmpty()) {
            return false;
        }
        int down = corner.indexOf('↓');
        int across = corner.indexOf('→');
        boolean firstIsOnTop = across >= 0 && (ends.size() == 1 ? down < 0 : down > across);
        boolean transposed = (ends.get(0) == ColumnRole.SOURCE) == firstIsOnTop;
        if (transposed && ends.size() == 1 && down < 0 && across < 0) {
            context.notes()
                    .add(
                            Note.Kind.WARNING,
                            "The corner says " + Words.quote(corner) + ", but each row is read as a source."
                                    + " If it is a destination, write “To \\ From” there.");
            return false;
        }
        if (transposed) {
            context.notes()
                    .add(Note.Kind.ASSUMED, "The corner says " + Words.quote(corner) + ", so each column is a source.");
        }
        return transposed;
    }

    /** R writes the names of the columns with no corner before them. */
    private Row withCorner(Row header, List<Row> body) {
        if (!names.isName(header.text(0)) || labelColumn(header, body).isPresent()) {
            return header;
        }
        if (header.cell(1).looksLikeNumber() && !names.isName(header.text(1))) {
            throw ImportException.at(
                    header.line(), "the matrix has names at its left but none along its top. Add them");
        }
        return new Row(
                header.line(),
                Stream.concat(Stream.of(Row.Cell.EMPTY), header.cells().stream())
                        .toList());
    }

    /** The first column that has no switch at its head and one in its first row. */
    private OptionalInt labelColumn(Row header, List<Row> body) {
        return IntStream.rangeClosed(0, body.isEmpty() ? -1 : header.width())
                .filter(column -> !names.knows(header.text(column)))
                .filter(column -> column == 0
                        || !body.get(0).cell(column).looksLikeNumber()
                                && names.isName(body.get(0).text(column)))
                .findFirst();
    }

    /** A column of sums, or of remarks, is left out. One with loads in it must be headed by a switch. */
    private boolean isPassedOver(Row header, int column, Optional<Row> withLoad) {
        String label = header.text(column);
        if (names.knows(label)) {
            return false;
        }

        if (withLoad.isPresent() && label.isEmpty()) {
            throw ImportException.at(
                    withLoad.get().line(), Words.quote(withLoad.get().text(column)) + " is in a column with no name");
        }
        if (withLoad.isPresent() && !context.isTotal(label)) {
            return false;
        }
        context.notes()
                .add(
                        Note.Kind.DROPPED,
                        "Other columns of the traffic file.",
                        label.isEmpty() ? "column " + (column + 1) : label);
        return true;
    }

    /** A matrix of numbers alone, with as many rows and columns as there are switches. */
    List<Flow> readBare(List<Row> body) {
        context.notes()
                .add(
                        Note.Kind.ASSUMED,
                        "The matrix has no names, so its rows and columns are the topology's nodes in order.");
        if (names.isOrderInDoubt()) {
            context.notes()
                    .add(
                            Note.Kind.WARNING,
                            "The matrix may be in another order than the nodes, which is " + Words.few(names.all())
                                    + ". Give it names.");
        }
        int[] inOrder = IntStream.range(0, names.size()).toArray();
        return read(body, inOrder, inOrder, false);
    }

    /** A quick test, for refusing a huge matrix before its numbers are read. */
    private static boolean isAboveZero(Row.Cell cell) {
        return cell.text()
                .chars()
                .takeWhile(letter -> letter != 'e' && letter != 'E')
                .anyMatch(letter -> letter >= '1' && letter <= '9');
    }

    private int once(SwitchNames.Lookup switches, Set<Integer> seen, Row row, int column, String line) {
        int node = switches.find(row.text(column), row.line());
        if (!seen.add(node)) {
            throw ImportException.at(row.line(), Words.quote(names.get(node)) + " has a second " + line);
        }
        return node;
    }

    /** A row that leaves out its diagonal or its lower triangle would give its loads to the wrong switches. */
    private void refuseShiftedRows(List<Row> body, int[] sources, int[] destinations) {
        int width = IntStream.range(0, destinations.length)
                        .filter(column -> destinations[column] != NO_SWITCH)
                        .max()
                        .orElse(0)
                + 1;
        boolean lowerTriangle = IntStream.range(1, body.size())
                .allMatch(row -> body.get(row).width() == body.get(row - 1).width() + 1);
        // Spaces leave no trace of an empty cell.
        boolean mayHaveLostCells = context.table().delimiter() == ' ' && !lowerTriangle;
        for (int index = 0; index < sources.length; index++) {
            Row row = body.get(index);
            int source = sources[index];
            boolean loadsItself = IntStream.range(0, row.width())
                    .filter(column -> destinations[column] == source)
                    .mapToObj(row::cell)
                    .anyMatch(cell -> cell.looksLikeNumber() && isAboveZero(cell));
            if (row.width() < width && (mayHaveLostCells || loadsItself && !lowerTriangle)) {
                throw ImportException.at(
                        row.line(),
                        "the row of " + Words.quote(names.get(source))
                                + " is short, so its loads may have shifted. Write 0 in each empty cell");
            }
        }
    }

    private List<Flow> read(List<Row> body, int[] sources, int[] destinations, boolean transposed) {
        refuseShiftedRows(body, sources, destinations);
        Supplier<Stream<Row.Cell>> cells = () -> body.stream()
                .flatMap(row -> IntStream.range(0, row.width())
                        .filter(column -> destinations[column] != NO_SWITCH)
                        .mapToObj(row::cell));
        Limits.checkNetwork(0, 0, cells.get().filter(Matrix::isAboveZero).count());
        NumberReader loads = context.loads(cells.get());
        List<Flow> flows = new ArrayList<>();
        for (int index = 0; index < sources.length; index++) {
            Row row = body.get(index);
            for (int column = 0; column < row.width(); column++) {
                Row.Cell cell = row.cell(column);
                boolean crossedOut = destinations[column] == sources[index] && !cell.looksLikeNumber();
                if (destinations[column] != NO_SWITCH && !crossedOut && !cell.isBlank()) {
                    double load = loads.read(cell, row.line());
                    if (load > 0) {
                        flows.add(new Flow("", sources[index], destinations[column], load, "", row.line()));
                    }
                }
            }
        }
        if (transposed) {
            flows.replaceAll(flow -> flow.between(flow.destination(), flow.source()));
        }
        // The order in which a matrix lists the switches means nothing, so it must not show in the model.
        flows.sort(Comparator.comparingInt(Flow::source).thenComparingInt(Flow::destination));
        return flows;
    }
}

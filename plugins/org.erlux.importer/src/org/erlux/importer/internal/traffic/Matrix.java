package org.erlux.importer.internal.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Words;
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

    /** A matrix with names along its top and left, in any order. */
    List<Flow> readLabelled(Row header, List<Row> body) {
        // R writes the names of the columns with no corner before them.
        int shift = names.isName(header.text(0)) ? 1 : 0;
        if (shift == 1 && header.cell(1).looksLikeNumber() && !names.isName(header.text(1))) {
            throw ImportException.at(
                    header.line(), "the matrix has names at its left but none along its top. Add them");
        }
        int[] destinations = new int[header.width() + shift];
        Arrays.fill(destinations, NO_SWITCH);
        Set<Integer> seen = new HashSet<>();
        for (int column = 1; column < destinations.length; column++) {
            String label = header.text(column - shift);
            if (context.isTotal(label)) {
                context.notes().add(Note.Kind.DROPPED, "Other columns of the traffic file.", label);
            } else if (!label.isEmpty()) {
                destinations[column] = once(seen, header, column - shift, "column");
            }
        }
        seen.clear();
        int[] sources = new int[body.size()];
        for (int index = 0; index < sources.length; index++) {
            Row row = body.get(index);
            if (row.cell(0).isEmpty()) {
                throw ImportException.at(row.line(), "the row has no name of a switch at its left");
            }
            if (row.width() > destinations.length) {
                throw context.tooWide(row, destinations.length);
            }
            for (int column = 1; column < row.width(); column++) {
                if (header.cell(column - shift).isEmpty() && !row.cell(column).isEmpty()) {
                    throw ImportException.at(
                            row.line(), Words.quote(row.text(column)) + " is in a column with no name");
                }
            }
            sources[index] = once(seen, row, 0, "row");
        }
        return read(body, sources, destinations);
    }

    /** A matrix of numbers alone, with as many rows and columns as there are switches. */
    List<Flow> readBare(List<Row> body) {
        context.notes()
                .add(
                        Note.Kind.ASSUMED,
                        "The matrix has no names, so its rows and columns are the topology's nodes in order.");
        int[] inOrder = IntStream.range(0, names.size()).toArray();
        return read(body, inOrder, inOrder);
    }

    private int once(Set<Integer> seen, Row row, int column, String line) {
        int node = context.findSwitch(row, column);
        if (!seen.add(node)) {
            throw ImportException.at(row.line(), Words.quote(names.get(node)) + " has a second " + line);
        }
        return node;
    }

    private List<Flow> read(List<Row> body, int[] sources, int[] destinations) {
        LoadReader loads = context.loads(body.stream()
                .flatMap(row -> IntStream.range(0, row.width())
                        .filter(column -> destinations[column] != NO_SWITCH)
                        .mapToObj(row::cell)));
        List<Flow> flows = new ArrayList<>();
        for (int index = 0; index < sources.length; index++) {
            Row row = body.get(index);
            for (int column = 0; column < row.width(); column++) {
                Row.Cell cell = row.cell(column);
                boolean crossedOut = destinations[column] == sources[index] && !cell.looksLikeNumber();
                if (destinations[column] != NO_SWITCH && !crossedOut && !LoadReader.isNoTraffic(cell)) {
                    double load = loads.read(cell, row.line());
                    if (load > 0) {
                        flows.add(new Flow("", sources[index], destinations[column], load, "", row.line()));
                    }
                }
            }
        }
        return flows;
    }
}

package org.erlux.importer.internal.traffic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.erlux.importer.ColumnRole;
import org.erlux.importer.ImportException;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.table.Headings;
import org.erlux.importer.internal.table.Row;
import org.erlux.importer.internal.table.Table;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.model.text.Names;

/** Finds where the demands of a table begin, and whether they are a list or a matrix. */
final class Layouts {
    private static final String SHAPES = "a square matrix with the switches' names along its top and left, or rows of"
            + " source, destination, load and perhaps class";

    private final TableContext context;
    private final SwitchNames names;
    private final List<Row> rows;

    Layouts(TableContext context) {
        this.context = context;
        this.names = context.names();
        this.rows = context.table().rows();
    }

    List<Flow> read() {
        int sample = Math.min(rows.size(), Table.SAMPLE);
        // Vague headings, such as "start" and "end", count only right above the demands.
        OptionalInt header = IntStream.range(0, sample)
                .filter(index -> isListHeader(rows.get(index)))
                .filter(index ->
                        isPlainHeader(rows.get(index)) || index + 1 == rows.size() || !isTitle(rows.get(index + 1)))
                .findFirst();
        int start = header.orElseGet(() -> IntStream.range(0, sample)
                .filter(index -> !isTitle(rows.get(index)))
                .findFirst()
                .orElseThrow(() -> new ImportException("it names no switch of the topology, such as "
                        + Words.quote(names.get(0)) + ". Traffic is " + SHAPES)));
        boolean listStated = !context.options().columns().isEmpty();
        boolean matrix = header.isEmpty() && !listStated && isMatrixHeader(start);
        boolean headed = header.isPresent() || !matrix && hasUnknownHeadings(start);
        int top = headed && header.isEmpty() ? start - 1 : start;
        List<Row> titles = rows.subList(0, top);
        for (Row above : titles) {
            if (names.isName(above.text(0)) && names.isName(above.text(1)) && above.width() > 2) {
                throw ImportException.at(above.line(), "there is a demand above the header. Move it below");
            }
            context.skip(above);
        }
        Row first = rows.get(top);
        if (headed) {
            return new DemandList(context, Optional.of(first), context.body(top + 1)).read(titles);
        }
        if (matrix) {
            return context.inErlangs(
                    new Matrix(context).readLabelled(first, context.body(top + 1)),
                    names.knows(first.text(0)) ? "" : first.text(0),
                    titles);
        }
        return !listStated && first.cells().stream().allMatch(Layouts::isValue)
                ? readNumbers(context.body(top), titles)
                : new DemandList(context, Optional.empty(), context.body(top)).read(titles);
    }

    private static boolean isPlainHeader(Row row) {
        return row.texts().stream()
                .flatMap(text -> Headings.plainly(text).stream())
                .toList()
                .containsAll(List.of(ColumnRole.SOURCE, ColumnRole.DESTINATION));
    }

    private boolean isListHeader(Row row) {
        List<String> words =
                row.texts().stream().filter(text -> !names.knows(text)).toList();
        // A misspelt matrix may be headed A and B, but it has an empty corner.
        return row.width() > 2
                && Headings.areHeader(words, context.options().columns())
                && (words.stream().anyMatch(word -> word.length() > 1)
                        || !row.cell(0).isEmpty());
    }

    /** Whether the row above the first demand has a word over each of its cells. */
    private boolean hasUnknownHeadings(int start) {
        if (start == 0) {
            return false;
        }
        Row above = rows.get(start - 1);
        Row first = rows.get(start);
        boolean square = first.width() == names.size()
                && context.options().columns().isEmpty()
                && first.cells().stream().allMatch(Layouts::isValue)
                && rows.size() - start == names.size();
        return !square
                && above.filled().count() > 2
                && above.filled().noneMatch(Row.Cell::looksLikeNumber)
                && (context.table().delimiter() == ' '
                        ? above.width() == first.width()
                        : above.width() >= first.width());
    }

    /** Whether a row is a corner and then labels, rather than loads. Switches may go by numbers, which takes care. */
    private boolean isMatrixHeader(int index) {
        Row row = rows.get(index);
        List<Row.Cell> labels = row.cells().stream()
                .skip(1)
                .filter(cell -> !cell.isEmpty() && !context.isTotal(cell.text()))
                .toList();
        if (labels.stream().noneMatch(Row.Cell::looksLikeNumber)) {
            return true;
        }
        boolean ofOneKind = labels.stream().allMatch(cell -> names.isName(cell.text()))
                || labels.stream().allMatch(cell -> cell.looksLikeNumber() && names.knows(cell.text()));
        return ofOneKind
                && !row.cell(0).looksLikeNumber()
                && index + 1 < rows.size()
                && names.knows(rows.get(index + 1).text(0))
                && isValue(rows.get(index + 1).cell(1));
    }

    /** A title has no switch in it, or nothing else, and is not shaped like a row of values. */
    private boolean isTitle(Row row) {
        if (context.isRemark(row) || row.filled().count() < 2) {
            return true;
        }
        boolean values = row.cell(2).looksLikeNumber()
                        && (row.width() <= 4 || row.cell(3).looksLikeNumber())
                || row.cells().stream().allMatch(Layouts::isValue);
        long switches = row.filled().filter(cell -> names.isName(cell.text())).count();
        return !values && switches < (row.width() > 2 ? 1 : 2);
    }

    private static boolean isValue(Row.Cell cell) {
        return cell.looksLikeNumber() || cell.isBlank();
    }

    /** A table of nothing but numbers is a matrix with no names, or a list of switches that go by numbers. */
    private List<Flow> readNumbers(List<Row> body, List<Row> titles) {
        int width = body.stream().mapToInt(Row::width).max().orElse(0);
        boolean square = body.size() == names.size() && width == names.size();
        boolean listShaped = width == 3 || width == 4;
        boolean list = listShaped
                && body.stream()
                        .allMatch(row -> names.knows(row.text(0))
                                && names.knows(row.text(1))
                                && !row.text(0).equals(row.text(1)));
        int line = body.isEmpty() ? 1 : body.get(0).line();
        boolean numberedOnTop = !body.isEmpty()
                && Matrix.hasNamesOnTopOnly(body.get(0), body.subList(1, body.size()), names)
                && width == names.size();
        if ((square || numberedOnTop) && list) {
            throw ImportException.at(line, "the numbers could be a matrix or a list of demands. Add a header");
        }
        if (square) {
            return context.inErlangs(new Matrix(context).readBare(body), "", titles);
        }
        if (numberedOnTop) {
            return context.inErlangs(
                    new Matrix(context).readLabelled(body.get(0), body.subList(1, body.size())), "", titles);
        }
        if (list || listShaped && body.size() != width) {
            return new DemandList(context, Optional.empty(), body).read(titles);
        }
        throw ImportException.at(
                line,
                "there begin " + Names.count(body.size(), "row") + " of " + Names.count(width, "number")
                        + ", and the topology has " + Names.count(names.size(), "switch") + ". Traffic is " + SHAPES);
    }
}

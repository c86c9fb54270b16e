package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.importer.ColumnRole;
import org.erlux.importer.Columns;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.TablePreview;
import org.erlux.importer.TopologyOptions;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Units;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.table.ColumnMap;
import org.erlux.importer.internal.table.Headings;
import org.erlux.importer.internal.table.NumberReader;
import org.erlux.importer.internal.table.Row;
import org.erlux.importer.internal.table.Table;
import org.erlux.importer.internal.topology.Topology.Direction;
import org.erlux.importer.internal.topology.Topology.Plane;
import org.erlux.model.text.Names;

/** Reads a table with a link in each row: its two ends, and perhaps its length and its fibres. */
final class EdgeListReader {
    private static final String FORMAT = "an edge list";

    private final Table table;
    private final TopologyOptions options;
    private final Notes notes;
    private final Draft draft;
    private final EdgeListLayout layout;
    private final Map<String, String> nodeByFoldedName = new LinkedHashMap<>();
    private final Map<String, Integer> lineByNode = new HashMap<>();

    private EdgeListReader(Table table, TopologyOptions options, Notes notes) {
        this.table = table;
        this.options = options;
        this.notes = notes;
        draft = new Draft(notes);
        layout = EdgeListLayout.of(table, options.table().columns(), notes);
    }

    static Topology read(Table table, TopologyOptions options, Notes notes) {
        return new EdgeListReader(table.tidied(), options, notes).read();
    }

    /** Ranks a sheet: best one named for links, then one with headings that only links have. */
    static int promise(String name, Table table) {
        if (Words.same(name, "Links") || Words.same(name, "Edges")) {
            return 4;
        }
        if (table.sample().stream().noneMatch(row -> Headings.areHeader(row.texts(), Columns.BY_HEADINGS))) {
            return table.sample().stream().anyMatch(row -> row.filled().count() > 1) ? 1 : 0;
        }
        return table.hasHeading(ColumnRole.LENGTH) ? 3 : table.hasHeading(ColumnRole.LOAD) ? 0 : 2;
    }

    private Topology read() {
        List<Row> body = layout.body();
        Limits.checkNetwork(0, body.size(), 0);
        refuseWhatIsNoEdgeList(body);
        ColumnMap columns = columns();
        for (Row row : body) {
            check(row, columns);
            Stream.of(ColumnRole.SOURCE, ColumnRole.DESTINATION)
                    .forEach(end -> node(columns.text(row, end), row.line()));
        }
        addNodes();
        NumberReader lengths = new NumberReader(
                NumberReader.Quantity.LENGTH,
                body.stream().map(row -> columns.cell(row, ColumnRole.LENGTH)),
                table,
                options.table().decimalMark());
        int units = columns.units();
        Optional<String> remarked = unitInRemarks();
        for (Row row : body) {
            Row.Cell length = columns.cell(row, ColumnRole.LENGTH);
            Row.Cell fibres = columns.cell(row, ColumnRole.FIBRES);
            OptionalDouble kilometres = OptionalDouble.empty();
            if (!length.isBlank() && !Draft.isUnknown(length.text())) {
                int column = columns.index(ColumnRole.LENGTH);
                String named = Words.fold(length.text()).endsWith("km") ? "km" : columns.heading(column);
                String unit = Units.ofLength(named, row.text(units), row.line())
                        .or(() -> remarked.map(this::warnedOf))
                        .orElse("kilometres");
                notes.add(Note.Kind.ASSUMED, "The lengths are in " + unit + ".", columns.name(column));
                kilometres = OptionalDouble.of(Units.kilometres(lengths.read(length, row.line()), unit));
            }
            draft.edge(
                    end(row, columns, ColumnRole.SOURCE),
                    end(row, columns, ColumnRole.DESTINATION),
                    Direction.BOTH_WAYS_MAYBE_LISTED_TWICE,
                    kilometres,
                    fibres.isEmpty() ? 1 : Draft.fibres(fibres.text(), row.line()));
        }
        notes.add(Note.Kind.ASSUMED, "Every link of an edge list runs both ways.");

        return draft.finish(FORMAT, "", "", List.of(), Plane.SCREEN);
    }

    /** The unit of length that a title, a comment or a footnote gives. */
    private Optional<String> unitInRemarks() {
        Set<Integer> taken = Stream.concat(layout.header().stream(), layout.body().stream())
                .map(Row::line)
                .collect(Collectors.toSet());
        return table.rows().stream()
                .filter(row -> !taken.contains(row.line()))
                .flatMap(row -> Units.ofLengthsIn(String.join(" ", row.texts())).stream())
                .findFirst();
    }

    private String warnedOf(String unit) {
        if (!unit.equals("kilometres")) {
            notes.add(
                    Note.Kind.WARNING,
                    "A title or a comment says that the lengths are in " + unit + ", and they are read so.");
        }
        return unit;
    }

    /** Any text is a table of some sort, so it must show that it is a list of links. */
    private void refuseWhatIsNoEdgeList(List<Row> body) {
        boolean headed = layout.header()
                .filter(row -> Headings.areHeader(row.texts(), options.table().columns()))
                .isPresent();
        int width = EdgeListLayout.usualWidth(body);
        long regular = body.stream()
                .filter(row -> row.width() == width || width <= 3 && row.width() == 2)
                .count();
        boolean prose = body.stream().noneMatch(row -> row.filled().anyMatch(Row.Cell::looksLikeNumber))
                && body.stream().flatMap(row -> row.texts().stream()).distinct().count()
                        == body.stream().mapToLong(row -> row.filled().count()).sum();
        if (headed && body.isEmpty()) {
            throw new ImportException("it has no links below its header");
        }
        if (!headed && (2 * regular <= body.size() || prose)) {
            throw new ImportException(TopologyFormats.UNKNOWN);
        }
        if (!headed && options.table().columns().isEmpty() && isMatrix(body)) {
            throw new ImportException(
                    "it looks like a matrix. A topology is a list with a link in each row, and a matrix of"
                            + " demands is given as the traffic file. If it is a list, add a header");
        }
    }

    private boolean isMatrix(List<Row> body) {
        boolean labelled = layout.header()
                .or(() -> body.stream().findFirst())
                .filter(top -> top.cell(0).isEmpty())
                .isPresent();
        return labelled
                || body.size() > 2
                        && IntStream.range(0, body.size())
                                .allMatch(index -> body.get(index).width() == body.size()
                                        && body.get(index).text(index).matches("0(\\.0*+)?|-"));
    }

    private ColumnMap columns() {
        Map<ColumnRole, String> stated = new HashMap<>(options.table().columns().stated());
        options.lengthAttribute().ifPresent(name -> {
            if (stated.putIfAbsent(ColumnRole.LENGTH, name) != null) {
                throw new ImportException(
                        "both the columns and the length attribute say where the lengths are. Give one");
            }
        });
        ColumnMap columns =
                new ColumnMap(TablePreview.Kind.LINKS, layout.header(), layout.body(), new Columns(stated), notes);
        boolean guessing = options.table().columns().isEmpty();
        if (guessing && !columns.has(ColumnRole.LENGTH) && table.hasHeading(ColumnRole.LOAD)) {
            throw new ImportException("it is a table of demands. Give it as the traffic file, beside a topology");
        }
        int width = layout.body().stream().mapToInt(Row::width).max().orElse(0);
        if (!columns.has(ColumnRole.SOURCE)
                && !columns.has(ColumnRole.DESTINATION)
                && width > 3
                && !(layout.header().isEmpty() && stated.containsKey(ColumnRole.LENGTH))) {
            throw columns.doubt("there are " + width + " columns, and no known headings."
                    + " Names with spaces need quotation marks");
        }
        columns.assume(ColumnRole.SOURCE, 0);
        columns.assume(ColumnRole.DESTINATION, 1);
        if (layout.header().isEmpty() && width == 3) {
            columns.assume(ColumnRole.LENGTH, 2);
        }
        columns.require(ColumnRole.SOURCE);
        columns.require(ColumnRole.DESTINATION);
        for (int column : columns.others()) {
            if (column == columns.units()) {
                continue;
            }
            notes.add(Note.Kind.DROPPED, "Other columns of the topology.", columns.name(column));
            if (Headings.isDirection(columns.heading(column))) {
                notes.add(
                        Note.Kind.WARNING, "This column is not read: every link runs both ways.", columns.name(column));
            }
            if (columns.holds(column, Row.Cell::looksLikeNumber)) {
                draft.unusedNumber(
                        columns.heading(column).isEmpty() ? String.valueOf(column + 1) : columns.heading(column));
            }
        }
        return columns;
    }

    private void check(Row row, ColumnMap columns) {
        if (layout.header().filter(header -> row.width() > header.width()).isPresent()) {
            throw table.tooWide(row, layout.header().get().width());
        }
        for (ColumnRole end : List.of(ColumnRole.SOURCE, ColumnRole.DESTINATION)) {
            if (columns.cell(row, end).isEmpty()) {
                throw ImportException.at(
                        row.line(), "the link " + Words.quote(row.text(row.indent())) + " has no " + end.label());
            }
        }
        // Spaces leave no trace of an empty cell, so a short row may have lost any of its values.
        if (table.delimiter() == ' '
                && row.width() != layout.header().orElse(layout.body().get(0)).width()) {
            throw ImportException.at(
                    row.line(), "there are " + Names.count(row.width(), "value") + ", unlike the first row");
        }
    }

    private Item end(Row row, ColumnMap columns, ColumnRole role) {
        return Item.of(role.label(), node(columns.text(row, role), row.line()), row.line());
    }

    /** The node's name as it first came. NumPy writes the number 1 as 1.000e+00. */
    private String node(String text, int line) {
        boolean wholeDecimal = Words.isDecimal(text) && text.matches(".*[.].*") && Double.parseDouble(text) % 1 == 0;
        String name = wholeDecimal ? String.valueOf((long) Double.parseDouble(text)) : text;
        String first = nodeByFoldedName.computeIfAbsent(Words.fold(name), key -> name);
        if (!first.equals(name)) {
            notes.add(Note.Kind.MERGED, "Names that differ in letter case alone.", name + " is " + first);
        }
        lineByNode.putIfAbsent(first, line);
        return first;
    }

    /** Numbered nodes are put in order, as a matrix with no names has them. */
    private void addNodes() {
        List<String> nodes = new ArrayList<>(nodeByFoldedName.values());
        boolean numbered = nodes.stream().allMatch(Words::isWhole);
        checkCounts(nodes, numbered);
        if (numbered) {
            nodes.sort(Comparator.comparingInt(Integer::parseInt));
        } else {
            draft.nodesHaveNoOrder();
        }
        nodes.forEach(node -> draft.node(node, node, Optional.empty(), lineByNode.getOrDefault(node, 1)));
    }

    /** Holds the list to the counts on top of it, and adds the numbered nodes that no link touches. */
    private void checkCounts(List<String> nodes, boolean numbered) {
        List<Integer> counts = layout.counts();
        int links = layout.body().size();
        if (counts.isEmpty() || counts.equals(List.of(links)) || counts.equals(List.of(links, nodes.size()))) {
            return;
        }
        int first = nodes.contains("0") ? 0 : 1;
        boolean nodesFit = counts.get(0) == nodes.size()
                || numbered
                        && counts.size() == 2
                        && nodes.stream().allMatch(node -> Integer.parseInt(node) - first < counts.get(0));
        // A list of each link once each way may count either.
        boolean linksFit =
                counts.size() == 1 || counts.size() == 2 && (counts.get(1) == links || 2L * counts.get(1) == links);
        if (!nodesFit || !linksFit) {
            throw new ImportException("the counts on top, "
                    + Words.few(counts.stream().map(String::valueOf).toList())
                    + ", are not those of its " + Names.count(nodes.size(), "node") + " and "
                    + Names.count(links, "link")
                    + ". Fix the counts, or add what is missing");
        }
        Limits.checkNetwork(counts.get(0), 0, 0);
        if (counts.get(0) > nodes.size()) {
            IntStream.range(first, first + counts.get(0))
                    .mapToObj(String::valueOf)
                    .filter(node -> !lineByNode.containsKey(node))
                    .forEach(nodes::add);
        }
    }
}

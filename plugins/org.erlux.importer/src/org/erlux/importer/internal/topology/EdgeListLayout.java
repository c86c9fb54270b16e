package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.importer.Columns;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.table.Headings;
import org.erlux.importer.internal.table.Row;
import org.erlux.importer.internal.table.Table;

/**
 * The parts of a table that has a link in each row.
 *
 * @param counts the numbers above the links: of the nodes, and then of the links
 */
record EdgeListLayout(List<Integer> counts, Optional<Row> header, List<Row> body) {
    private static final Pattern COUNT = Pattern.compile("(?i)(?:(?:nodes|links|edges|[nm]) ?[:=]? ?)?(\\d{1,9})");

    /** The first of the usual delimiters that parts most rows cleanly, or else runs of spaces. */
    static char delimiter(Function<Character, Table> sample) {
        long rows = sample.apply(' ').sample().stream()
                .filter(row -> !isComment(row)
                        && !COUNT.matcher(String.join(" ", row.texts())).matches())
                .count();
        for (char delimiter : "\t;|,".toCharArray()) {
            List<Row> parted = sample.apply(delimiter).sample().stream()
                    .filter(row -> !isComment(row) && row.filled().count() > 1)
                    .toList();
            boolean clean = parted.stream().noneMatch(row -> hasSeveralValuesInACell(row, delimiter));
            if (clean && 2 * parted.size() >= rows && !parted.isEmpty()) {
                return delimiter;
            }
        }
        return ' ';
    }

    /** Such a row has another delimiter: spaces, with a decimal comma or a tab before the length. */
    private static boolean hasSeveralValuesInACell(Row row, char delimiter) {
        String twoEnds = delimiter == '\t' ? "\\S++ \\S++" : "[\\d.]++ [\\d.]++";
        return row.text(1).matches("[\\d.]++ [\\d.]++")
                || row.width() == 2
                        && row.cell(1).looksLikeNumber()
                        && row.text(0).matches(twoEnds + "|\\S++ \\S++ [\\d.]++");
    }

    private static boolean isComment(Row row) {
        String first = row.text(row.indent());
        return first.startsWith("#") || first.startsWith("%") || first.startsWith("//");
    }

    static EdgeListLayout of(Table table, Columns stated, Notes notes) {
        List<Row> rows = table.rows().stream().filter(row -> !isComment(row)).toList();
        Optional<Row> header = header(table, rows, stated);
        int width = usualWidth(rows);
        // Counts stand above a header, but may follow one that is a comment.
        boolean headed = header.filter(rows::contains).isPresent();
        List<Integer> counts = new ArrayList<>();
        List<Row> body = new ArrayList<>();
        for (Row row : rows) {
            boolean above = header.isPresent() && row.line() < header.get().line();
            boolean onTop = body.isEmpty() && (above || !headed);
            Matcher count = COUNT.matcher(String.join(" ", row.texts()));
            if (header.filter(top -> top.texts().equals(row.texts())).isPresent()) {
                continue;
            }
            if (onTop
                    && count.matches()
                    && (row.filled().count() == 1 || width > 2 || row.text(0).length() > 1)) {
                counts.add(Integer.valueOf(count.group(1)));
            } else if (onTop && counts.isEmpty() && width > 2 && isPairOfCounts(row)) {
                row.texts().forEach(text -> counts.add(Integer.valueOf(text)));
            } else if (above
                    && row.filled().count() > 2
                    && row.cell(row.width() - 1).looksLikeNumber()
                    && row.width() == header.get().width()) {
                throw ImportException.at(row.line(), "there is a link above the header. Move it below");
            } else if (above || isRemark(row) || body.isEmpty() && header.isEmpty() && isTitle(row, table, width)) {
                notes.add(Note.Kind.DROPPED, "Rows of the topology that hold no link.", row.describe());
            } else {
                body.add(row);
            }
        }
        if (header.isEmpty() && hasUnknownHeadings(body)) {
            return new EdgeListLayout(counts, Optional.of(body.get(0)), body.subList(1, body.size()));
        }
        if (width == 2 && counts.isEmpty() && header.isEmpty() && beginsWithCounts(body)) {
            notes.add(
                    Note.Kind.WARNING,
                    "The first row is read as the counts of nodes and links, since it matches them.");
            return new EdgeListLayout(counts, header, body.subList(1, body.size()));
        }
        return new EdgeListLayout(counts, header, body);
    }

    /** The row of known headings, which may be a comment. Nodes may be called A and B, but then they come again. */
    private static Optional<Row> header(Table table, List<Row> rows, Columns stated) {
        int width = usualWidth(rows);
        for (Row row : table.sample()) {
            Row bare = isComment(row) ? uncommented(row) : row;
            if (Headings.areHeader(bare.texts(), stated)
                    && bare.filled().noneMatch(Row.Cell::looksLikeNumber)
                    && (table.delimiter() != ' ' || bare.width() <= width + 1)
                    && (bare == row
                            ? isNotALink(row, rows)
                            : bare.width() == width
                                    && !rows.isEmpty()
                                    && row.line() < rows.get(0).line())) {
                return Optional.of(bare);
            }
        }
        return Optional.empty();
    }

    private static Row uncommented(Row comment) {
        List<Row.Cell> cells = new ArrayList<>(comment.cells());
        cells.set(0, Row.Cell.of(comment.text(0).replaceFirst("^[#%/]++ ?", "")));
        return new Row(comment.line(), cells.get(0).isEmpty() ? cells.subList(1, cells.size()) : cells);
    }

    private static boolean isNotALink(Row row, List<Row> rows) {
        return row.texts().stream().anyMatch(text -> Headings.plainly(text).isPresent())
                || !comesAgain(row, rows) && rows.size() > 1;
    }

    private static boolean comesAgain(Row row, List<Row> rows) {
        return rows.stream()
                .filter(other -> !other.texts().equals(row.texts()))
                .anyMatch(other -> Stream.of(other.text(0), other.text(1))
                        .anyMatch(end -> end.equalsIgnoreCase(row.text(0)) || end.equalsIgnoreCase(row.text(1))));
    }

    /** Whether the first row is words where the rest have numbers, or words that no link has. */
    private static boolean hasUnknownHeadings(List<Row> body) {
        if (body.size() < 2
                || body.get(0).filled().anyMatch(Row.Cell::looksLikeNumber)
                || comesAgain(body.get(0), body)) {
            return false;
        }
        return body.size() > 2 || body.get(1).filled().anyMatch(Row.Cell::looksLikeNumber);
    }

    static int usualWidth(List<Row> rows) {
        return rows.stream()
                .limit(Table.SAMPLE)
                .collect(Collectors.groupingBy(Row::width, TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .filter(width -> width.getKey() > 1)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static boolean isPairOfCounts(Row row) {
        return row.width() == 2 && row.cells().stream().allMatch(cell -> Words.isWhole(cell.text()));
    }

    private static boolean beginsWithCounts(List<Row> body) {
        List<Row> rest = body.subList(Math.min(1, body.size()), body.size());
        long nodes =
                rest.stream().flatMap(row -> row.texts().stream()).distinct().count();
        return !rest.isEmpty()
                && body.get(0).texts().equals(List.of(String.valueOf(nodes), String.valueOf(rest.size())));
    }

    /** A row of sums, or a footnote: one cell of several words that do not look like a link. */
    private static boolean isRemark(Row row) {
        String first = row.text(row.indent());
        return Headings.isTotal(first)
                        && row.filled().count() <= 2
                        && row.cell(row.width() - 1).looksLikeNumber()
                || row.filled().count() == 1
                        && first.contains(" ")
                        && !first.matches(".*[;,|].*[;,|].*|\\S++ \\S++ [\\d.,]++");
    }

    private static boolean isTitle(Row row, Table table, int width) {
        return row.filled().count() == 1 && !row.text(row.indent()).matches(".*[;,|].*[;,|].*")
                || table.delimiter() == ' '
                        && row.width() > width + 1
                        && !row.cell(0).looksLikeNumber();
    }
}

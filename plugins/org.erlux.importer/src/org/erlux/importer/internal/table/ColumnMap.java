package org.erlux.importer.internal.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.importer.ColumnRole;
import org.erlux.importer.Columns;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.TablePreview;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Units;
import org.erlux.importer.internal.file.Words;

/** Which column of a list has which role: as the user says, else as the headings do, else as a reader assumes. */
public final class ColumnMap {
    private static final int ABSENT = -1;
    private static final int PREVIEW_ROWS = 6;
    private static final int PREVIEW_COLUMNS = 50;

    private final TablePreview.Kind kind;
    private final Optional<Row> header;
    private final List<Row> sample;
    private final int width;
    private final Notes notes;
    private final Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);

    public ColumnMap(TablePreview.Kind kind, Optional<Row> header, List<Row> body, Columns stated, Notes notes) {
        this.kind = kind;
        this.header = header;
        this.notes = notes;
        sample = body.subList(0, Math.min(body.size(), Table.SAMPLE));
        width = Stream.concat(header.stream(), sample.stream())
                .mapToInt(Row::width)
                .max()
                .orElse(0);
        if (width > Limits.COLUMNS) {
            throw new ImportException("its list has more than " + Limits.COLUMNS + " columns, which is the limit");
        }
        publish();
        stated.stated().forEach(this::state);
        takeHeadings(Headings::plainly);
        takeHeadings(Headings::role);
    }

    private void state(ColumnRole role, String wanted) {
        if (!kind.roles().contains(role)) {
            throw new ImportException("a list of " + kind.name().toLowerCase(Locale.ROOT) + " has no " + role.label()
                    + " column. It may have: "
                    + kind.roles().stream().map(ColumnRole::label).collect(Collectors.joining(", ")));
        }
        int column = locate(wanted);
        if (column != ABSENT && columns.containsValue(column)) {
            throw new ImportException(describe(column) + " is given two roles. Give it one");
        }
        put(role, column);
    }

    private int locate(String wanted) {
        if (wanted.equals(Columns.NONE)) {
            return ABSENT;
        }
        if (Words.isWhole(wanted) && Integer.parseInt(wanted) >= 1 && Integer.parseInt(wanted) <= width) {
            return Integer.parseInt(wanted) - 1;
        }
        List<Integer> found =
                all().filter(column -> Words.same(heading(column), wanted)).toList();
        if (found.size() != 1) {
            throw new ImportException((found.isEmpty() ? "it has no column " : "it has several columns ")
                    + Words.quote(wanted) + ". Its columns are: " + list(all().toList()));
        }
        return found.get(0);
    }

    private void takeHeadings(Function<String, Optional<ColumnRole>> meaning) {
        for (ColumnRole role : kind.roles()) {
            List<Integer> found = isSettled(role)
                    ? List.of()
                    : free().filter(column -> meaning.apply(heading(column)).equals(Optional.of(role)))
                            .toList();
            if (found.size() > 1) {
                throw doubt("both " + Words.quote(heading(found.get(0))) + " and " + Words.quote(heading(found.get(1)))
                        + " could be the " + role.label());
            }
            found.forEach(column -> put(role, column));
        }
    }

    /** Gives a role to a column that neither the user nor a known heading has given one. */
    public void assume(ColumnRole role, int column) {
        if (!isSettled(role) && !columns.containsValue(column) && column < width) {
            put(role, column);
            if (header.isPresent()) {
                notes.add(
                        Note.Kind.WARNING,
                        "Some headings are unknown, so their columns' roles are guessed. Check them" + option() + ".",
                        describe(column) + " is the " + role.label());
            }
        }
    }

    private void put(ColumnRole role, int column) {
        columns.put(role, column);
        publish();
    }

    private void publish() {
        int shown = Math.min(width, PREVIEW_COLUMNS);
        Map<ColumnRole, Integer> roles = new EnumMap<>(columns);
        roles.values().removeIf(column -> column == ABSENT);
        notes.show(new TablePreview(
                kind,
                all().limit(shown).map(this::heading).toList(),
                sample.stream()
                        .limit(PREVIEW_ROWS)
                        .map(row -> all().limit(shown).map(row::text).toList())
                        .toList(),
                roles));
    }

    /** Refuses the list unless a column has this role. */
    public void require(ColumnRole role) {
        if (!has(role)) {
            List<Integer> others = others();
            throw doubt("no column is known to be the " + role.label()
                    + (others.isEmpty() ? "" : ". The columns left are " + list(others)));
        }
    }

    /** A refusal that the user can settle by saying which column is which. */
    public ImportException doubt(String cause) {
        int line = header.or(() -> sample.stream().findFirst()).map(Row::line).orElse(1);
        return ImportException.at(line, cause + ". Say which column is which" + option());
    }

    /** How the command line says it. */
    public String option() {
        return kind == TablePreview.Kind.LINKS ? " (--link-columns)" : " (--columns)";
    }

    /** Whether a role has its column, or is said to have none. */
    public boolean isSettled(ColumnRole role) {
        return columns.containsKey(role);
    }

    public boolean has(ColumnRole role) {
        return index(role) != ABSENT;
    }

    public int index(ColumnRole role) {
        return columns.getOrDefault(role, ABSENT);
    }

    public Row.Cell cell(Row row, ColumnRole role) {
        return row.cell(index(role));
    }

    public String text(Row row, ColumnRole role) {
        return cell(row, role).text();
    }

    public String heading(int column) {
        return header.map(row -> row.text(column)).orElse("");
    }

    /** The columns that have no role, and a heading or a value. */
    public List<Integer> others() {
        return free().filter(column -> !heading(column).isEmpty()
                        || header.isEmpty() && values(column).findAny().isPresent())
                .toList();
    }

    /** The column of no role that gives each row's unit, or a negative number, at which every row is empty. */
    public int units() {
        return free().filter(column -> Units.namesUnit(heading(column)) && !holds(column, Row.Cell::looksLikeNumber))
                .findFirst()
                .orElse(ABSENT);
    }

    /** The first cells of a column that are not empty. */
    public Stream<Row.Cell> values(int column) {
        return sample.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
    }

    /** Whether a column has values, and the first of them all pass a test. */
    public boolean holds(int column, Predicate<Row.Cell> test) {
        return values(column).findAny().isPresent() && values(column).allMatch(test);
    }

    /** A column's heading, or else its number. */
    public String name(int column) {
        return heading(column).isEmpty() ? "column " + (column + 1) : heading(column);
    }

    private String describe(int column) {
        return heading(column).isEmpty() ? name(column) : Words.quote(heading(column));
    }

    private String list(List<Integer> some) {
        return Words.few(some.stream().map(this::describe).toList());
    }

    private Stream<Integer> all() {
        return IntStream.range(0, width).boxed();
    }

    private Stream<Integer> free() {
        return all().filter(column -> !columns.containsValue(column));
    }
}

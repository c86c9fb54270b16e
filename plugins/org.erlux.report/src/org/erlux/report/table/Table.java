package org.erlux.report.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Rows under headers. The cells of a row are made when it is read, so a table of half a million demands costs little.
 *
 * @param notes printed below it
 */
public record Table(String title, List<Table.Column> columns, List<List<Cell>> rows, List<String> notes) {

    /**
     * A column's header.
     *
     * @param unit that of its numbers, which a spreadsheet must be told in the header; may be empty
     */
    public record Column(String header, String unit, boolean numeric) {
        public String headerWithUnit() {
            return unit.isEmpty() ? header : header + " (" + unit + ")";
        }
    }

    /** Starts a table with a row for each item. */
    public static <T> Builder<T> of(String title, List<T> items) {
        return new Builder<>(title, items);
    }

    /** The same table under another title, which may be empty. */
    public Table titled(String other) {
        return new Table(other, columns, rows, notes);
    }

    /** The first rows only, with a note that says how many there are. */
    public Table limitedTo(int most, String where) {
        if (rows.size() <= most) {
            return this;
        }
        List<String> more = new ArrayList<>(notes);
        more.add(String.format(Locale.ROOT, "These are the first %,d of %,d rows. %s", most, rows.size(), where));
        return new Table(title, columns, rows.subList(0, most), more);
    }

    /** The table without the columns in which every cell is empty. */
    public Table withoutEmptyColumns() {
        List<List<Cell>> all = List.copyOf(rows);
        return keeping(
                all,
                column -> all.stream().anyMatch(row -> !row.get(column).text().isEmpty()),
                notes);
    }

    /** The table without a column if all its rows have the same there, which a note then says. */
    public Table withUniformInNote(String header) {
        int column = columns.stream().map(Column::header).toList().indexOf(header);
        List<String> values = rows.stream()
                .map(row -> row.get(column).text())
                .distinct()
                .limit(2)
                .toList();
        if (values.size() != 1) {
            return this;
        }
        List<String> more = new ArrayList<>(notes);
        more.add(0, header + ": " + values.get(0) + ".");
        return keeping(rows, other -> other != column, more);
    }

    private Table keeping(List<List<Cell>> all, IntPredicate wanted, List<String> otherNotes) {
        List<Integer> kept =
                IntStream.range(0, columns.size()).filter(wanted).boxed().toList();
        return new Table(
                title,
                kept.stream().map(columns::get).toList(),
                all.stream().map(row -> kept.stream().map(row::get).toList()).toList(),
                otherNotes);
    }

    /** Adds columns from left to right. */
    public static final class Builder<T> {
        private final String title;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<T, Cell>> makers = new ArrayList<>();

        private Builder(String title, List<T> items) {
            this.title = title;
            this.items = items;
        }

        /** What the rows are of. */
        public List<T> items() {
            return items;
        }

        /** A column of text, which may be null. */
        public Builder<T> text(String header, Function<T, String> text) {
            return cells(header, item -> Cell.of(text.apply(item)));
        }

        /** A column of text with a tone. */
        public Builder<T> cells(String header, Function<T, Cell> cell) {
            return add(new Column(header, "", false), cell);
        }

        /** A column of numbers, which may be null. */
        public Builder<T> number(String header, String unit, Function<T, Number> number) {
            return add(new Column(header, unit, true), item -> Cell.of(number.apply(item), unit));
        }

        /** A column of numbers that are rounded or marked for the reader. */
        public Builder<T> figures(String header, Function<T, Cell> cell) {
            return figures(header, "", cell);
        }

        /** The same, for numbers in a unit. */
        public Builder<T> figures(String header, String unit, Function<T, Cell> cell) {
            return add(new Column(header, unit, true), cell);
        }

        private Builder<T> add(Column column, Function<T, Cell> maker) {
            columns.add(column);
            makers.add(maker);
            return this;
        }

        public Table build() {
            return build(List.of());
        }

        public Table build(List<String> notes) {
            List<List<Cell>> rows = new AbstractList<>() {
                @Override
                public List<Cell> get(int index) {
                    return makers.stream()
                            .map(maker -> maker.apply(items.get(index)))
                            .toList();
                }

                @Override
                public int size() {
                    return items.size();
                }
            };
            return new Table(title, List.copyOf(columns), rows, List.copyOf(notes));
        }
    }
}

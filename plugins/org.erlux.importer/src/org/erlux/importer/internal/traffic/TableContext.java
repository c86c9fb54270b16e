package org.erlux.importer.internal.traffic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.erlux.importer.LoadRule;
import org.erlux.importer.Note;
import org.erlux.importer.TableOptions;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Units;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.table.Headings;
import org.erlux.importer.internal.table.NumberReader;
import org.erlux.importer.internal.table.Row;
import org.erlux.importer.internal.table.Table;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.model.text.Numbers;

/** A table with all that is needed to make sense of its cells. */
record TableContext(Table table, TableOptions options, LoadRule rule, SwitchNames names, Notes notes) {
    /** A heading gives its unit in brackets: "load (minutes)". */
    private static final Pattern UNKNOWN_UNIT = Pattern.compile("[(\\[][^)\\]]");

    /** A footnote such as "in all 1.2 kErl" does not give the table's unit. */
    private static final Pattern AMOUNT = Pattern.compile("\\d ?[\\p{L}%]");

    NumberReader loads(Stream<Row.Cell> cells) {
        return new NumberReader(NumberReader.Quantity.LOAD, cells, table, options.decimalMark());
    }

    SwitchNames.Lookup lookup(Stream<String> labels) {
        return names.lookup(labels, notes);
    }

    /** Converts the loads if their heading, or else a title or a footnote, gives a unit such as mErl. */
    List<Flow> inErlangs(List<Flow> flows, String heading, List<Row> titles) {
        Stream<Row> remarks = Stream.concat(
                titles.stream(),
                table.rows().stream()
                        .filter(this::isRemark)
                        .filter(row ->
                                !AMOUNT.matcher(String.join(" ", row.texts())).find()));
        Optional<String> stating = Stream.concat(Stream.of(heading), remarks.map(row -> String.join(" ", row.texts())))
                .filter(text -> Units.perErlang(text).isPresent()
                        || Units.isNotErlangs(text)
                        || Units.isErlangs(text)
                        || text.equals(heading) && UNKNOWN_UNIT.matcher(text).find())
                .findFirst();
        String text = stating.orElse("");
        OptionalDouble perErlang = Units.perErlang(text);
        if (perErlang.isEmpty()) {
            boolean otherUnit = Units.isNotErlangs(text) || stating.isPresent() && !Units.isErlangs(text);
            if (otherUnit && rule instanceof LoadRule.AsGiven) {
                notes.add(
                        Note.Kind.WARNING,
                        "The file says " + Words.quote(text) + ", but its values are read as erlangs."
                                + " Give the erlangs per unit (--erlangs-per-unit).");
            }
            return flows;
        }
        boolean scaledAgain = rule instanceof LoadRule.PerUnit;
        notes.add(
                text.equals(heading) && !scaledAgain ? Note.Kind.ASSUMED : Note.Kind.WARNING,
                "The file says " + Words.quote(text) + ", so " + Numbers.exact(perErlang.getAsDouble())
                        + " in it is 1 Erl" + (scaledAgain ? ", before the erlangs per unit are applied." : "."));
        return flows.stream()
                .map(flow -> flow.withValue(BigDecimal.valueOf(flow.value())
                        .divide(BigDecimal.valueOf(perErlang.getAsDouble()), MathContext.DECIMAL128)
                        .doubleValue()))
                .toList();
    }

    /** Whether a label is that of a row or column of sums. */
    boolean isTotal(String label) {
        return !names.knows(label) && Headings.isTotal(label);
    }

    /** The rows from one on, without comments, sums and footnotes, which are noted. */
    List<Row> body(int start) {
        List<Row> rows = table.rows();
        List<Row> body = new ArrayList<>();
        for (Row row : rows.subList(start, rows.size())) {
            if (isRemark(row) || isTotal(row.text(row.indent()))) {
                skip(row);
            } else {
                body.add(row);
            }
        }
        return body;
    }

    /** Whether a row is a comment, or one cell of words that are no switch. */
    boolean isRemark(Row row) {
        Row.Cell first = row.cell(row.indent());
        if (names.knows(first.text()) || first.looksLikeNumber()) {
            return false;
        }
        return first.text().startsWith("#") || row.width() == row.indent() + 1 && !holdsDemand(first.text());
    }

    /** A row typed with another delimiter than the rest comes out as one cell, and must not pass for a footnote. */
    private boolean holdsDemand(String text) {
        String[] parts = text.split("[;,|\\t]", 3);
        return parts.length == 3 && names.knows(parts[0].strip())
                || text.contains(" ")
                        && names.isName(text.substring(0, text.indexOf(' ')))
                        && Character.isDigit(text.charAt(text.length() - 1));
    }

    void skip(Row row) {
        notes.add(Note.Kind.DROPPED, "Rows of the traffic file that hold no demand.", row.describe());
    }
}

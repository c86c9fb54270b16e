package org.erlux.importer.internal.modulation;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.importer.ImportException;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.table.Row;
import org.erlux.importer.internal.table.Table;

/**
 * Where a table has each modulation's values, by its header. The headings are needed, since tools differ in the order
 * of the columns.
 *
 * @param name -1 if there is no such column
 */
record ModulationColumns(Row header, int name, int efficiency, int reach) {
    private static final Pattern NAME = Pattern.compile("name|modulations?(format)?(name)?|format(name)?");
    private static final Pattern EFFICIENCY =
            Pattern.compile("(spectral)?efficiency(in)?(b(it)?s?p?shz)?|se|b(it)?s?p?shz|bits?(per)?symbol");
    private static final Pattern REACH = Pattern.compile("(max(imum)?)?(optical|transmission|transparent)?"
            + "(reach|length|distance|range)(in)?(km|kilomet(re|er)s|m|met(re|er)s|mi|miles)?");
    private static final Pattern TRIMMINGS = Pattern.compile("(?<=.)[(\\[].*|[^\\p{L}\\p{N}]");

    /** Those of the first row that has the headings of an efficiency and a reach. */
    static Optional<ModulationColumns> of(Table table) {
        return header(table)
                .map(row -> new ModulationColumns(
                        row, only(row, NAME, "name"), only(row, EFFICIENCY, "efficiency"), only(row, REACH, "reach")));
    }

    static Optional<Row> header(Table table) {
        return table.sample().stream()
                .filter(row -> matching(row, EFFICIENCY).length > 0 && matching(row, REACH).length > 0)
                .findFirst();
    }

    private static int only(Row header, Pattern role, String what) {
        int[] found = matching(header, role);
        if (found.length > 1) {
            throw ImportException.at(
                    header.line(),
                    "both " + Words.quote(header.text(found[0])) + " and " + Words.quote(header.text(found[1]))
                            + " could be the " + what + ". Rename one");
        }
        return found.length == 0 ? -1 : found[0];
    }

    private static int[] matching(Row row, Pattern role) {
        return IntStream.range(0, row.width())
                .filter(column -> role.matcher(
                                TRIMMINGS.matcher(Words.fold(row.text(column))).replaceAll(""))
                        .matches())
                .toArray();
    }

    /** The headings of the other columns. */
    Stream<String> unused() {
        return IntStream.range(0, header.width())
                .filter(column -> column != name && column != efficiency && column != reach)
                .mapToObj(header::text)
                .filter(heading -> !heading.isEmpty());
    }
}

package org.erlux.importer.internal.modulation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.erlux.importer.DecimalMark;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.InputFile;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Units;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.table.DelimitedText;
import org.erlux.importer.internal.table.Headings;
import org.erlux.importer.internal.table.NumberReader;
import org.erlux.importer.internal.table.Row;
import org.erlux.importer.internal.table.Table;
import org.erlux.importer.internal.table.Workbook;
import org.erlux.model.Modulation;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Quantities;

/** Reads a table of modulations and their reaches. */
public final class ModulationReader {
    private static final Set<String> ANY_REACH = Set.of("any", "inf", "infinite", "infinity", "unlimited", "∞");

    private final Table table;
    private final ModulationColumns columns;
    private final Optional<DecimalMark> decimalMark;
    private final Notes notes;

    private ModulationReader(Table table, Optional<DecimalMark> decimalMark, Notes notes) {
        this.table = table;
        this.decimalMark = decimalMark;
        this.notes = notes;
        columns = ModulationColumns.of(table)
                .orElseThrow(() -> new ImportException("no row has the headings “efficiency” and “reach”."
                        + " Begin the table with: name,efficiency,reach"));
    }

    public static List<Modulation> read(InputFile input, Optional<DecimalMark> decimalMark, Notes notes) {
        Function<Table, List<Modulation>> fromTable =
                table -> new ModulationReader(table.tidied(), decimalMark, notes).read();
        return Workbook.of(input, Optional.empty())
                .map(workbook -> fromTable.apply(workbook.best((name, table) -> hasHeader(table) ? 1 : 0, notes)))
                .orElseGet(() -> input.read(
                        List.of(),
                        notes,
                        text -> fromTable.apply(DelimitedText.read(text, ModulationReader::delimiter))));
    }

    private static boolean hasHeader(Table table) {
        return ModulationColumns.header(table).isPresent();
    }

    private static char delimiter(Function<Character, Table> sample) {
        return Stream.of('\t', ';', ',', '|', ' ')
                .filter(mark -> hasHeader(sample.apply(mark)))
                .findFirst()
                .orElse(',');
    }

    private List<Modulation> read() {
        List<Row> rows = table.rows().stream()
                .filter(row -> row.line() > columns.header().line())
                .filter(this::isData)
                .toList();
        if (rows.isEmpty()) {
            throw new ImportException("it has no modulations under its headings");
        }
        if (rows.size() > Limits.MODULATIONS) {
            throw new ImportException("it has more than " + Limits.MODULATIONS + " modulations, which is the limit");
        }
        columns.unused()
                .forEach(heading ->
                        notes.add(Note.Kind.DROPPED, "Columns of the modulations that Erlux does not use.", heading));
        NumberReader efficiencies = numbers(NumberReader.Quantity.EFFICIENCY, rows, columns.efficiency());
        NumberReader reaches = numbers(NumberReader.Quantity.REACH, rows, columns.reach());
        return rows.stream().map(row -> modulation(row, efficiencies, reaches)).toList();
    }

    private boolean isData(Row row) {
        boolean ruling = row.texts().stream().allMatch(text -> text.matches("[-=:+ ]+"));
        if (ruling
                || row.text(0).startsWith("#")
                || row.texts().equals(columns.header().texts())) {
            return false;
        }
        // A name alone is a row that lacks its values, or a file that was cut short.
        boolean remark = row.filled().count() == 1 && row.text(row.indent()).split(" ").length > 2;
        if (remark || Headings.isTotal(row.text(row.indent()))) {
            notes.add(Note.Kind.DROPPED, "Rows that are no modulation.", row.describe());
            return false;
        }
        return true;
    }

    private NumberReader numbers(NumberReader.Quantity quantity, List<Row> rows, int column) {
        return new NumberReader(quantity, rows.stream().map(row -> row.cell(column)), table, decimalMark);
    }

    private Modulation modulation(Row row, NumberReader efficiencies, NumberReader reaches) {
        if (row.width() > columns.header().width()) {
            throw table.tooWide(row, columns.header().width());
        }
        if (row.cell(columns.efficiency()).isBlank()) {
            throw ImportException.at(row.line(), "the efficiency is missing");
        }
        double efficiency = positive(efficiencies, row, columns.efficiency(), "efficiency");
        String name =
                row.cell(columns.name()).isBlank() ? Quantities.format(efficiency, "b/s/Hz") : row.text(columns.name());
        Row.Cell reach = row.cell(columns.reach());
        if (reach.isBlank()) {
            notes.add(Note.Kind.ASSUMED, "Modulations with no reach serve any distance.", name);
        }
        if (reach.isBlank() || ANY_REACH.contains(Words.fold(reach.text()))) {
            return Circuits.modulation(name, efficiency, null);
        }
        String unit = Units.ofLength(
                reach.text().matches("(?i).*km") ? "km" : columns.header().text(columns.reach()));
        return Circuits.modulation(
                name, efficiency, Units.kilometres(positive(reaches, row, columns.reach(), "reach"), unit));
    }

    private static double positive(NumberReader numbers, Row row, int column, String what) {
        double value = numbers.read(row.cell(column), row.line());
        if (value == 0) {
            throw ImportException.at(row.line(), "the " + what + " is 0, and must be more");
        }
        return value;
    }
}

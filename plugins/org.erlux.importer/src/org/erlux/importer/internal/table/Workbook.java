package org.erlux.importer.internal.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellAddress;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.InputFile;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.model.text.Numbers;

/** The sheets of a workbook, with formulas at their saved values. */
public final class Workbook {
    /** A sheet, which is read only if it is asked for. */
    record Sheet(String name, boolean visible, Supplier<Table> content) {}

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|\\\\.");
    private static final Pattern DATE_CODES = Pattern.compile("[dmyhDMYH]");

    private final List<String> names;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final boolean chosenByUser;

    /** Reads the sheet that is wanted, or else all that are visible. */
    Workbook(List<Sheet> sheets, Optional<String> wanted) {
        names = sheets.stream().map(sheet -> Words.tidy(sheet.name())).toList();
        chosenByUser = wanted.isPresent();
        sheets.stream()
                .filter(sheet ->
                        wanted.map(name -> Words.same(name, sheet.name())).orElse(sheet.visible()))
                .forEach(sheet ->
                        tables.put(Words.tidy(sheet.name()), sheet.content().get()));
        if (tables.isEmpty()) {
            throw new ImportException("it has no sheet "
                    + wanted.map(Words::quote).orElse("that is not hidden") + ". Its sheets are: " + Words.few(names));
        }
    }

    /** The workbook that a file is; empty if it is text. */
    public static Optional<Workbook> of(InputFile file, Optional<String> sheet) {
        if (file.isZip()) {
            return Optional.of(XlsxReader.read(file.path(), sheet));
        }
        if (file.isOldOffice()) {
            return Optional.of(XlsReader.read(file.bytes(), sheet));
        }
        if (sheet.isPresent()) {
            throw new ImportException("it has no sheets to choose from, as only workbooks do");
        }
        return Optional.empty();
    }

    /** The cell of a number, whose format's id and codes may be null. Its row and column count from 0. */
    static Row.Cell number(double value, Integer formatId, String format, int row, int column) {
        // A spreadsheet turns 1.5 into the first of May where that is how dates are typed.
        boolean date = formatId != null && formatId >= 14 && formatId <= 22
                || format != null
                        && DATE_CODES
                                .matcher(LITERALS.matcher(format).replaceAll(""))
                                .find();
        return date
                ? Row.Cell.of("a date, in cell " + new CellAddress(row, column))
                : new Row.Cell(Numbers.exact(value), true);
    }

    /** The sheet of a name, in any letter case. */
    public Optional<Table> sheet(String name) {
        return tables.keySet().stream()
                .filter(each -> Words.same(each, name))
                .findFirst()
                .map(tables::get);
    }

    /** The names of the sheets but some. */
    public List<String> others(String... used) {
        return names.stream()
                .filter(name -> Stream.of(used).noneMatch(each -> Words.same(each, name)))
                .toList();
    }

    /** The first of the most promising sheets. The others are noted, with a warning if they promise as much. */
    public Table best(ToIntBiFunction<String, Table> promise, Notes notes) {
        Map<String, Integer> promises = new LinkedHashMap<>();
        tables.forEach((name, table) -> promises.put(name, promise.applyAsInt(name, table)));
        int most = Collections.max(promises.values());
        List<String> best = promises.keySet().stream()
                .filter(name -> promises.get(name) == most)
                .toList();
        String chosen = Words.quote(best.get(0));
        if (!chosenByUser) {
            others(best.get(0))
                    .forEach(name -> notes.add(
                            Note.Kind.DROPPED, "Every sheet but " + chosen + ". Another can be chosen.", name));
            best.stream()
                    .skip(1)
                    .forEach(name -> notes.add(
                            Note.Kind.WARNING,
                            "The sheet " + chosen + " was read, but these would fit as well.",
                            name));
        }
        return tables.get(best.get(0));
    }
}

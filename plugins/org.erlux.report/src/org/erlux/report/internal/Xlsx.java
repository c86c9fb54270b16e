package org.erlux.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.erlux.model.text.Names;
import org.erlux.report.ReportPart;
import org.erlux.report.table.AdviceTables;
import org.erlux.report.table.Cell;
import org.erlux.report.table.StudyTables;
import org.erlux.report.table.Table;
import org.erlux.report.table.Tone;
import org.erlux.study.routes.RouteChange;

/** Writes a report as a workbook with a sheet for each table. Text is stored as text, so none of it is a formula. */
public final class Xlsx {
    /** Excel's limits: the rows of a sheet below its header, the characters of a cell, and those of a sheet's name. */
    private static final int SHEET_ROWS = 1_048_575;

    private static final int CELL_LENGTH = 32_767;
    private static final int NAME_LENGTH = 26;

    private static final int ROWS_IN_MEMORY = 1000;
    private static final int WIDEST_COLUMN = 70;
    private static final int NUMBER_WIDTH = 13;

    private Xlsx() {}

    public static void write(Contents contents, OutputStream out) throws IOException {
        Set<String> taken = new HashSet<>(Set.of("history"));
        try (Workbook book = new Workbook(out, "Erlux", "1.0")) {
            for (Table table : tables(contents)) {
                List<List<Cell>> rows = table.rows();
                for (int from = 0; from < rows.size(); from += SHEET_ROWS) {
                    try (Worksheet sheet = book.newWorksheet(freeName(table.title(), taken))) {
                        fill(sheet, table.columns(), rows.subList(from, Math.min(rows.size(), from + SHEET_ROWS)));
                    }
                }
            }
        }
    }

    private static List<Table> tables(Contents contents) {
        List<Table> tables = new ArrayList<>(List.of(
                summary(contents),
                ResultTables.dataWithPortMethods(contents),
                ResultTables.unsolved(contents),
                ResultTables.problems(contents),
                ResultTables.recommendations(contents)));
        contents.whatToChange().ifPresent(tables::add);
        contents.cuts().ranking().map(CutTables::data).ifPresent(tables::add);
        contents.recommendations().stream()
                .filter(each -> !contents.findings().isStale(each))
                .forEach(each -> {
                    if (RouteChange.of(each).isPresent()) {
                        tables.addAll(AdviceTables.details(each, contents.recommenders()));
                    }
                    AdviceTables.tradeOff(each, contents.recommenders())
                            .ifPresent(table -> tables.add(table.titled("Choices at " + Names.path(each))));
                });
        contents.studies().forEach(run -> run.result().map(StudyTables::data).ifPresent(tables::add));
        if (contents.has(ReportPart.INPUTS)) {
            tables.addAll(InputTables.of(contents.network()));
        }
        MethodsUsed methods = new MethodsUsed(contents);
        tables.addAll(List.of(methods.methods(), methods.publications()));
        return tables;
    }

    private static Table summary(Contents contents) {
        Summary summary = Summary.of(contents);
        List<Map.Entry<String, Cell>> rows = new ArrayList<>();
        rows.add(Map.entry("model", Cell.of(contents.title())));
        rows.add(Map.entry("description", Cell.of(contents.network().getDescription())));
        rows.add(Map.entry("verdict", Cell.of(summary.sentence())));
        summary.counts()
                .forEach(count -> rows.add(
                        Map.entry(count.label(), Cell.of(count.number()).in(count.tone()))));
        if (contents.hasCircuits()) {
            contents.of(List.of(contents.network())).stream()
                    .filter(finding -> finding.isTotal() && !finding.stale())
                    .forEach(finding -> rows.add(Map.entry(
                            "network " + finding.result().getMetric(),
                            Cell.of(finding.result().getValue()))));
        }

        for (Contents.StudyRun run : contents.studies()) {
            String remarks = run.result()
                    .map(study -> String.join(" ", StudyTables.remarks(study)))
                    .orElse(run.failure());
            rows.add(Map.entry("study " + Names.of(run.study()), Cell.of(remarks)));
        }
        return Table.of("Summary", rows)
                .text("item", Map.Entry::getKey)
                .cells("value", Map.Entry::getValue)
                .build();
    }

    /** Excel refuses a workbook in which two sheets' names differ only in case, or one has a character it reserves. */
    private static String freeName(String title, Set<String> taken) {
        String stem = clipped(
                        Names.storable(title)
                                .replaceAll("[\\\\/?*:\\[\\]'\\s]+", " ")
                                .strip(),
                        NAME_LENGTH)
                .strip();
        String name = stem;
        for (int number = 2; name.isEmpty() || !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = (stem + " " + number).strip();
        }
        return name;
    }

    private static String clipped(String text, int length) {
        return text.length() <= length ? text : Names.storable(text.substring(0, length));
    }

    private static void fill(Worksheet sheet, List<Table.Column> columns, List<List<Cell>> rows) throws IOException {
        List<List<Cell>> sample = List.copyOf(rows.subList(0, Math.min(rows.size(), ROWS_IN_MEMORY)));
        for (int column = 0; column < columns.size(); column++) {
            String header = Names.storable(columns.get(column).headerWithUnit());
            int widest = header.length() + 2;
            for (List<Cell> row : sample) {
                widest = Math.max(
                        widest,
                        row.get(column).number().isPresent()
                                ? NUMBER_WIDTH
                                : row.get(column).text().length());
            }
            sheet.width(column, Math.min(WIDEST_COLUMN, widest + 2));
            sheet.value(0, column, header);
            sheet.style(0, column).bold().fillColor("F1F4F9").set();
        }
        sheet.freezePane(0, 1);
        sheet.setAutoFilter(0, 0, columns.size() - 1);
        for (int row = 1; row <= rows.size(); row++) {
            List<Cell> cells = rows.get(row - 1);
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, row, column, cells.get(column));
            }
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
    }

    private static void put(Worksheet sheet, int row, int column, Cell cell) {
        if (cell.number().isPresent()) {
            sheet.value(row, column, cell.number().getAsDouble());
        } else if (!cell.text().isEmpty()) {
            sheet.value(row, column, clipped(cell.text(), CELL_LENGTH));
        }
        if (cell.tone() == Tone.BAD || cell.tone() == Tone.GOOD) {
            sheet.style(row, column)
                    .fontColor(cell.tone() == Tone.BAD ? "C22A20" : "14703C")
                    .set();
        }
    }
}

package org.erlux.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.erlux.report.table.Cell;
import org.erlux.report.table.Footnotes;
import org.erlux.report.table.Table;
import org.erlux.report.table.Tone;
import org.erlux.study.cuts.Cut;
import org.erlux.study.cuts.CutColumn;
import org.erlux.study.cuts.CutRanking;

/** A ranking of link cuts in a report. */
final class CutTables {
    private static final String TITLE = "Link cuts";

    private CutTables() {}

    static Table forPage(CutRanking ranking) {
        Footnotes notes = new Footnotes(
                ranking.withIntact().stream().limit(ResultTables.PAGE_ROWS).map(Cut::note));
        Table.Builder<Cut> table = Table.of("Worst first", ranking.withIntact())
                .text(CutColumn.LINK.title(), cut -> cut.name() + notes.mark(cut.note()));
        numbers(ranking)
                .forEach(column -> table.figures(
                        column.title(), cut -> Cell.of(column.text(cut)).in(tone(column, cut))));
        return table.build(Stream.concat(Stream.of(ranking.describe()), notes.lines().stream())
                .toList());
    }

    private static Tone tone(CutColumn column, Cut cut) {
        boolean counted = column == CutColumn.CUT_OFF || column == CutColumn.MISSED;
        return counted && column.number(cut).orElse(0).intValue() > 0 ? Tone.BAD : Tone.PLAIN;
    }

    /** For a spreadsheet, under the names that the command line uses. */
    static Table data(CutRanking ranking) {
        Table.Builder<Cut> table = Table.of(TITLE, ranking.withIntact()).text(CutColumn.LINK.key(), Cut::name);
        numbers(ranking)
                .forEach(column -> table.number(
                        column.key(), column.unit(), cut -> column.number(cut).orElse(null)));
        return table.text("method", cut -> ranking.method())
                .text("trust", cut -> ranking.trust().getLiteral())
                .text(CutColumn.NOTE.key(), Cut::note)
                .build();
    }

    /** The results and then a row of the type "cut" for each number of a ranking, as a CSV file is one table. */
    static Table appended(Table results, CutRanking ranking) {
        List<List<Cell>> rows = new ArrayList<>(results.rows());
        for (Cut cut : ranking.withIntact()) {
            numbers(ranking).forEach(column -> {
                Map<String, Cell> cells = Map.of(
                        "element", Cell.of(cut.name()),
                        "type", Cell.of("cut"),
                        "metric", Cell.of("cut-" + column.key()),
                        "value", Cell.of(column.number(cut).orElse(null)),
                        "unit", Cell.of(column.unit()),
                        "method", Cell.of(ranking.method()),
                        "trust", Cell.of(ranking.trust().getLiteral()),
                        "note", Cell.of(cut.note()));
                rows.add(results.columns().stream()
                        .map(header -> cells.getOrDefault(header.header(), Cell.EMPTY))
                        .toList());
            });
        }
        return new Table(results.title(), results.columns(), rows, results.notes());
    }

    private static Stream<CutColumn> numbers(CutRanking ranking) {
        return ranking.columns().stream().filter(CutColumn::isNumber);
    }
}

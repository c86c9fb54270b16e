package org.erlux.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.erlux.allocators.AllocatorComparison.Result;
import org.erlux.allocators.AllocatorComparison.Row;
import org.erlux.allocators.Allocators;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.text.Numbers;
import org.erlux.simulation.Estimate;

/** The tables of a comparison of two allocators. */
public final class AllocatorTables {
    private static final int DIGITS = 4;

    private AllocatorTables() {}

    /** For a reader. Its title says which allocator blocks fewer of the network's requests. */
    public static Table sideBySide(Result result) {
        List<String> notes = new ArrayList<>();
        notes.add(String.format(
                Locale.ROOT,
                "Both were offered the same %,d requests. The difference is %s minus %s.",
                result.requests(),
                brief(result, result.first()),
                brief(result, result.second())));
        notes.addAll(result.notes());
        notes.add(result.settings().toString());
        String weighed = result.bitRates() ? "bit-rate blocking" : "slot blocking";
        return Table.of(verdict(result), result.rows())
                .text("Class", row -> row.trafficClass().orElse("all"))
                .text("Figure", row -> row.metric().equals(Metrics.LOSS) ? "blocking" : weighed)
                .figures(brief(result, result.first()), row -> blocking(row.first()))
                .figures(brief(result, result.second()), row -> blocking(row.second()))
                .figures(
                        "Difference",
                        row -> Cell.shown(
                                row.difference().value(),
                                signed(row.difference().value())))
                .text(
                        "95% interval",
                        row -> signed(row.difference().low()) + " to "
                                + signed(row.difference().high()))
                .text(
                        "Blocks less",
                        row -> result.better(row)
                                .map(name -> brief(result, name))
                                .orElse("too close to tell"))
                .build(notes);
    }

    /** For a program, with every digit. Scripts depend on its headers: add, but do not rename. */
    public static Table data(Result result) {
        Table.Builder<Row> table = Table.of("Allocators", result.rows())
                .text("class", row -> row.trafficClass().orElse(null))
                .text("metric", Row::metric)
                .text("allocator", row -> result.first())
                .text("versus", row -> result.second());
        addEstimate(table, "first", Row::first);
        addEstimate(table, "second", Row::second);
        addEstimate(table, "difference", Row::difference);
        return table.text("better", row -> result.better(row).orElse(null))
                .text("settings", row -> result.settings().toString())
                .build();
    }

    private static void addEstimate(Table.Builder<Row> table, String name, Function<Row, Estimate> estimate) {
        table.number(name, "", row -> estimate.apply(row).value())
                .number(name + "-low", "", row -> estimate.apply(row).low())
                .number(name + "-high", "", row -> estimate.apply(row).high());
    }

    private static String verdict(Result result) {
        String first = brief(result, result.first());
        String second = brief(result, result.second());
        return result.better(result.rows().get(0))
                .map(better -> better.equals(result.first())
                        ? first + " blocks fewer requests than " + second + "."
                        : first + " blocks more requests than " + second + ".")
                .orElse("This run cannot tell " + first + " from " + second + ".");
    }

    /** A built-in fit in words, or else the name without its digest, unless only that tells the two apart. */
    private static String brief(Result result, String name) {
        if (Allocators.isBuiltIn(name)) {
            return name.replaceFirst("^[^/]+", "$0 fit").replace("/", " by ");
        }
        return withoutDigest(result.first()).equals(withoutDigest(result.second())) ? name : withoutDigest(name);
    }

    private static String withoutDigest(String name) {
        return name.replaceFirst("@\\w+$", "");
    }

    private static Cell blocking(Estimate estimate) {
        return Cell.shown(
                estimate.value(),
                estimate.value() == 0
                        ? "< " + Numbers.probability(estimate.high(), DIGITS)
                        : Numbers.probability(estimate.value(), DIGITS));
    }

    private static String signed(double value) {
        return value == 0 ? "0" : (value < 0 ? "-" : "+") + Numbers.probability(Math.abs(value), DIGITS - 1);
    }
}

package org.erlux.ui.network;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.study.cuts.Cut;
import org.erlux.study.cuts.CutColumn;
import org.erlux.ui.OpenModel;
import org.erlux.ui.table.ModelTable;

/** The focused model's links, by the harm that cutting them does. */
public final class CutsView extends ModelTable<CutsView.Row> {
    static final String ID = "org.erlux.ui.cuts";

    /** The models whose cuts have been looked for in the cache. */
    private final Set<OpenModel> recalled = Collections.newSetFromMap(new WeakHashMap<>());

    /** A cut, with the link that selecting it selects, or the network if that link is gone. */
    record Row(Cut cut, EObject object, boolean stale, boolean missesMore) {}

    @Override
    protected List<Column<Row>> columns() {
        return Stream.of(CutColumn.values())
                .map(each -> each == CutColumn.RATE_LOSS
                        ? column(each).onlyFor(row -> each.number(row.cut()).isPresent())
                        : column(each))
                .toList();
    }

    private static Column<Row> column(CutColumn column) {
        return switch (column) {
            case LINK -> new Column<>(column.title(), 28, row -> column.text(row.cut()));
            case NOTE -> new Column<>(column.title(), 80, row -> row.stale() ? "stale" : column.text(row.cut()));
            default ->
                new Column<>(
                        column.title(),
                        13,
                        row -> column.text(row.cut()),
                        Comparator.comparingDouble(row -> column.number(row.cut())
                                .map(Number::doubleValue)
                                .orElse(Double.POSITIVE_INFINITY)));
        };
    }

    @Override
    protected List<Row> rowsOf(OpenModel model) {
        if (recalled.add(model) && LastCuts.of(model.network()).isEmpty()) {
            CutHandler.recall(model);
        }
        return LastCuts.of(model.network()).map(last -> rowsOf(last, model)).orElse(List.of());
    }

    private static List<Row> rowsOf(LastCuts last, OpenModel model) {
        boolean stale = last.isStale(model.findings().inputs());
        int missedAlready = last.ranking().intact().harm().orElseThrow().missed();
        return last.ranking().withIntact().stream()
                .map(cut -> new Row(
                        cut,
                        cut.links().stream()
                                .filter(link -> link.eContainer() == model.network())
                                .<EObject>map(link -> link)
                                .findFirst()
                                .orElse(model.network()),
                        stale,
                        cut.harm()
                                .map(harm -> harm.cutOff() > 0 || harm.missed() > missedAlready)
                                .orElse(true)))
                .toList();
    }

    @Override
    protected EObject objectOf(Row row) {
        return row.object();
    }

    @Override
    protected Colour colourOf(Row row, Theme theme) {
        return row.stale() ? theme.muted() : row.missesMore() ? theme.bad() : theme.text();
    }

    @Override
    protected String emptyText() {
        return "No ranking yet. In a network with demands, choose Cut Each Link.";
    }
}

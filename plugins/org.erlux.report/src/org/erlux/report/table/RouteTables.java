package org.erlux.report.table;

import java.util.List;
import java.util.stream.Stream;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.study.routes.RouteChange;

/** A recommendation of routes, as tables for people. */
final class RouteTables {
    private static final int DIGITS = 3;

    private RouteTables() {}

    /** The links whose loads change, and the demands that move. A table with no rows is left out. */
    static List<Table> of(RouteChange change) {
        return Stream.of(loads(change), moves(change))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static Table loads(RouteChange change) {
        return Table.of("Channel load by link", change.busiestChanges())
                .text("Port", load -> Names.path(load.link().getFrom()))
                .figures("Now", load -> rounded(load.perChannel(load.now())))
                .figures("Then", load -> rounded(load.perChannel(load.then())))
                .build();
    }

    private static Table moves(RouteChange change) {
        return Table.of("Routes by demand", change.moves())
                .text("Demand", move -> Names.path(move.demand()))
                .text("Now", move -> move.now().isEmpty() ? "not carried" : change.text(move.now()))
                .text("Then", move -> change.text(move.then()))
                .build();
    }

    private static Cell rounded(double value) {
        return Cell.shown(value, Numbers.rounded(value, DIGITS));
    }
}

package org.erlux.cli.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.erlux.model.Element;
import org.erlux.model.Link;
import org.erlux.model.Recommendation;
import org.erlux.model.text.Names;
import org.erlux.study.routes.RouteChange;

/** The details of a recommendation of routes, for JSON and CSV. Scripts depend on these keys. */
final class RouteRows {
    private RouteRows() {}

    /** Adds the lists {@code moves} and {@code links} to the row of the recommendation. */
    static void addTo(JsonObject row, RouteChange change) {
        JsonArray moves = new JsonArray();
        for (RouteChange.Move move : change.moves()) {
            JsonObject own = part(move.demand());
            own.add("current", ports(move.now()));
            own.add("value", ports(move.then()));
            own.addProperty("route", change.text(move.then()));
            moves.add(own);
        }
        JsonArray links = new JsonArray();
        for (RouteChange.LinkLoad load : change.loads()) {
            JsonObject own = part(load.link().getFrom());
            own.addProperty("current", load.now());
            own.addProperty("value", load.then());
            links.add(own);
        }
        row.add("moves", moves);
        row.add("links", links);
    }

    /** For CSV, a row for each demand that moves, with no figures. */
    static Stream<JsonObject> flattened(Recommendation recommendation) {
        return RouteChange.of(recommendation).stream()
                .flatMap(change -> change.moves().stream().map(move -> {
                    JsonObject row = part(move.demand());
                    row.addProperty("parameter", recommendation.getParameter());
                    row.addProperty("current", change.text(move.now()));
                    row.addProperty("value", change.text(move.then()));
                    row.addProperty("feasible", recommendation.isFeasible());
                    row.add("results", new JsonArray());
                    return row;
                }));
    }

    private static JsonObject part(Element element) {
        JsonObject row = new JsonObject();
        row.addProperty("element", Names.path(element));
        return row;
    }

    private static JsonArray ports(List<Link> route) {
        JsonArray ports = new JsonArray();
        route.forEach(link -> ports.add(Names.path(link.getFrom())));
        return ports;
    }
}

package org.erlux.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.Demand;
import org.erlux.model.Link;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** A demand's pinned route as a user types it: the switches that it passes, such as "A > B > C". */
public final class PinnedRoutes {
    private PinnedRoutes() {}

    /** The route as text; empty if none is pinned. */
    public static String write(Demand demand) {
        return write(demand.getRoute());
    }

    /** Any route as text. */
    public static String write(List<Link> route) {
        Stream<EObject> starts = route.stream().limit(1).map(Link::getFrom);
        return Stream.concat(starts, route.stream().map(Link::getTo))
                .map(port -> port == null ? "?" : Names.path(port.eContainer()))
                .collect(Collectors.joining(" > "));
    }

    /**
     * The links of a typed route, whose two ends may be left out.
     *
     * @throws IllegalArgumentException naming the step for which there is no link
     */
    public static List<Link> read(Demand demand, String text) {
        List<Link> route = new ArrayList<>();
        if (text.isBlank()) {
            return route;
        }
        if (demand.getSource() == null || demand.getDestination() == null) {
            throw new IllegalArgumentException("Set the source and the destination first.");
        }
        Switch reached = demand.getSource();
        for (String stop : (text + ">" + Names.of(demand.getDestination())).split("-?>|→")) {
            if (!stop.isBlank() && !Names.of(reached).equalsIgnoreCase(stop.strip())) {
                Link link = linkFrom(reached, stop.strip());
                if (route.contains(link)) {
                    throw new IllegalArgumentException("The route takes " + Names.of(link) + " twice.");
                }
                route.add(link);
                reached = (Switch) link.getTo().eContainer();
            }
        }
        return route;
    }

    private static Link linkFrom(Switch start, String next) {
        return Models.networkOf(start).getLinks().stream()
                .filter(link -> Models.enclosing(link.getFrom(), Switch.class) == start
                        && link.getTo() != null
                        && Names.path(link.getTo().eContainer()).equalsIgnoreCase(next))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("No link leads from " + Names.of(start) + " to “" + next + "”."));
    }

    /** Pins a demand to some links as the user's own choice, which no recommendation moves. No links unpin it. */
    public static void pin(Demand demand, List<Link> route) {
        ECollections.setEList(demand.getRoute(), route);
        if (demand.isRouteRecommended()) {
            demand.setRouteRecommended(false);
        }
    }

    /** Clears the routes of demands, which an edit has broken. */
    static void clear(List<Demand> demands) {
        List<Demand> pinned =
                demands.stream().filter(demand -> !demand.getRoute().isEmpty()).toList();
        if (!pinned.isEmpty()) {
            pinned.forEach(demand -> pin(demand, List.of()));
            SideEffects.note(
                    pinned.get(0), "Cleared " + Names.count(pinned.size(), "pinned route") + " that this broke.");
        }
    }
}

package org.erlux.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.Demand;
import org.erlux.model.ErluxPackage;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;

/**
 * The routes of a model's demands, for showing them: the same as {@link Routes} gives a solver, but found one source at
 * a time, and in a model that need not be valid. Use it on the thread that owns the model, and make a new one after a
 * change.
 */
public final class ModelRoutes {
    private static final int MOST_ROUTES_LIT = 200;

    private final Map<EObject, Integer> switchIndex = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<Integer, int[]> trees = new HashMap<>();
    private final LinkGraph graph;

    public ModelRoutes(Network network) {
        network.getSwitches().forEach(node -> switchIndex.put(node, switchIndex.size()));
        List<LinkGraph.Arc> arcs = new ArrayList<>();
        for (Link link : network.getLinks()) {
            Integer from = link.getFrom() == null
                    ? null
                    : switchIndex.get(link.getFrom().eContainer());
            Integer to =
                    link.getTo() == null ? null : switchIndex.get(link.getTo().eContainer());
            if (from != null && to != null && link.getLength() >= 0) {
                links.add(link);
                arcs.add(new LinkGraph.Arc(from, to, link.getLength()));
            }
        }
        graph = LinkGraph.of(switchIndex.size(), arcs, network.getRouting(), Circuits.areSwitchedIn(network));
    }

    /** The links of one demand in order; see {@link #route}. */
    public static List<Link> of(Demand demand) {
        Network network = Models.networkOf(demand);
        return network == null ? List.of() : new ModelRoutes(network).route(demand);
    }

    /** The links that a diagram lights: those that the demands in a selection take. */
    public static List<Link> litBy(List<EObject> selection) {
        List<Demand> demands = selection.stream()
                .filter(object -> object instanceof Demand && Models.networkOf(object) != null)
                .map(Demand.class::cast)
                .limit(MOST_ROUTES_LIT)
                .toList();
        if (demands.isEmpty()) {
            return List.of();
        }
        ModelRoutes routes = new ModelRoutes(Models.networkOf(demands.get(0)));
        return demands.stream()
                .flatMap(demand -> routes.route(demand).stream())
                .distinct()
                .toList();
    }

    /** A demand's pinned route, or else its shortest path whatever the hop limit; empty if there is none. */
    public List<Link> route(Demand demand) {
        if (demand.eIsSet(ErluxPackage.Literals.DEMAND__ROUTE)) {
            return List.copyOf(demand.getRoute());
        }
        Integer source = switchIndex.get(demand.getSource());
        Integer destination = switchIndex.get(demand.getDestination());
        if (source == null || destination == null) {
            return List.of();
        }
        int[] linkInto = trees.computeIfAbsent(source, graph::tree);
        Deque<Link> route = new ArrayDeque<>();
        for (int link = linkInto[destination]; link != LinkGraph.NONE; link = linkInto[graph.from(link)]) {
            route.addFirst(links.get(link));
        }
        return List.copyOf(route);
    }
}

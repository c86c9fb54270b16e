package org.erlux.model.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.Demand;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Names;
import org.erlux.model.util.ErluxSwitch;

/** The rules that tie switches together: links, demands and routes. */
final class NetworkRules extends ErluxSwitch<Void> {
    private final Problems problems;
    private final Map<OutputPort, Link> linkLeaving = new HashMap<>();

    NetworkRules(Problems problems) {
        this.problems = problems;
    }

    @Override
    public Void caseNetwork(Network network) {
        problems.requireDistinctNames(network.getClasses());
        problems.requireDistinctNames(network.getSwitches());
        problems.requireDistinctNames(network.getDemands());
        problems.requireDistinctNames(network.getStudies());
        return null;
    }

    @Override
    public Void caseLink(Link link) {
        if (link.getFrom() == null || link.getTo() == null) {
            return null;
        }
        Link earlier = linkLeaving.putIfAbsent(link.getFrom(), link);
        if (earlier != null) {
            problems.error(
                    link,
                    Literals.LINK__FROM,
                    "It leaves " + Names.path(link.getFrom()) + ", as " + Names.of(earlier)
                            + " does. Give each link an output port of its own.");
        }
        if (link.getFrom().eContainer() == link.getTo().eContainer()) {
            problems.error(
                    link,
                    Literals.LINK__TO,
                    "It starts and ends at " + Names.path(link.getTo().eContainer())
                            + ". Connect it to another switch.");
        }
        return null;
    }

    @Override
    public Void caseDemand(Demand demand) {
        if (demand.getSource() == null || demand.getDestination() == null) {
            return null;
        }
        if (demand.getSource() == demand.getDestination()) {
            problems.error(
                    demand,
                    Literals.DEMAND__DESTINATION,
                    "It starts and ends at " + Names.of(demand.getSource()) + ". Choose another destination.");
        } else if (demand.eIsSet(Literals.DEMAND__ROUTE)) {
            checkRoute(demand);
        }
        return null;
    }

    private void checkRoute(Demand demand) {
        EObject reached = demand.getSource();
        for (Link link : demand.getRoute()) {
            if (link.getFrom() == null || link.getTo() == null || link.getFrom().eContainer() != reached) {
                problems.error(
                        demand,
                        Literals.DEMAND__ROUTE,
                        "Its pinned route breaks at " + Names.path(reached) + ", which " + Names.of(link)
                                + " does not leave. Fix the route, or clear it.");
                return;
            }
            reached = link.getTo().eContainer();
        }
        if (reached != demand.getDestination()) {
            problems.error(
                    demand,
                    Literals.DEMAND__ROUTE,
                    "Its pinned route ends at " + Names.path(reached) + ", not at " + Names.of(demand.getDestination())
                            + ". Fix the route, or clear it.");
        } else if (Circuits.areSwitchedIn(demand)) {
            checkForLoop(demand);
        }
    }

    private void checkForLoop(Demand demand) {
        Set<EObject> visited = new HashSet<>(Set.of(demand.getSource()));
        for (Link link : demand.getRoute()) {
            if (!visited.add(link.getTo().eContainer())) {
                problems.warning(
                        demand,
                        Literals.DEMAND__ROUTE,
                        "Its pinned route passes " + Names.path(link.getTo().eContainer())
                                + " twice, which a lightpath cannot. Fix the route, or clear it.");
                return;
            }
        }
    }
}

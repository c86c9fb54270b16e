package org.erlux.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.InputPort;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.query.Ids;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** Connects the thing that a drag starts on to the one that it ends on. */
public enum ConnectionTool implements Tool {
    /** A source to a port, or an input port to an output port by a new source. */
    FEED("Connection", "connection", "Drag from a source to a port, or from an input port to an output port."),
    /** A link each way, as a fibre pair is. */
    LINK("Link", "link", "Drag from one switch to another, to link them both ways."),
    ONE_WAY_LINK("One-way link", "link", "Drag from the switch where the link starts to the one where it ends."),
    DEMAND("Demand", "demand", "Drag from the switch where the traffic starts to the one where it ends.");

    private static final double LINK_LENGTH = 100;
    private static final double DEMAND_LOAD = 4;

    private final String label;
    private final String icon;
    private final String hint;

    ConnectionTool(String label, String icon, String hint) {
        this.label = label;
        this.icon = icon;
        this.hint = hint;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String hint() {
        return hint;
    }

    @Override
    public String icon() {
        return icon;
    }

    public boolean canStartAt(EObject start) {
        return this == FEED ? start instanceof Source || start instanceof InputPort : start instanceof Switch;
    }

    /** Why the two cannot be connected; empty if they can. */
    public Optional<String> objection(EObject start, EObject end) {
        if (!canStartAt(start)) {
            return Optional.of(hint);
        }
        if (this != FEED) {
            return Optional.ofNullable(end instanceof Switch && end != start ? null : "It must end on another switch.");
        }
        Element port = Models.enclosing(end, Element.class);
        if (!(port instanceof OutputPort || port instanceof InputPort && start instanceof Source)) {
            return Optional.of(start instanceof Source ? "It must end on a port." : "It must end on an output port.");
        }
        return Optional.ofNullable(port.eContainer() == start.eContainer() ? null : "The port is on another switch.");
    }

    /** Connects two things to which there is no {@link #objection}, and gives what leads from start to end. */
    public Element connect(EObject start, EObject end) {
        return connectAll(start, end).get(0);
    }

    /** Connects two things likewise, and gives the source, the demand, or the link and any link back. */
    public List<Element> connectAll(EObject start, EObject end) {
        List<Element> connections =
                switch (this) {
                    case FEED -> List.of(feed(start, Models.enclosing(end, Element.class)));
                    case LINK -> addLinkPair((Switch) start, (Switch) end);
                    case ONE_WAY_LINK -> List.of(addLink((Switch) start, (Switch) end));
                    case DEMAND -> List.of(addDemand((Switch) start, (Switch) end));
                };
        Ids.assignMissing(Models.networkOf(start));
        return connections;
    }

    /** Where a one-way link leads back already, the new link completes that pair. */
    private static List<Element> addLinkPair(Switch from, Switch to) {
        Link there = addLink(from, to);
        return countLinks(to, from) < countLinks(from, to) ? List.of(there, addLink(to, from)) : List.of(there);
    }

    private static long countLinks(Switch from, Switch to) {
        return Models.networkOf(from).getLinks().stream()
                .filter(link -> Models.enclosing(link.getFrom(), Switch.class) == from
                        && Models.enclosing(link.getTo(), Switch.class) == to)
                .count();
    }

    private static Source feed(EObject start, Element port) {
        if (!(start instanceof Source source)) {
            return Sources.addFitting(
                    new Sources.Site((Switch) port.eContainer(), (InputPort) start, (OutputPort) port));
        }
        if (port instanceof OutputPort output) {
            source.setOutput(output);
        } else {
            source.setInput((InputPort) port);
        }
        return source;
    }

    private static Link addLink(Switch from, Switch to) {
        Network network = Models.networkOf(from);
        Link link = Defaults.FACTORY.createLink();
        link.setName(Defaults.distinct(nameBetween(from, to), network.getLinks()));
        link.setFrom(Defaults.addOutputPort(from));
        link.setTo(Defaults.addInputPort(to));
        link.setLength(LINK_LENGTH);
        network.getLinks().add(link);
        return link;
    }

    private static Demand addDemand(Switch source, Switch destination) {
        Network network = Models.networkOf(source);
        Demand demand = Defaults.FACTORY.createDemand();
        demand.setName(Defaults.distinct(nameBetween(source, destination), network.getDemands()));
        demand.setSource(source);
        demand.setDestination(destination);
        demand.setTrafficClass(Defaults.firstClass(network));
        demand.setLoad(DEMAND_LOAD);
        network.getDemands().add(demand);
        return demand;
    }

    static String nameBetween(EObject from, EObject to) {
        return Names.path(from) + " → " + Names.path(to);
    }
}

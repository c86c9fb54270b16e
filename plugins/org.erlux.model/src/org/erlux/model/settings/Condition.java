package org.erlux.model.settings;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;

/** When a setting means something. The metamodel names under {@code when} those that must all hold. */
enum Condition {
    ALWAYS,
    /** A port that is not slotted, or a class that is not sent in slots alone. */
    UNSLOTTED,
    /** The same, in a network that does not switch circuits. */
    BURSTS,
    SLOTTED,
    /** A port that converts wavelengths, or a switch that has one. */
    CONVERTING,
    /** A network that has links. */
    LINKED,
    CIRCUITS,
    NO_CIRCUITS,
    /** A network of circuits in which a class asks for bit rates. */
    BIT_RATES;

    boolean holdsFor(EObject object) {
        return switch (this) {
            case ALWAYS -> true;
            case LINKED -> !Models.networkOf(object).getLinks().isEmpty();
            case UNSLOTTED -> Circuits.areSwitchedIn(object) || !isSlotted(object);
            case BURSTS -> !Circuits.areSwitchedIn(object) && !isSlotted(object);
            case CIRCUITS -> Circuits.areSwitchedIn(object);
            case NO_CIRCUITS -> !Circuits.areSwitchedIn(object);
            case BIT_RATES -> Circuits.areSwitchedIn(object) && Circuits.hasBitRates(Models.networkOf(object));
            case SLOTTED -> isSlotted(object);
            case CONVERTING ->
                object instanceof Switch node
                        ? node.getOutputPorts().stream().anyMatch(Models::converts)
                        : Models.converts(Models.enclosing(object, OutputPort.class));
        };
    }

    private static boolean isSlotted(EObject object) {
        if (!(object instanceof TrafficClass trafficClass)) {
            return Models.isSlotted(Models.enclosing(object, OutputPort.class));
        }
        Network network = Models.networkOf(trafficClass);
        List<Source> senders = network.getSwitches().stream()
                .flatMap(node -> node.getSources().stream())
                .filter(source -> Models.classesOf(source).contains(trafficClass))
                .toList();
        return !senders.isEmpty()
                && senders.stream().allMatch(SlottedSource.class::isInstance)
                && network.getDemands().stream().noneMatch(demand -> demand.getTrafficClass() == trafficClass);
    }
}

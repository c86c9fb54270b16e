package org.erlux.study.sweep;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Source;
import org.erlux.model.Subject;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;

/**
 * The parts of a model that an axis varies.
 *
 * @param only the one class that the axis is confined to; null if it is not
 */
record Scope(Network network, List<OutputPort> ports, List<Source> sources, List<Demand> demands, TrafficClass only) {

    /** The scope of an axis that names an element, or null for that of the subjects. */
    static Scope of(Network network, Element element, List<Subject> subjects) {
        TrafficClass only = element instanceof TrafficClass named ? named : null;
        List<? extends Element> reach = element == null || only != null ? subjects : List.of(element);
        Set<OutputPort> ports = new LinkedHashSet<>();
        Set<Source> sources = new LinkedHashSet<>();
        Set<Demand> demands = new LinkedHashSet<>();
        for (Element each : reach) {
            if (each instanceof Demand demand) {
                demands.add(demand);
                ports.addAll(Models.portsOf(network));
                continue;
            }
            if (each == network) {
                demands.addAll(network.getDemands());
            }
            for (OutputPort port : Models.portsOf(each)) {
                ports.add(port);
                sources.addAll(each instanceof Source source ? List.of(source) : Models.sourcesOf(port));
            }
        }
        return new Scope(network, List.copyOf(ports), List.copyOf(sources), List.copyOf(demands), only);
    }

    /** The class that the axis is confined to, or else all. */
    List<TrafficClass> classes() {
        return only == null ? network.getClasses() : List.of(only);
    }

    /** The sources and demands whose loads add up to one figure: all the demands, or else those of each port. */
    List<Offer> offers() {
        if (!demands.isEmpty()) {
            return List.of(new Offer(List.of(), demands, null));
        }
        return ports.stream()
                .map(port -> new Offer(
                        sources.stream()
                                .filter(source -> source.getOutput() == port)
                                .toList(),
                        List.of(),
                        port))
                .filter(offer -> !offer.sources().isEmpty())
                .toList();
    }

    /** The elements whose settings are in scope. */
    Stream<Element> elements() {
        Set<OutputPort> inScope = Set.copyOf(ports);
        return Stream.of(
                        classes().stream(),
                        ports.stream(),
                        ports.stream().map(port -> (Element) port.eContainer()).distinct(),
                        sources.stream()
                                .filter(source ->
                                        only == null || Models.classesOf(source).contains(only)),
                        network.getLinks().stream()
                                .filter(link -> link.getFrom() != null && inScope.contains(link.getFrom())),
                        demands.stream(),
                        Stream.of(network))
                .flatMap(Function.identity());
    }
}

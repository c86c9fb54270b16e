package org.erlux.model.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.BufferPolicy;
import org.erlux.model.BurstSource;
import org.erlux.model.ClassShare;
import org.erlux.model.Conversion;
import org.erlux.model.Distribution;
import org.erlux.model.Element;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Link;
import org.erlux.model.Mixture;
import org.erlux.model.MixturePart;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.SimpleDistribution;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.Threshold;
import org.erlux.model.TrafficClass;

/** Finds one's way around a model. */
public final class Models {
    private Models() {}

    /** The network that an object is in, or null if it has been removed from it. */
    public static Network networkOf(EObject object) {
        return enclosing(object, Network.class);
    }

    /** The object itself or its nearest container of a type, or null. */
    public static <T> T enclosing(EObject object, Class<T> type) {
        EObject candidate = object;
        while (candidate != null && !type.isInstance(candidate)) {
            candidate = candidate.eContainer();
        }
        return type.cast(candidate);
    }

    /** The network and every element in it, in file order. */
    public static List<Element> elements(Network network) {
        List<Element> all = new ArrayList<>();
        all.add(network);
        all.addAll(network.getClasses());
        for (Switch node : network.getSwitches()) {
            all.add(node);
            all.addAll(node.getInputPorts());
            all.addAll(node.getOutputPorts());
            all.addAll(node.getSources());
        }
        all.addAll(network.getLinks());
        all.addAll(network.getDemands());
        all.addAll(network.getStudies());
        return all;
    }

    /** The output ports that a selected object stands for: those within it, or the one that it belongs to or feeds. */
    public static List<OutputPort> portsOf(EObject object) {
        if (object instanceof Network network) {
            return network.getSwitches().stream()
                    .flatMap(node -> node.getOutputPorts().stream())
                    .toList();
        }
        if (object instanceof Switch node) {
            return List.copyOf(node.getOutputPorts());
        }
        OutputPort port = enclosing(object, OutputPort.class);
        if (object instanceof Source source) {
            port = source.getOutput();
        } else if (object instanceof Link link) {
            port = link.getFrom();
        }
        return port == null ? List.of() : List.of(port);
    }

    /** The sources that feed a port. */
    public static List<Source> sourcesOf(OutputPort port) {
        return port.eContainer() instanceof Switch node
                ? node.getSources().stream()
                        .filter(source -> source.getOutput() == port)
                        .toList()
                : List.of();
    }

    /** The classes that a source is set up to send, whatever its load. */
    public static List<TrafficClass> classesOf(Source source) {
        Stream<TrafficClass> classes = source instanceof SlottedSource slotted
                ? slotted.getShares().stream().map(ClassShare::getTrafficClass)
                : Stream.of(((BurstSource) source).getTrafficClass());
        return classes.filter(Objects::nonNull).distinct().toList();
    }

    /** The classes that a port's sources are set up to send, highest priority first. */
    public static List<TrafficClass> classesOf(OutputPort port) {
        Set<TrafficClass> sent = new HashSet<>();
        sourcesOf(port).forEach(source -> sent.addAll(classesOf(source)));
        return networkOf(port).getClasses().stream().filter(sent::contains).toList();
    }

    /** The one output port that a selected object stands for, or null if it stands for none or for several. */
    public static OutputPort solePortOf(EObject object) {
        List<OutputPort> ports = object instanceof Network ? List.of() : portsOf(object);
        return ports.size() == 1 ? ports.get(0) : null;
    }

    /** The mean of a distribution, in seconds. */
    public static double meanOf(Distribution distribution) {
        if (distribution instanceof Mixture mixture) {
            return mixture.getParts().stream()
                            .mapToDouble(part -> part.getWeight() * part.getMean())
                            .sum()
                    / mixture.getParts().stream()
                            .mapToDouble(MixturePart::getWeight)
                            .sum();
        }
        return ((SimpleDistribution) distribution).getMean();
    }

    /** The threshold that a buffer states for a class, if it states one. */
    public static Optional<Threshold> thresholdOf(FdlBuffer buffer, TrafficClass trafficClass) {
        return buffer.getThresholds().stream()
                .filter(threshold -> threshold.getTrafficClass() == trafficClass)
                .findFirst();
    }

    /** The threshold in force for each class of the network: its own, or else that of the class above it. */
    public static List<Integer> thresholdsInForce(FdlBuffer buffer) {
        List<Integer> inForce = new ArrayList<>();
        int places = buffer.getDelayLines();
        for (TrafficClass trafficClass : networkOf(buffer).getClasses()) {
            if (buffer.getPolicy() != BufferPolicy.FIFO) {
                places = thresholdOf(buffer, trafficClass)
                        .map(Threshold::getPlaces)
                        .orElse(places);
            }
            inForce.add(places);
        }
        return inForce;
    }

    /** Whether a port is fed by slotted sources alone. A source with no load counts only if none has any. */
    public static boolean isSlotted(OutputPort port) {
        List<Source> sources = sourcesOf(port);
        boolean idle = sources.stream().noneMatch(source -> source.getLoad() > 0);
        return !sources.isEmpty()
                && sources.stream()
                        .filter(source -> idle || source.getLoad() > 0)
                        .allMatch(SlottedSource.class::isInstance);
    }

    /** Whether a port lets a burst change its wavelength. */
    public static boolean converts(OutputPort port) {
        return port.getWavelengths() != null && port.getWavelengths().getConversion() == Conversion.FULL;
    }

    /** The ports that share a port's converters, itself among them; empty unless it uses its switch's pool. */
    public static List<OutputPort> sharersOf(OutputPort port) {
        return port.eContainer() instanceof Switch node && node.getConverterPool() != null && converts(port)
                ? node.getOutputPorts().stream().filter(Models::converts).toList()
                : List.of();
    }

    /** The ports that are solved with the demands: those of the links, and then any that share converters with one. */
    public static List<OutputPort> networkPorts(Network network) {
        Set<OutputPort> ports = new LinkedHashSet<>();
        network.getLinks().stream().map(Link::getFrom).filter(Objects::nonNull).forEach(ports::add);
        List.copyOf(ports).forEach(port -> ports.addAll(sharersOf(port)));
        return List.copyOf(ports);
    }
}

package org.erlux.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.edit.label.ClassColours;
import org.erlux.model.Conversion;
import org.erlux.model.Element;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Exponential;
import org.erlux.model.InputPort;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** New elements, set up so that they can be analysed at once. */
public final class Defaults {
    static final ErluxFactory FACTORY = ErluxFactory.eINSTANCE;

    /** The part of a port's channels that a new source fills. */
    static final double CHANNEL_LOAD = 0.5;

    static final double MEAN_LENGTH = 1e-5;

    private static final List<String> CLASS_NAMES = List.of("gold", "silver", "bronze");
    private static final int WAVELENGTHS = 16;

    private Defaults() {}

    static TrafficClass addClass(Network network) {
        TrafficClass trafficClass = FACTORY.createTrafficClass();
        Set<String> taken = namesOf(network.getClasses());
        trafficClass.setName(CLASS_NAMES.stream()
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseGet(() -> numbered("class ", network.getClasses())));
        trafficClass.setColour(ClassColours.unused(network));
        Exponential length = FACTORY.createExponential();
        length.setMean(MEAN_LENGTH);
        trafficClass.setBurstLength(length);
        if (Circuits.areSwitchedIn(network) && !network.getClasses().isEmpty()) {
            // Either all classes have bit rates or none has, and holding times of one scale are quick to simulate.
            TrafficClass lowest = network.getClasses().get(network.getClasses().size() - 1);
            RequestSizes.copy(lowest, trafficClass);
            Optional.ofNullable(lowest.getBurstLength()).map(EcoreUtil::copy).ifPresent(trafficClass::setBurstLength);
        }
        network.getClasses().add(trafficClass);
        return trafficClass;
    }

    /** The highest class, made if there is none. */
    public static TrafficClass firstClass(Network network) {
        return network.getClasses().isEmpty()
                ? addClass(network)
                : network.getClasses().get(0);
    }

    static Switch addSwitch(Network network) {
        return add(FACTORY.createSwitch(), "S", network.getSwitches());
    }

    static InputPort addInputPort(Switch node) {
        return add(FACTORY.createInputPort(), "in", node.getInputPorts());
    }

    public static OutputPort addOutputPort(Switch node) {
        OutputPort port = FACTORY.createOutputPort();
        port.setWavelengths(wavelengths(Models.networkOf(node)));
        return add(port, "out", node.getOutputPorts());
    }

    /** A lightpath needs the same slots on every link, so a new port of circuits has those of the network's first. */
    static Wavelengths wavelengths(Network network) {
        Wavelengths wavelengths = FACTORY.createWavelengths();
        wavelengths.setCount(WAVELENGTHS);
        if (Circuits.areSwitchedIn(network)) {
            wavelengths.setConversion(Conversion.NONE);
            Models.portsOf(network).stream()
                    .map(OutputPort::getWavelengths)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(first -> {
                        wavelengths.setCount(first.getCount());
                        wavelengths.setConversion(first.getConversion());
                    });
        }
        return wavelengths;
    }

    /** Makes a port like another in all but its name, place and traffic. */
    public static void copyChannels(OutputPort pattern, OutputPort port) {
        port.setFibres(pattern.getFibres());
        port.setContention(pattern.getContention());
        port.setWavelengths(EcoreUtil.copy(pattern.getWavelengths()));
        port.setBuffer(EcoreUtil.copy(pattern.getBuffer()));
        port.setConverterPool(EcoreUtil.copy(pattern.getConverterPool()));
    }

    static double channels(OutputPort port) {
        return port == null || port.getWavelengths() == null
                ? WAVELENGTHS
                : Math.max(1, (double) port.getFibres() * port.getWavelengths().getCount());
    }

    static <T extends Element> T add(T element, String stem, List<? super T> siblings) {
        element.setName(numbered(stem, siblings));
        siblings.add(element);
        return element;
    }

    /** The name itself if no sibling has it, and otherwise the next of its series: out1, out2. */
    public static String distinct(String name, List<?> siblings) {
        if (!namesOf(siblings).contains(name)) {
            return name;
        }
        String stem = name.replaceFirst("([1-9]\\d{0,7}|0)$", "");
        return stem.equals(name)
                ? numbered(stem + " ", siblings, 2)
                : numbered(stem, siblings, Integer.parseInt(name.substring(stem.length())));
    }

    private static String numbered(String stem, List<?> siblings) {
        return numbered(stem, siblings, 1);
    }

    private static String numbered(String stem, List<?> siblings, int first) {
        Set<String> taken = namesOf(siblings);
        return IntStream.iterate(first, number -> number + 1)
                .mapToObj(number -> stem + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private static Set<String> namesOf(List<?> elements) {
        return elements.stream().map(element -> Names.of((Element) element)).collect(Collectors.toSet());
    }
}

package org.erlux.report.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.edit.label.Labels;
import org.erlux.model.BufferPolicy;
import org.erlux.model.BurstSource;
import org.erlux.model.Demand;
import org.erlux.model.Distribution;
import org.erlux.model.Erlang;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Link;
import org.erlux.model.Lognormal;
import org.erlux.model.Mixture;
import org.erlux.model.Network;
import org.erlux.model.OnOffSource;
import org.erlux.model.OutputPort;
import org.erlux.model.Pareto;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.report.table.Cell;
import org.erlux.report.table.Table;

/** The tables of what a model says. The model may be invalid, so any part of it may be missing. */
final class InputTables {
    private static final int DIGITS = 4;

    private InputTables() {}

    /** Those that have rows. */
    static List<Table> of(Network network) {
        List<OutputPort> ports = Models.portsOf(network);
        return Stream.of(
                        classes(network),
                        switches(network),
                        ports(ports),
                        buffers(ports),
                        sources(network),
                        links(network),
                        demands(network))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static Table classes(Network network) {
        return Table.of("Traffic classes", network.getClasses())
                .number("Priority", "", each -> network.getClasses().indexOf(each) + 1)
                .text("Class", Names::of)
                .text("Burst length", each -> shape(each.getBurstLength()))
                .figures("Mean", "s", each -> mean(each.getBurstLength()))
                .number("Longest", "s", TrafficClass::getLongestBurst)
                .number("Hop limit", "", TrafficClass::getHopLimit)
                .number("Offset time", "s", TrafficClass::getOffsetTime)
                .number("Loss target", "", TrafficClass::getLossTarget)
                .build();
    }

    private static Cell mean(Distribution law) {
        return law == null
                ? Cell.EMPTY
                : Cell.shown(Models.meanOf(law), Quantities.format(Models.meanOf(law), "s", DIGITS));
    }

    private static String shape(Distribution law) {
        if (law instanceof Mixture mixture) {
            return mixture.getParts().stream()
                    .map(part -> Numbers.rounded(part.getWeight(), DIGITS) + " × "
                            + (part.isExponential() ? "exponential " : "fixed ")
                            + Quantities.format(part.getMean(), "s", DIGITS))
                    .collect(Collectors.joining(", ", "mixture of ", ""));
        }
        if (law instanceof Erlang erlang) {
            return "Erlang, " + Names.count(erlang.getStages(), "stage");
        }
        if (law instanceof Lognormal lognormal) {
            return "lognormal, coefficient of variation " + Numbers.exact(lognormal.getVariation());
        }
        if (law instanceof Pareto pareto) {
            return "Pareto, shape " + Numbers.exact(pareto.getShape());
        }
        return law == null ? "" : Names.of(law.eClass());
    }

    private static Table switches(Network network) {
        return Table.of("Switches", network.getSwitches())
                .text("Switch", Names::of)
                .number("Input ports", "", node -> node.getInputPorts().size())
                .number("Output ports", "", node -> node.getOutputPorts().size())
                .number("Processing time", "s", Switch::getProcessingTime)
                .number("Longitude", "", Switch::getLongitude)
                .number("Latitude", "", Switch::getLatitude)
                .build();
    }

    private static Table ports(List<OutputPort> ports) {
        return Table.of("Output ports", ports)
                .text("Port", Names::path)
                .number("Fibres", "", OutputPort::getFibres)
                .number("Wavelengths", "", port -> part(port.getWavelengths(), Wavelengths::getCount))
                .number("Bit rate", "b/s", port -> part(port.getWavelengths(), Wavelengths::getBitRate))
                .text("Conversion", port -> part(port.getWavelengths(), each -> Labels.of(each.getConversion())))
                .text("Contention", port -> Labels.of(port.getContention()))
                .build();
    }

    private static Table buffers(List<OutputPort> ports) {
        return Table.of(
                        "FDL buffers",
                        ports.stream()
                                .map(OutputPort::getBuffer)
                                .filter(Objects::nonNull)
                                .toList())
                .text("Port", Names::path)
                .number("Delay lines", "", FdlBuffer::getDelayLines)
                .number("Slot time", "s", FdlBuffer::getSlotTime)
                .text("Policy", buffer -> Labels.of(buffer.getPolicy()))
                .text(
                        "Thresholds",
                        buffer -> buffer.getPolicy() == BufferPolicy.FIFO
                                ? ""
                                : buffer.getThresholds().stream()
                                        .map(threshold -> ofClass(threshold.getTrafficClass(), threshold.getPlaces()))
                                        .collect(Collectors.joining(", ")))
                .build();
    }

    private static Table sources(Network network) {
        return Table.of(
                        "Sources",
                        network.getSwitches().stream()
                                .flatMap(node -> node.getSources().stream())
                                .toList())
                .text("Source", Names::path)
                .text("Port", source -> part(source.getOutput(), Names::of))
                .text("Kind", InputTables::kind)
                .number("Senders", "", InputTables::senders)
                .text("Class", InputTables::classesOf)
                .number("Load", "Erl", Source::getLoad)
                .build();
    }

    private static String kind(Source source) {
        if (source instanceof OnOffSource onOff) {
            return onOff.isOffFollowsBurst()
                    ? "on-off, off times follow the bursts"
                    : onOff.getOffTime() == null ? "on-off" : "on-off, off times " + shape(onOff.getOffTime());
        }
        return source instanceof SlottedSource ? "slotted" : "Poisson";
    }

    private static Integer senders(Source source) {
        if (source instanceof OnOffSource onOff) {
            return onOff.getPopulation();
        }
        return source instanceof SlottedSource slotted ? slotted.getInputs() : null;
    }

    private static String classesOf(Source source) {
        if (source instanceof SlottedSource slotted) {
            return slotted.getShares().stream()
                    .map(share -> ofClass(share.getTrafficClass(), share.getShare()))
                    .collect(Collectors.joining(", "));
        }
        return part(((BurstSource) source).getTrafficClass(), Names::of);
    }

    private static String ofClass(TrafficClass trafficClass, double value) {
        return (trafficClass == null ? "?" : Names.of(trafficClass)) + ": " + Numbers.rounded(value, 2 * DIGITS);
    }

    private static Table links(Network network) {
        return Table.of("Links", network.getLinks())
                .text("Link", Names::of)
                .text("From", link -> part(link.getFrom(), Names::path))
                .text("To", link -> part(link.getTo(), Names::path))
                .number("Length", "km", Link::getLength)
                .build();
    }

    private static Table demands(Network network) {
        return Table.of("Demands", network.getDemands())
                .text("Demand", Names::of)
                .text("Source", demand -> part(demand.getSource(), Names::of))
                .text("Destination", demand -> part(demand.getDestination(), Names::of))
                .text("Class", demand -> part(demand.getTrafficClass(), Names::of))
                .number("Load", "Erl", Demand::getLoad)
                .text(
                        "Pinned route",
                        demand -> demand.getRoute().stream().map(Names::of).collect(Collectors.joining(", ")))
                .build(List.of("A demand with no pinned route takes the shortest path by "
                        + Labels.of(network.getRouting()) + "."));
    }

    private static <T, R> R part(T holder, Function<T, R> part) {
        return holder == null ? null : part.apply(holder);
    }
}

package org.erlux.report.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.erlux.edit.label.Labels;
import org.erlux.model.BufferPolicy;
import org.erlux.model.BurstSource;
import org.erlux.model.Distribution;
import org.erlux.model.Erlang;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Lognormal;
import org.erlux.model.Mixture;
import org.erlux.model.Modulation;
import org.erlux.model.Network;
import org.erlux.model.OnOffSource;
import org.erlux.model.OutputPort;
import org.erlux.model.Pareto;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.settings.ModelSetting;
import org.erlux.model.settings.ModelSettings;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.report.table.Cell;
import org.erlux.report.table.Table;

/** The tables of what a model says. The model may be invalid, so any part of it may be missing. */
final class InputTables {
    private static final int DIGITS = 4;

    private static final Set<EAttribute> SHOWN_ELSEWHERE =
            Set.of(Literals.ELEMENT__NAME, Literals.NETWORK__DESCRIPTION, Literals.TRAFFIC_CLASS__COLOUR);

    private InputTables() {}

    /** Those that have rows. */
    static List<Table> of(Network network) {
        List<OutputPort> ports = Models.portsOf(network);
        return Stream.of(
                        network(network),
                        classes(network),
                        modulations(network),
                        switches(network),
                        ports(ports),
                        buffers(ports),
                        sources(network),
                        links(network),
                        demands(network))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static Table network(Network network) {
        return withSettings(Table.of(
                        "Network",
                        network.getDemands().isEmpty() && !Circuits.areSwitchedIn(network)
                                ? List.of()
                                : List.of(network)))
                .build();
    }

    /** Adds a column for each setting that the metamodel declares and that some row has a use for. */
    private static <T extends EObject> Table.Builder<T> withSettings(Table.Builder<T> table) {
        return withSettings(table, setting -> true);
    }

    private static <T extends EObject> Table.Builder<T> withSettings(
            Table.Builder<T> table, Predicate<ModelSetting> wanted) {
        for (ModelSetting setting : ModelSettings.all()) {
            Function<T, Object> value = row -> setting.appliesTo(row) ? setting.get(row) : null;
            if (wanted.test(setting)
                    && !setting.isOfDistribution()
                    && !SHOWN_ELSEWHERE.contains(setting.attribute())
                    && table.items().stream().anyMatch(row -> value.apply(row) != null)) {
                if (setting.type().isNumber()) {
                    table.number(
                            setting.wordedFor(table.items().get(0)).label(),
                            setting.type().unit(),
                            row -> (Number) value.apply(row));
                } else {
                    table.text(setting.label(), row -> part(value.apply(row), InputTables::word));
                }
            }
        }
        return table;
    }

    private static String word(Object value) {
        if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return value instanceof Enumerator choice ? Labels.of(choice) : value.toString();
    }

    private static boolean isOfBuffer(ModelSetting setting) {
        return setting.attribute().getEContainingClass() == Literals.FDL_BUFFER;
    }

    private static Table classes(Network network) {
        return withSettings(Table.of("Traffic classes", network.getClasses())
                        .number("Priority", "", each -> network.getClasses().indexOf(each) + 1)
                        .text("Class", Names::of)
                        .text(
                                Circuits.areSwitchedIn(network) ? "Holding time" : "Burst length",
                                each -> shape(each.getBurstLength()))
                        .figures("Mean", "s", each -> mean(each.getBurstLength())))
                .build();
    }

    /** Those in force, be they the model's own or the default ones. */
    private static Table modulations(Network network) {
        boolean used = Circuits.areSwitchedIn(network) && Circuits.hasBitRates(network);
        return Table.of("Modulations", used ? Circuits.modulationsOf(network) : List.<Modulation>of())
                .text("Modulation", Modulation::getName)
                .number("Efficiency (b/s/Hz)", "", Modulation::getEfficiency)
                .figures(
                        "Reach",
                        "km",
                        each -> each.getReach() == null ? Cell.of("any") : Cell.of(each.getReach(), "km"))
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
        return withSettings(Table.of("Switches", network.getSwitches())
                        .text("Switch", Names::of)
                        .number("Input ports", "", node -> node.getInputPorts().size())
                        .number(
                                "Output ports",
                                "",
                                node -> node.getOutputPorts().size()))
                .build();
    }

    private static Table ports(List<OutputPort> ports) {
        return withSettings(Table.of("Output ports", ports).text("Port", Names::path), setting -> !isOfBuffer(setting))
                .build();
    }

    private static Table buffers(List<OutputPort> ports) {
        return withSettings(
                        Table.of(
                                        "FDL buffers",
                                        ports.stream()
                                                .filter(port ->
                                                        port.getBuffer() != null && !Circuits.areSwitchedIn(port))
                                                .toList())
                                .text("Port", Names::path),
                        InputTables::isOfBuffer)
                .text(
                        "Thresholds",
                        port -> port.getBuffer().getPolicy() == BufferPolicy.FIFO
                                ? ""
                                : port.getBuffer().getThresholds().stream()
                                        .map(threshold -> ofClass(threshold.getTrafficClass(), threshold.getPlaces()))
                                        .collect(Collectors.joining(", ")))
                .build();
    }

    private static Table sources(Network network) {
        return withSettings(Table.of(
                                "Sources",
                                network.getSwitches().stream()
                                        .flatMap(node -> node.getSources().stream())
                                        .toList())
                        .text("Source", Names::path)
                        .text("Port", source -> part(source.getOutput(), Names::of))
                        .text("Kind", InputTables::kind)
                        .text("Class", InputTables::classesOf))
                .build();
    }

    private static String kind(Source source) {
        if (source instanceof OnOffSource onOff) {
            return onOff.getOffTime() == null ? "on-off" : "on-off, off times " + shape(onOff.getOffTime());
        }
        return source instanceof SlottedSource ? "slotted" : "Poisson";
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
        return withSettings(Table.of("Links", network.getLinks())
                        .text("Link", Names::of)
                        .text("From", link -> part(link.getFrom(), Names::path))
                        .text("To", link -> part(link.getTo(), Names::path)))
                .build();
    }

    private static Table demands(Network network) {
        return withSettings(Table.of("Demands", network.getDemands())
                        .text("Demand", Names::of)
                        .text("Source", demand -> part(demand.getSource(), Names::of))
                        .text("Destination", demand -> part(demand.getDestination(), Names::of))
                        .text("Class", demand -> part(demand.getTrafficClass(), Names::of))
                        .text(
                                "Pinned route",
                                demand -> demand.getRoute().stream()
                                        .map(Names::of)
                                        .collect(Collectors.joining(", "))))
                .build();
    }

    private static <T, R> R part(T holder, Function<T, R> part) {
        return holder == null ? null : part.apply(holder);
    }
}

package org.erlux.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.erlux.analysis.Inputs;
import org.erlux.edit.Modulations;
import org.erlux.edit.RequestSizes;
import org.erlux.edit.label.Labels;
import org.erlux.model.Demand;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Modulation;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.settings.ModelSettings;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.routing.PathSizing;

/** The parts of the properties form that only a model of circuits has. */
final class CircuitForms {
    private static final int DIGITS = 4;
    private static final int MOST_SHARES = 8;

    private final Inputs inputs;
    private final Network network;
    private final Features features;

    CircuitForms(Inputs inputs, Features features) {
        this.inputs = inputs;
        this.network = inputs.network();
        this.features = features;
    }

    /** The slots and the conversion of every port at once, since a lightpath needs its links alike. */
    List<Property> everyPort() {
        List<OutputPort> ports = Models.portsOf(network).stream()
                .filter(port -> port.getWavelengths() != null)
                .toList();
        if (ports.isEmpty()) {
            return List.of();
        }
        return List.of(
                new Property.Heading("Every output port"),
                features.of(ports, ModelSettings.named("slots").get(0)),
                features.of(ports, ModelSettings.named("conversion").get(0)),
                new Property.Buttons(List.of(new Property.Command(
                        "Show Spectrum",
                        "Shows which lightpath holds each slot, at one moment of a simulation.",
                        "org.erlux.ui.showSpectrum"))));
    }

    /** What some classes ask for, to edit together. */
    List<Property> requests(List<TrafficClass> classes) {
        List<Property> entries = new ArrayList<>(List.of(new Property.Heading("Requests"), sizedBy()));
        for (EAttribute sizes : List.of(Literals.TRAFFIC_CLASS__WIDTHS, Literals.TRAFFIC_CLASS__RATES)) {
            // The other list shows only in a model that wrongly has both.
            if (sizes == sizesInUse() || classes.stream().anyMatch(each -> each.eIsSet(sizes))) {
                entries.add(sizes(classes, sizes));
            }
        }
        entries.add(features.of(classes, Literals.TRAFFIC_CLASS__WEIGHTS));
        if (classes.size() == 1) {
            entries.add(new Property.Remark(mixOf(classes.get(0))));
        }
        return entries;
    }

    /** What all classes ask for. With several, each has a row. */
    List<Property> requests() {
        List<TrafficClass> classes = network.getClasses();
        if (classes.size() < 2) {
            return classes.isEmpty() ? List.of() : requests(classes);
        }
        return List.of(
                new Property.Heading("Requests"),
                sizedBy(),
                new Property.Grid(
                        List.of("Class", Circuits.hasBitRates(network) ? "Gb/s" : "Widths", "Weights"),
                        classes.stream()
                                .map(each -> List.of(
                                        new Property.Remark(Names.of(each)),
                                        sizes(List.of(each), sizesInUse()),
                                        features.of(List.of(each), Literals.TRAFFIC_CLASS__WEIGHTS)))
                                .toList()));
    }

    private EAttribute sizesInUse() {
        return Circuits.hasBitRates(network) ? Literals.TRAFFIC_CLASS__RATES : Literals.TRAFFIC_CLASS__WIDTHS;
    }

    private Property sizes(List<TrafficClass> classes, EAttribute list) {
        Property.Typed field = (Property.Typed) features.of(classes, list);
        boolean rates = list == Literals.TRAFFIC_CLASS__RATES;
        return new Property.Typed(
                rates ? "Gb/s" : "Widths",
                field.help(),
                field.text(),
                rates ? "" : "1",
                field.reader(),
                field.problem());
    }

    private Property sizedBy() {
        return new Property.Choice(
                "Ask for",
                "Whether all classes ask for slots, or for bit rates, whose slots depend on the path's length.",
                List.of("slots", "bit rates"),
                Circuits.hasBitRates(network) ? 1 : 0,
                index -> {
                    if (index == 1) {
                        RequestSizes.byBitRate(network);
                    } else {
                        RequestSizes.byWidth(network);
                    }
                },
                "");
    }

    /** How the lists were understood, so that a slip in a range or a weight is seen at once. */
    private static String mixOf(TrafficClass trafficClass) {
        List<Double> sizes = RequestSizes.of(trafficClass);
        List<Double> shares = RequestSizes.sharesOf(trafficClass);
        if (shares.size() < 2) {
            return shares.isEmpty() ? "" : "Each asks for " + Labels.sizesOf(trafficClass) + ".";
        }
        boolean rates = Circuits.hasBitRates(trafficClass);
        double mean = IntStream.range(0, sizes.size())
                .mapToDouble(index -> sizes.get(index) * shares.get(index))
                .sum();
        String mix = sizes.size() > MOST_SHARES
                ? Names.count(sizes.size(), rates ? "rate" : "width") + ", " + Labels.sizesOf(trafficClass)
                : IntStream.range(0, sizes.size())
                        .mapToObj(index -> Numbers.rounded(100 * shares.get(index), 3) + "% ask for "
                                + Numbers.exact(sizes.get(index)))
                        .collect(Collectors.joining(", "));
        return mix + ". The mean is " + Numbers.rounded(mean, DIGITS) + (rates ? " Gb/s." : " slots.");
    }

    /** The table in force. The default one is shown as any other, and an edit makes it the model's own. */
    List<Property> modulations() {
        boolean own = !network.getModulations().isEmpty();
        List<Modulation> table = Circuits.modulationsOf(network);
        if (!Circuits.hasBitRates(network)
                && inputs.problems().stream().noneMatch(problem -> problem.object() instanceof Modulation)) {
            return List.of();
        }
        List<Property> buttons = new ArrayList<>(List.of(
                new Property.Push(
                        "Add",
                        "Adds the next more efficient modulation, at half the reach.",
                        () -> Modulations.add(network)),
                new Property.Command(
                        "Read…",
                        "Reads the table from CSV or a workbook, with the columns name, efficiency and reach.",
                        "org.erlux.ui.readModulations")));
        if (own) {
            buttons.add(new Property.Push(
                    "Reset",
                    "Goes back to BPSK, QPSK, 8QAM and 16QAM.",
                    () -> Modulations.replace(network, List.of())));
        }
        return List.of(
                new Property.Heading(own ? "Modulations" : "Modulations, by default"),
                new Property.Grid(
                        List.of("Name", "b/s/Hz", "km", ""),
                        IntStream.range(0, table.size())
                                .mapToObj(row -> modulation(table.get(row), row))
                                .toList()),
                new Property.Buttons(buttons));
    }

    private List<Property> modulation(Modulation modulation, int row) {
        return List.of(
                cell(modulation, row, Literals.MODULATION__NAME),
                cell(modulation, row, Literals.MODULATION__EFFICIENCY),
                cell(modulation, row, Literals.MODULATION__REACH),
                new Property.Push("×", "Removes this modulation.", () -> Modulations.remove(network, row)));
    }

    /** A number stands without its unit, which is the title of its column. */
    private Property cell(Modulation modulation, int row, EAttribute attribute) {
        Property.Typed field = (Property.Typed)
                features.of(modulation, attribute, value -> Modulations.set(network, row, attribute, value));
        String text = modulation.eGet(attribute) instanceof Double number ? Numbers.exact(number) : field.text();
        return new Property.Typed(
                field.label(),
                field.help(),
                text,
                attribute == Literals.MODULATION__NAME ? "" : field.placeholder(),
                field.reader(),
                field.problem());
    }

    /** The paths of a demand, with what its requests take on each. */
    List<Property> paths(Demand demand) {
        List<PathSizing> paths = PathSizing.of(demand, inputs);
        if (paths.isEmpty()) {
            return List.of();
        }
        return List.of(
                new Property.Heading("Paths, in the order tried"),
                new Property.Remark(
                        paths.stream().map(path -> describe(demand, path)).collect(Collectors.joining("\n\n"))));
    }

    private static String describe(Demand demand, PathSizing path) {
        String slots = path.slotsText()
                + (path.slots().getCount() == 0 ? "" : path.slots().getMax() == 1 ? " slot" : " slots");
        return Names.of(demand.getSource())
                + path.links().stream()
                        .map(link -> " → " + Names.of(Models.enclosing(link.getTo(), Switch.class)))
                        .collect(Collectors.joining())
                + "\n"
                + Stream.of(Quantities.format(path.length(), "km", DIGITS + 2), path.modulationName(), slots)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" · "));
    }
}

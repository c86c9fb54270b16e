package org.erlux.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.PoissonSource;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.NumberLists;
import org.erlux.model.util.ErluxSwitch;

/** The rules of a network of circuits. What only bursts use is kept, so that switching back loses nothing. */
final class CircuitRules extends ErluxSwitch<Void> {
    private final Problems problems;

    CircuitRules(Problems problems) {
        this.problems = problems;
    }

    @Override
    public Void caseTrafficClass(TrafficClass trafficClass) {
        unused(trafficClass, Literals.TRAFFIC_CLASS__LONGEST_BURST, "Clear it");
        unused(trafficClass, Literals.TRAFFIC_CLASS__OFFSET_TIME, "Clear it");
        boolean rates = Circuits.hasBitRates(trafficClass);
        if (!rates && Circuits.hasBitRates(Models.networkOf(trafficClass))) {
            problems.error(
                    trafficClass,
                    Literals.TRAFFIC_CLASS__RATES,
                    "It has no bit rates, but another class has. Give bit rates to every class, or to none.");
        }
        try {
            checkSizes(
                    trafficClass,
                    NumberLists.parse(trafficClass.getWidths()),
                    NumberLists.parse(trafficClass.getRates()),
                    NumberLists.parse(trafficClass.getWeights()));
        } catch (NumberFormatException reportedByValueRules) {
            return null;
        }
        return null;
    }

    private void checkSizes(TrafficClass trafficClass, List<Double> widths, List<Double> rates, List<Double> weights) {
        int sizes = Math.max(1, widths.size() + rates.size());
        if (!widths.isEmpty() && !rates.isEmpty()) {
            problems.error(
                    trafficClass, Literals.TRAFFIC_CLASS__WIDTHS, "It has both widths and bit rates. Clear one.");
        } else if (!weights.isEmpty() && weights.size() != sizes) {
            problems.error(
                    trafficClass,
                    Literals.TRAFFIC_CLASS__WEIGHTS,
                    "It has " + Names.count(sizes, rates.isEmpty() ? "width" : "bit rate") + " but "
                            + Names.count(weights.size(), "weight") + ". Give one weight for each, or none.");
        }
    }

    @Override
    public Void caseSwitch(Switch node) {
        unused(node, Literals.SWITCH__PROCESSING_TIME, "Set it to 0");
        if (node.getOutputPorts().stream().anyMatch(Models::converts)) {
            limitsConversion(node, Literals.SWITCH__CONVERTER_POOL, "Remove");
        }
        return null;
    }

    @Override
    public Void caseOutputPort(OutputPort port) {
        unused(port, Literals.OUTPUT_PORT__CONTENTION, "Set it to drop");
        unused(port, Literals.OUTPUT_PORT__BUFFER, "Remove it");
        if (Models.converts(port)) {
            limitsConversion(port, Literals.OUTPUT_PORT__CONVERTER_POOL, "Remove");
            limitsConversion(port.getWavelengths(), Literals.WAVELENGTHS__TUNING_RANGE, "Clear");
        }
        return null;
    }

    @Override
    public Void caseSource(Source source) {
        if (source.getLoad() > 0 && !(source instanceof PoissonSource)) {
            problems.warning(
                    source,
                    Literals.SOURCE__LOAD,
                    "Requests for circuits are Poisson, so its port cannot be analysed. Make the source Poisson.");
        }
        return null;
    }

    @Override
    public Void caseNetwork(Network network) {
        List<Link> links = network.getLinks();
        if (Circuits.hasBitRates(network)
                && !links.isEmpty()
                && links.stream().allMatch(link -> link.getLength() == 0)) {
            problems.warning(
                    network,
                    Literals.NETWORK__MODULATIONS,
                    "No link has a length, so every path gets the most efficient modulation. Give the links lengths.");
        }
        return null;
    }

    private void limitsConversion(EObject object, EStructuralFeature feature, String fix) {
        if (object.eIsSet(feature)) {
            problems.warning(
                    object,
                    feature,
                    "Circuits need full conversion or none, so it cannot be analysed. " + fix + " its "
                            + Names.of(feature) + ".");
        }
    }

    private void unused(EObject object, EStructuralFeature feature, String fix) {
        if (object.eIsSet(feature)) {
            problems.warning(
                    object,
                    feature,
                    "Its " + Names.of(feature) + " is for bursts, and circuits do not use it. " + fix
                            + ", or let the network switch bursts.");
        }
    }
}

package org.erlux.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.NumberLists;

/** Copies what a network with valid classes says about circuits. */
final class CircuitSnapshots {
    /** The settings that {@link CircuitSettings} holds, which a method allows for by honouring the switching. */
    static final Set<EAttribute> HELD = Set.of(
            Literals.NETWORK__PATHS,
            Literals.NETWORK__FIT,
            Literals.NETWORK__SEARCH,
            Literals.NETWORK__SHARED_SPECTRUM,
            Literals.NETWORK__GUARD_SLOTS,
            Literals.NETWORK__SLOT_WIDTH,
            Literals.TRAFFIC_CLASS__WIDTHS,
            Literals.TRAFFIC_CLASS__RATES,
            Literals.TRAFFIC_CLASS__WEIGHTS);

    private CircuitSnapshots() {}

    static CircuitSettings of(Network network) {
        List<CircuitSettings.Modulation> modulations = Circuits.hasBitRates(network)
                ? Circuits.modulationsOf(network).stream()
                        .map(each -> new CircuitSettings.Modulation(
                                each.getEfficiency(),
                                Objects.requireNonNullElse(each.getReach(), Double.POSITIVE_INFINITY)))
                        .toList()
                : List.of();
        return new CircuitSettings(
                network.getPaths(),
                network.getFit(),
                network.getSearch(),
                network.isSharedSpectrum(),
                network.getGuardSlots(),
                network.getSlotWidth(),
                modulations,
                network.getClasses().stream().map(CircuitSnapshots::of).toList());
    }

    private static CircuitSettings.Requests of(TrafficClass trafficClass) {
        List<Double> stated = NumberLists.parse(
                Circuits.hasBitRates(trafficClass) ? trafficClass.getRates() : trafficClass.getWidths());
        List<Double> all = stated.isEmpty() ? List.of(1.0) : stated;
        List<Double> weights = NumberLists.parse(trafficClass.getWeights());
        if (weights.isEmpty()) {
            weights = Collections.nCopies(all.size(), 1.0);
        }
        double total = weights.stream().reduce(0.0, Double::sum);
        List<Double> sizes = new ArrayList<>();
        List<Double> probabilities = new ArrayList<>();
        for (int size = 0; size < all.size(); size++) {
            if (weights.get(size) / total > 0) {
                sizes.add(all.get(size));
                probabilities.add(weights.get(size) / total);
            }
        }
        return new CircuitSettings.Requests(sizes, probabilities);
    }
}

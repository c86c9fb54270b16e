package org.erlux.model.query;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Link;
import org.erlux.model.Modulation;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Switching;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.text.NumberLists;

/** What a model says about circuit switching. */
public final class Circuits {
    /** A quotient this close above a whole number is that number. */
    private static final double ROUNDING = 1e-9;

    private Circuits() {}

    /** Whether an object is, or is in, a network that switches circuits. */
    public static boolean areSwitchedIn(EObject object) {
        Network network = Models.networkOf(object);
        return network != null && network.getSwitching() == Switching.CIRCUIT;
    }

    /** Whether a class asks for bit rates, and not for widths. */
    public static boolean hasBitRates(TrafficClass trafficClass) {
        return trafficClass.getRates() != null && !trafficClass.getRates().isBlank();
    }

    /** Whether any class asks for bit rates. In a valid network of circuits, all then do. */
    public static boolean hasBitRates(Network network) {
        return network.getClasses().stream().anyMatch(Circuits::hasBitRates);
    }

    /**
     * The slots that the largest request of any class takes at the least: with its guard slots, and in the most
     * efficient modulation. A list that cannot be read counts for nothing.
     */
    public static double widestRequest(Network network) {
        double perSlot = hasBitRates(network)
                ? network.getSlotWidth()
                        * modulationsOf(network).stream()
                                .mapToDouble(Modulation::getEfficiency)
                                .max()
                                .orElseThrow()
                : 1;
        double largest =
                network.getClasses().stream().mapToDouble(Circuits::largestSize).reduce(0, Math::max);
        return Math.max(1, Math.ceil(largest / perSlot - ROUNDING)) + network.getGuardSlots();
    }

    private static double largestSize(TrafficClass trafficClass) {
        try {
            List<Double> sizes =
                    NumberLists.parse(hasBitRates(trafficClass) ? trafficClass.getRates() : trafficClass.getWidths());
            List<Double> weights = NumberLists.parse(trafficClass.getWeights());
            return IntStream.range(0, sizes.size())
                    .filter(size -> size >= weights.size() || weights.get(size) > 0)
                    .mapToDouble(sizes::get)
                    .reduce(0, Math::max);
        } catch (NumberFormatException reportedByValueRules) {
            return 0;
        }
    }

    /** The slots of each output port that has any. */
    public static List<Wavelengths> slotsOf(Network network) {
        return Models.portsOf(network).stream()
                .map(OutputPort::getWavelengths)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The pairs of opposite links that share a spectrum but differ in fibres, slots or a length that counts. */
    public static List<List<Link>> unlikeSharers(Network network) {
        if (!network.isSharedSpectrum()) {
            return List.of();
        }
        List<Link> whole = network.getLinks().stream()
                .filter(link -> link.getFrom() != null && link.getTo() != null)
                .filter(link -> link.getFrom().getWavelengths() != null)
                .filter(link ->
                        link.getFrom().eContainer() != null && link.getTo().eContainer() != null)
                .toList();
        boolean lengthCounts = hasBitRates(network);
        return OppositeLinks.grouped(
                        whole,
                        link -> link.getFrom().eContainer(),
                        link -> link.getTo().eContainer())
                .stream()
                .filter(pair -> pair.size() == 2 && !areAlike(pair.get(0), pair.get(1), lengthCounts))
                .toList();
    }

    private static boolean areAlike(Link one, Link other, boolean lengthCounts) {
        return one.getFrom().getFibres() == other.getFrom().getFibres()
                && one.getFrom().getWavelengths().getCount()
                        == other.getFrom().getWavelengths().getCount()
                && (!lengthCounts || one.getLength() == other.getLength());
    }

    /** The modulations in force: the network's own, or else the default ones. */
    public static List<Modulation> modulationsOf(Network network) {
        return network.getModulations().isEmpty() ? defaultModulations() : List.copyOf(network.getModulations());
    }

    /** A new copy of the usual table of flex-grid studies, in which each further bit a symbol halves the reach. */
    public static List<Modulation> defaultModulations() {
        return List.of(
                modulation("BPSK", 1, null),
                modulation("QPSK", 2, 2500.0),
                modulation("8QAM", 3, 1250.0),
                modulation("16QAM", 4, 625.0));
    }

    /**
     * A new modulation.
     *
     * @param reach in kilometres; null for any
     */
    public static Modulation modulation(String name, double efficiency, Double reach) {
        Modulation modulation = ErluxFactory.eINSTANCE.createModulation();
        modulation.setName(name);
        modulation.setEfficiency(efficiency);
        modulation.setReach(reach);
        return modulation;
    }
}

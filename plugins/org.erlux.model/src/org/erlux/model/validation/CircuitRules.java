package org.erlux.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.settings.BurstFeature;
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
    public Void caseNetwork(Network network) {
        for (BurstFeature kind : BurstFeature.values()) {
            List<EObject> users = kind.usersIn(network);
            if (!users.isEmpty()) {
                problems.warning(users.get(0), kind.feature(), kind.warning(users.size()));
            }
        }
        List<Link> links = network.getLinks();
        if (Circuits.hasBitRates(network)
                && !links.isEmpty()
                && links.stream().allMatch(link -> link.getLength() == 0)) {
            problems.warning(
                    network,
                    Literals.NETWORK__MODULATIONS,
                    "No link has a length, so every path gets the most efficient modulation. Give the links lengths.");
        }
        checkSharedSpectra(network);
        checkRoom(network);
        return null;
    }

    private void checkRoom(Network network) {
        double widest = Circuits.widestRequest(network);
        int most = Circuits.slotsOf(network).stream()
                .mapToInt(Wavelengths::getCount)
                .reduce(0, Math::max);
        if (most > 0 && widest > most && widest <= Integer.MAX_VALUE) {
            problems.warning(
                    network,
                    Literals.NETWORK__CLASSES,
                    "The largest request takes at least " + Names.count((long) widest, "slot")
                            + (network.getGuardSlots() > 0 ? " with its guard" : "")
                            + ", and no fibre has more than " + most
                            + ", so it is always blocked. Add slots, or ask for less.");
        }
    }

    private void checkSharedSpectra(Network network) {
        List<List<Link>> unlike = Circuits.unlikeSharers(network);
        if (!unlike.isEmpty()) {
            List<Link> pair = unlike.get(0);
            problems.warning(
                    network,
                    Literals.NETWORK__SHARED_SPECTRUM,
                    "The links from " + Names.path(pair.get(0).getFrom()) + " and "
                            + Names.path(pair.get(1).getFrom())
                            + " cannot share a spectrum, as their fibres"
                            + (Circuits.hasBitRates(network) ? ", slots or lengths" : " or slots") + " differ. "
                            + (unlike.size() > 1 ? "There are " + unlike.size() + " such pairs. " : "")
                            + "Make them alike, or turn shared spectrum off.");
        }
    }
}

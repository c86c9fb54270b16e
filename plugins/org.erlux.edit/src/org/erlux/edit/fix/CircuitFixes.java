package org.erlux.edit.fix;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.erlux.edit.Deletion;
import org.erlux.edit.SourceKind;
import org.erlux.edit.Values;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Source;
import org.erlux.model.Switching;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.settings.BurstFeature;
import org.erlux.model.text.Names;
import org.erlux.model.util.ErluxSwitch;
import org.erlux.model.validation.Problem;

/** The fixes of the problems that only a network of circuits has; null for any other problem. */
final class CircuitFixes extends ErluxSwitch<List<QuickFix>> {
    private final Problem problem;
    private final EStructuralFeature feature;
    private final Network network;
    private final String name;

    CircuitFixes(Problem problem) {
        this.problem = problem;
        feature = problem.feature();
        network = Models.networkOf(problem.object());
        name = Names.path(problem.object());
    }

    @Override
    public List<QuickFix> caseNetwork(Network whole) {
        if (feature == Literals.NETWORK__SHARED_SPECTRUM) {
            return List.of(
                    new QuickFix(
                            "Give opposite links the larger of their fibres"
                                    + (Circuits.hasBitRates(whole) ? ", slots and lengths" : " and slots"),
                            () -> Circuits.unlikeSharers(whole).forEach(this::makeAlike)),
                    QuickFix.setting("Turn shared spectrum off", whole, feature, false));
        }
        if (feature == Literals.NETWORK__CLASSES && Circuits.areSwitchedIn(whole) && !problem.isError()) {
            int slots = (int) Circuits.widestRequest(whole);
            return List.of(new QuickFix(
                    "Give every port " + Names.count(slots, "slot"),
                    () -> Circuits.slotsOf(whole).forEach(each -> each.setCount(slots))));
        }
        return feature != Literals.NETWORK__MODULATIONS
                ? null
                : List.of(new QuickFix(
                        "Ask for one slot in place of each bit rate",
                        () -> whole.getClasses().forEach(each -> {
                            each.setRates(null);
                            each.setWeights(null);
                        })));
    }

    private void makeAlike(List<Link> pair) {
        for (int side = 0; side < 2; side++) {
            Link link = pair.get(side);
            Link opposite = pair.get(1 - side);
            Wavelengths slots = link.getFrom().getWavelengths();
            link.getFrom()
                    .setFibres(Math.max(
                            link.getFrom().getFibres(), opposite.getFrom().getFibres()));
            slots.setCount(Math.max(
                    slots.getCount(), opposite.getFrom().getWavelengths().getCount()));
            if (Circuits.hasBitRates(network)) {
                link.setLength(Math.max(link.getLength(), opposite.getLength()));
            }
        }
    }

    @Override
    public List<QuickFix> caseTrafficClass(TrafficClass trafficClass) {
        if (feature == Literals.TRAFFIC_CLASS__WIDTHS) {
            return List.of(clearing(feature), clearing(Literals.TRAFFIC_CLASS__RATES));
        }
        if (feature == Literals.TRAFFIC_CLASS__WEIGHTS) {
            return List.of(clearing(feature));
        }
        if (feature == Literals.TRAFFIC_CLASS__RATES) {
            TrafficClass other = network.getClasses().stream()
                    .filter(Circuits::hasBitRates)
                    .findFirst()
                    .orElseThrow();
            return List.of(new QuickFix("Give " + name + " the bit rates of " + Names.of(other), () -> {
                trafficClass.setWidths(null);
                trafficClass.setRates(other.getRates());
                trafficClass.setWeights(other.getWeights());
            }));
        }
        return null;
    }

    /** One problem stands for every use of what only bursts have, so one fix removes them all. */
    @Override
    public List<QuickFix> defaultCase(EObject object) {
        for (BurstFeature kind : BurstFeature.values()) {
            if (kind.feature() == feature
                    && !problem.isError()
                    && kind.usersIn(network).contains(object)) {
                return List.of(
                        new QuickFix(kind.fix(), () -> kind.usersIn(network).forEach(this::removeFrom)),
                        QuickFix.setting(
                                "Let the network switch bursts",
                                network,
                                Literals.NETWORK__SWITCHING,
                                Switching.BURST));
            }
        }
        return null;
    }

    private void removeFrom(EObject user) {
        if (user instanceof Source source) {
            SourceKind.POISSON.replace(source);
        } else if (user.eGet(feature) instanceof EObject part) {
            Deletion.delete(List.of(part));
        } else {
            Values.set(user, feature, feature.getDefaultValue());
        }
    }

    private QuickFix clearing(EStructuralFeature cleared) {
        return QuickFix.setting("Clear the " + Names.of(cleared) + " of " + name, problem.object(), cleared, null);
    }
}

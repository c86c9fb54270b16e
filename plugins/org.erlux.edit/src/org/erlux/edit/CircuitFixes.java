package org.erlux.edit;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.erlux.model.Contention;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.Switching;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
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
        return feature != Literals.NETWORK__MODULATIONS
                ? null
                : List.of(new QuickFix(
                        "Ask for one slot in place of each bit rate",
                        () -> whole.getClasses().forEach(each -> {
                            each.setRates(null);
                            each.setWeights(null);
                        })));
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
        boolean ofBursts =
                feature == Literals.TRAFFIC_CLASS__LONGEST_BURST || feature == Literals.TRAFFIC_CLASS__OFFSET_TIME;
        return ofBursts ? orBursts(clearing(feature)) : null;
    }

    @Override
    public List<QuickFix> caseSwitch(Switch node) {
        return feature == Literals.SWITCH__PROCESSING_TIME
                ? orBursts(QuickFix.setting("Set the processing time of " + name + " to 0", node, feature, 0.0))
                : removal(node);
    }

    @Override
    public List<QuickFix> caseOutputPort(OutputPort port) {
        return feature == Literals.OUTPUT_PORT__CONTENTION
                ? orBursts(QuickFix.setting("Set the rule of " + name + " to drop", port, feature, Contention.DROP))
                : removal(port);
    }

    @Override
    public List<QuickFix> caseWavelengths(Wavelengths wavelengths) {
        return feature == Literals.WAVELENGTHS__TUNING_RANGE && Models.converts((OutputPort) wavelengths.eContainer())
                ? orBursts(clearing(feature))
                : null;
    }

    @Override
    public List<QuickFix> caseSource(Source source) {
        return feature == Literals.SOURCE__LOAD && !problem.isError() && source.getLoad() > 0
                ? orBursts(new QuickFix("Make " + name + " Poisson", () -> SourceKind.POISSON.replace(source)))
                : null;
    }

    private List<QuickFix> removal(EObject owner) {
        return owner.eGet(feature) instanceof EObject part ? orBursts(QuickFix.deleting(part)) : null;
    }

    private QuickFix clearing(EStructuralFeature cleared) {
        return QuickFix.setting("Clear the " + Names.of(cleared) + " of " + name, problem.object(), cleared, null);
    }

    private List<QuickFix> orBursts(QuickFix fix) {
        return List.of(
                fix,
                QuickFix.setting(
                        "Let the network switch bursts", network, Literals.NETWORK__SWITCHING, Switching.BURST));
    }
}

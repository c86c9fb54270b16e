package org.erlux.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.erlux.model.BufferPolicy;
import org.erlux.model.ClassShare;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Mixture;
import org.erlux.model.OnOffSource;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.Threshold;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.util.ErluxSwitch;

/** The rules that tie together the values within one switch. */
final class NodeRules extends ErluxSwitch<Void> {
    private final Problems problems;

    NodeRules(Problems problems) {
        this.problems = problems;
    }

    @Override
    public Void caseSwitch(Switch node) {
        problems.requireDistinctNames(node.getOutputPorts());
        return null;
    }

    @Override
    public Void caseSource(Source source) {
        if (source.getOutput() == null) {
            problems.warning(
                    source,
                    Literals.SOURCE__OUTPUT,
                    "It feeds no output port, so its traffic counts nowhere. Connect it to one.");
        }
        for (EReference end : List.of(Literals.SOURCE__INPUT, Literals.SOURCE__OUTPUT)) {
            if (source.eGet(end) instanceof Element port && port.eContainer() != source.eContainer()) {
                problems.error(
                        source,
                        end,
                        "Its " + Names.of(end) + ", " + Names.path(port)
                                + ", is on another switch. Choose a port of its own switch.");
            }
        }
        return null;
    }

    @Override
    public Void caseOnOffSource(OnOffSource source) {
        if (source.getPopulation() >= 1 && source.getLoad() >= source.getPopulation()) {
            problems.error(
                    source,
                    Literals.SOURCE__LOAD,
                    "Load is " + Numbers.exact(source.getLoad())
                            + ", but a sender offers less than 1 erlang. Make it less than the population, "
                            + source.getPopulation() + ".");
        }
        if (source.isOffFollowsBurst() && source.getOffTime() != null) {
            problems.error(
                    source,
                    Literals.ON_OFF_SOURCE__OFF_TIME,
                    "Off times both follow the burst and have a distribution. Choose one.");
        }
        return null;
    }

    @Override
    public Void caseSlottedSource(SlottedSource source) {
        if (source.getInputs() >= 1 && source.getLoad() > source.getInputs()) {
            problems.error(
                    source,
                    Literals.SOURCE__LOAD,
                    "Load is " + Numbers.exact(source.getLoad())
                            + ", but an input sends at most one packet a slot. Make it at most the number of inputs, "
                            + source.getInputs() + ".");
        }
        double total =
                source.getShares().stream().mapToDouble(ClassShare::getShare).sum();
        if (total == 0 || Double.isInfinite(total)) {
            problems.error(
                    source,
                    Literals.SLOTTED_SOURCE__SHARES,
                    "The class shares add up to " + Numbers.exact(total)
                            + ". Give at least one class a finite share above 0.");
        }
        return null;
    }

    @Override
    public Void caseMixture(Mixture mixture) {
        if (mixture.getParts().isEmpty()) {
            problems.error(mixture, Literals.MIXTURE__PARTS, "The mixture has no parts. Add one.");
        }
        return null;
    }

    @Override
    public Void caseFdlBuffer(FdlBuffer buffer) {
        if (buffer.getPolicy() == BufferPolicy.FIFO) {
            return null;
        }
        Set<TrafficClass> seen = new HashSet<>();
        for (Threshold threshold : buffer.getThresholds()) {
            if (threshold.getTrafficClass() != null && !seen.add(threshold.getTrafficClass())) {
                problems.error(
                        threshold,
                        Literals.THRESHOLD__TRAFFIC_CLASS,
                        Names.of(threshold.getTrafficClass()) + " has two thresholds. Remove one.");
            }
        }
        List<TrafficClass> classes = Models.networkOf(buffer).getClasses();
        List<Integer> inForce = Models.thresholdsInForce(buffer);
        for (int rank = 0; rank < classes.size(); rank++) {
            int limit = rank == 0 ? buffer.getDelayLines() : Math.min(buffer.getDelayLines(), inForce.get(rank - 1));
            Threshold own = Models.thresholdOf(buffer, classes.get(rank)).orElse(null);
            if (own == null) {
                continue;
            }
            String subject = "The threshold of " + Names.of(classes.get(rank)) + " is " + own.getPlaces();
            if (own.getPlaces() > limit) {
                problems.error(
                        own,
                        Literals.THRESHOLD__PLACES,
                        subject + ". Make it at most " + limit + ", "
                                + (limit == buffer.getDelayLines()
                                        ? "the number of delay lines."
                                        : "that of the class above."));
            } else if (rank == 0 && own.getPlaces() < limit) {
                problems.error(
                        own,
                        Literals.THRESHOLD__PLACES,
                        subject + ", but the highest class may use every place. Make it " + limit + ".");
            }
        }
        return null;
    }
}

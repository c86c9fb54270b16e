package org.erlux.routing;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Demand;
import org.erlux.model.Link;
import org.erlux.model.Modulation;
import org.erlux.model.Network;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.text.Quantities;
import org.erlux.simulation.lightpath.Sizing;

/**
 * What the circuits of a demand take on one path.
 *
 * @param length in kilometres
 * @param modulation empty if they ask for widths, or the path is out of reach
 * @param slots the widths of its requests, guard slots included; none if the path is out of reach
 */
public record PathSizing(List<Link> links, double length, Optional<Modulation> modulation, IntSummaryStatistics slots) {
    /** The paths that a demand may take, in the order of preference; none but in a valid model of circuits. */
    public static List<PathSizing> of(Demand demand, Inputs inputs) {
        return circuitsOf(inputs)
                .map(circuits -> {
                    NetworkSnapshot whole = inputs.networkSnapshot();
                    NetworkSnapshot alone = whole.withDemands(List.of(
                            whole.demands().get(inputs.network().getDemands().indexOf(demand))));
                    return new CandidatePaths(alone, Progress.NONE)
                            .of(0).stream()
                                    .map(path -> of(
                                            demand,
                                            path.stream()
                                                    .map(inputs.network().getLinks()::get)
                                                    .toList(),
                                            circuits))
                                    .toList();
                })
                .orElse(List.of());
    }

    /** The settings of a valid network of circuits that is small enough to route. */
    public static Optional<CircuitSettings> circuitsOf(Inputs inputs) {
        return Circuits.areSwitchedIn(inputs.network())
                        && inputs.obstacle(inputs.network()).isEmpty()
                        && NetworkLimits.objection(inputs.networkSnapshot()).isEmpty()
                ? inputs.networkSnapshot().circuits()
                : Optional.empty();
    }

    /** On a given path, under the present settings of the demand's model. */
    public static PathSizing of(Demand demand, List<Link> links, CircuitSettings circuits) {
        Network network = Models.networkOf(demand);
        double length = links.stream().mapToDouble(Link::getLength).sum();
        Sizing sizing = Lightpaths.sizing(circuits);
        IntSummaryStatistics slots =
                circuits.requests().get(network.getClasses().indexOf(demand.getTrafficClass())).sizes().stream()
                        .flatMapToInt(size -> sizing.width(size, length).stream())
                        .summaryStatistics();
        Optional<Modulation> modulation = sizing instanceof Sizing.BitRates rates
                ? rates.modulation(length)
                        .map(chosen -> Circuits.modulationsOf(network)
                                .get(circuits.modulations()
                                        .indexOf(new CircuitSettings.Modulation(chosen.efficiency(), chosen.reach()))))
                : Optional.empty();
        return new PathSizing(links, length, modulation, slots);
    }

    /** "3 to 5", or "out of reach". */
    public String slotsText() {
        if (slots.getCount() == 0) {
            return "out of reach";
        }
        return slots.getMin() + (slots.getMin() == slots.getMax() ? "" : " to " + slots.getMax());
    }

    /** Empty if there is no modulation. */
    public String modulationName() {
        return modulation
                .map(used ->
                        Objects.requireNonNullElse(used.getName(), Quantities.format(used.getEfficiency(), "b/s/Hz")))
                .orElse("");
    }
}

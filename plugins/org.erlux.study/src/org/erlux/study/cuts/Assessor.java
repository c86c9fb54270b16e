package org.erlux.study.cuts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.Totals;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.routing.Routes;

/** Holds the figures of a cut network against those of the intact one. */
final class Assessor {
    /** The name of the cut of no link. */
    static final String NOTHING = "(nothing)";

    /** A loss that changes by less than this share has not changed. */
    private static final double ROUNDING = 1e-13;

    private final NetworkSnapshot network;
    private final Routes routes;
    private final NetworkFigures intactFigures;

    /** The demands that have a loss in the intact network, and those losses. */
    private final int[] demands;

    private final double[] intactLosses;

    Assessor(NetworkSnapshot network, NetworkFigures intact) {
        this.network = network;
        this.routes = Routes.of(network);
        this.intactFigures = intact;
        demands = IntStream.range(0, network.demands().size())
                .filter(demand -> network.demands().get(demand).load() > 0
                        && intact.demands().containsKey(demand))
                .toArray();
        if (demands.length == 0) {
            throw SolverException.refusal(
                    "No demand is carried, even with nothing cut. Analyse the network to see why.");
        }
        intactLosses = IntStream.of(demands)
                .mapToDouble(demand -> loss(intact, demand, Metrics.LOSS))
                .toArray();
    }

    /** 1 for a demand that failed, and 0 for one of which a simulation saw nothing. */
    private static double loss(NetworkFigures figures, int demand, String metric) {
        List<Figure> own = figures.demands().get(demand);
        if (own == null) {
            return 1;
        }
        for (Figure figure : own) {
            if (figure.metric().equals(metric)) {
                return figure.value().orElse(0);
            }
        }
        return 0;
    }

    Cut intact() {
        int leftOut = intactFigures.failedDemands().size();
        return new Cut(
                NOTHING,
                List.of(),
                Optional.of(harm(List.of(), intactFigures)),
                ((leftOut == 0
                                        ? ""
                                        : "Every row leaves out " + Names.count(leftOut, "demand")
                                                + " with no figure here.")
                                + precision())
                        .strip());
    }

    Cut.Harm harm(List<Integer> cut, NetworkFigures figures) {
        double[] crossings = routes.sumAlongRoutes(link -> cut.contains(link) ? 1 : 0);
        double offered = 0;
        double lost = 0;
        double added = 0;
        int rerouted = 0;
        int cutOff = 0;
        int missed = 0;
        for (int index = 0; index < demands.length; index++) {
            NetworkSnapshot.Flow flow = network.demands().get(demands[index]);
            double loss = loss(figures, demands[index], Metrics.LOSS);
            double weight = Totals.weight(network, demands[index]);
            offered += weight;
            lost += weight * loss;
            double change = loss - intactLosses[index];
            added += Math.abs(change) > ROUNDING * loss ? flow.load() * change : 0;
            if (!figures.demands().containsKey(demands[index])) {
                cutOff++;
            } else if (crossings[demands[index]] > 0) {
                rerouted++;
            }
            missed += loss > network.classes().get(flow.rank()).lossTarget().orElse(1) ? 1 : 0;
        }
        return new Cut.Harm(added, lost / offered, rateLoss(figures), rerouted, cutOff, missed);
    }

    private OptionalDouble rateLoss(NetworkFigures figures) {
        if (network.circuits().isEmpty()) {
            return OptionalDouble.empty();
        }
        double[] meanSizes = network.circuits().orElseThrow().requests().stream()
                .mapToDouble(mix -> IntStream.range(0, mix.sizes().size())
                        .mapToDouble(size ->
                                mix.sizes().get(size) * mix.probabilities().get(size))
                        .sum())
                .toArray();
        double offered = 0;
        double lost = 0;
        for (int demand : demands) {
            double weight = Totals.weight(network, demand)
                    * meanSizes[network.demands().get(demand).rank()];
            offered += weight;
            lost += weight * loss(figures, demand, Metrics.RATE_LOSS);
        }
        return OptionalDouble.of(lost / offered);
    }

    /** The figures of a network that has no link left. */
    NetworkFigures withoutLinks() {
        Map<Integer, String> failed =
                IntStream.of(demands).boxed().collect(Collectors.toMap(demand -> demand, demand -> "No link is left."));
        return new NetworkFigures(List.of(), Map.of(), Map.of(), Map.of(), failed);
    }

    /** A sentence on circuits whose new paths are too long for every modulation; empty if there are none. */
    String outOfReach(NetworkFigures figures) {
        double share = outOfReachIn(figures);
        return share > 0 && outOfReachIn(intactFigures) == 0
                ? " No modulation reaches far enough for " + Numbers.rounded(100 * share, 2) + "% of the requests."
                : "";
    }

    private static double outOfReachIn(NetworkFigures figures) {
        return total(figures, Metrics.NO_REACH)
                .map(figure -> figure.value().orElse(0))
                .orElse(0.0);
    }

    private static Optional<Figure> total(NetworkFigures figures, String metric) {
        return figures.network().stream()
                .filter(figure ->
                        figure.rank() == Figure.TOTAL && figure.metric().equals(metric))
                .findFirst();
    }

    /** Circuits are mostly simulated, and then cuts that differ by less than the interval are ranked by chance. */
    private String precision() {
        return total(intactFigures, Metrics.LOSS)
                .filter(loss -> network.circuits().isPresent())
                .flatMap(Figure::interval)
                .map(range -> " The 95% interval is " + Numbers.probability(range.low(), 3) + " to "
                        + Numbers.probability(range.high(), 3) + ".")
                .orElse("");
    }

    /** Why the first demand that is cut off is; empty if none is. */
    String firstCutOff(NetworkFigures figures) {
        return IntStream.of(demands)
                .filter(figures.failedDemands()::containsKey)
                .mapToObj(demand -> network.demands().get(demand).name() + ": "
                        + figures.failedDemands().get(demand))
                .findFirst()
                .orElse("");
    }
}

package org.erlux.study.cuts;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.Totals;
import org.erlux.model.text.Names;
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
                .mapToDouble(demand -> loss(intact, demand))
                .toArray();
    }

    /** 1 for a demand that failed, and 0 for one of which a simulation saw nothing. */
    private static double loss(NetworkFigures figures, int demand) {
        List<Figure> own = figures.demands().get(demand);
        if (own == null) {
            return 1;
        }
        for (Figure figure : own) {
            if (figure.metric().equals(Metrics.LOSS)) {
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
                leftOut == 0 ? "" : "Every row leaves out " + Names.count(leftOut, "demand") + " with no figure here.");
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
            double loss = loss(figures, demands[index]);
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
        return new Cut.Harm(added, lost / offered, rerouted, cutOff, missed);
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

package org.erlux.solver.lightpath;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Trust;
import org.erlux.routing.Lightpaths;
import org.erlux.routing.Routes;
import org.erlux.simulation.lightpath.Sizing;

/** What the formulas ask about a network of circuits, answered without a search for several paths. */
final class FormulaChecks {
    /** The most sizes of all demands together that are solved after every edit. */
    private static final int QUICK_REQUESTS = 5000;

    private FormulaChecks() {}

    /**
     * The links that some route with load takes after its first.
     *
     * @throws SolverException if a demand may have several paths
     */
    static int[] onwardLinks(NetworkSnapshot network) {
        if (network.circuits().orElseThrow().paths() > 1
                && network.demands().stream()
                        .anyMatch(demand ->
                                demand.load() > 0 && demand.pinnedRoute().isEmpty())) {
            throw SolverException.refusal("it needs one path for each demand");
        }
        Routes routes = Routes.of(network.withDemands(
                network.demands().stream().filter(demand -> demand.load() > 0).toList()));
        boolean[] taken = new boolean[routes.legCount()];
        for (int demand = 0; demand < routes.network().demands().size(); demand++) {
            for (int leg = routes.lastLeg(demand); leg != Routes.NO_LEG && !taken[leg]; leg = routes.previous(leg)) {
                taken[leg] = true;
            }
        }
        return IntStream.range(0, taken.length)
                .filter(leg -> taken[leg] && routes.previous(leg) != Routes.NO_LEG)
                .map(routes::link)
                .distinct()
                .toArray();
    }

    /** The slots that every request takes, guard slots included; empty if they may differ, or be out of reach. */
    static OptionalInt commonWidth(NetworkSnapshot network) {
        CircuitSettings circuits = network.circuits().orElseThrow();
        Sizing sizing = Lightpaths.sizing(circuits);
        // A width never falls with the length, and no path is longer than all the links.
        double longest = network.links().stream()
                .mapToDouble(NetworkSnapshot.Hop::length)
                .sum();
        List<OptionalInt> widths = IntStream.concat(
                        network.demands().stream()
                                .filter(demand -> demand.load() > 0)
                                .mapToInt(NetworkSnapshot.Flow::rank),
                        network.links().stream()
                                .flatMapToInt(link -> IntStream.of(link.port().loadedRanks())))
                .distinct()
                .boxed()
                .flatMap(rank -> circuits.requests().get(rank).sizes().stream())
                .flatMap(size -> List.of(sizing.width(size, 0), sizing.width(size, longest)).stream())
                .distinct()
                .toList();
        return widths.size() > 1 ? OptionalInt.empty() : widths.isEmpty() ? OptionalInt.of(1) : widths.get(0);
    }

    static Applicability applies(NetworkSnapshot network, boolean exact) {
        long sizes = network.circuits().orElseThrow().requests().stream()
                .mapToInt(requests -> requests.sizes().size())
                .max()
                .orElse(1);
        return new Applicability.Applies(
                exact ? Trust.EXACT : Trust.APPROXIMATE,
                sizes * (network.demands().size() + network.links().size()) <= QUICK_REQUESTS);
    }
}

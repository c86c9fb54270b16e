package org.erlux.study.routes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.edit.PinnedRoutes;
import org.erlux.model.Demand;
import org.erlux.model.Recommendation;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.routing.ModelRoutes;
import org.erlux.routing.NetworkLimits;
import org.erlux.study.advice.NetworkAdvice;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.NetworkRecommender;
import org.erlux.study.recommend.Question;

/**
 * Moves demands among their few shortest paths, to meet the targets or else to lose least; see {@link RouteSearch}. The
 * user's pinned routes stay. The recommendation holds a {@link RouteChange}.
 */
public final class BetterRoutes implements NetworkRecommender {
    /** Every demand keeps its few paths in memory, and is tried on each of them in every sweep. */
    private static final int MOST_DEMANDS = 100_000;

    @Override
    public String question() {
        return RouteChange.QUESTION;
    }

    @Override
    public String title() {
        return "Better Routes";
    }

    @Override
    public Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    @Override
    public Optional<String> objection(NetworkSnapshot network) {
        if (network.links().isEmpty()) {
            return Optional.of("it has no links");
        }
        if (network.demands().size() > MOST_DEMANDS) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "the network has %,d demands, and routes are found for at most %,d",
                    network.demands().size(),
                    MOST_DEMANDS));
        }
        return network.demands().stream().anyMatch(demand -> demand.load() > 0)
                ? NetworkLimits.objection(network)
                : Optional.of("no demand has any load");
    }

    @Override
    public Answer recommend(Question<NetworkSnapshot> question, Progress progress) {
        Candidate<NetworkMethod> method = question.solvers().choose(question.system(), question.request());
        RouteSearch search = new RouteSearch(question, method, progress);
        RouteSearch.Trial before = search.before();
        RouteSearch.Trial after = search.run();
        return new Answer.Proposal(
                RouteChange.numbers(before.plan(), after.plan(), false),
                RouteChange.numbers(after.plan(), before.plan(), true),
                after.meetsTargets(),
                note(question.system(), before, after),
                NetworkAdvice.solution(method, before.figures()),
                NetworkAdvice.solution(method, after.figures()));
    }

    private static String note(NetworkSnapshot network, RouteSearch.Trial before, RouteSearch.Trial after) {
        long pinned = network.demands().stream()
                .filter(demand -> demand.load() > 0 && !RouteChoices.mayMove(demand))
                .count();
        int rescued = before.figures().failedDemands().size()
                - after.figures().failedDemands().size();
        return NetworkAdvice.describeMisses(network, before.figures())
                + (after == before
                        ? "No better routes were found among each demand's " + RouteChoices.PATHS + " shortest."
                        : "The busiest link is then offered " + peak(after.plan()) + " erlangs a channel, against "
                                + peak(before.plan()) + " now.")
                + (rescued > 0 ? " It carries " + Names.count(rescued, "demand") + " that had no route." : "")
                + NetworkAdvice.describeDemands(network, after.figures())
                + (pinned == 0 ? "" : " This leaves alone " + Names.count(pinned, "route") + " that you pinned.")
                + (after.meetsTargets() ? "" : " No routes were found that meet every target: add wavelengths.");
    }

    private static String peak(RoutePlan plan) {
        double[] loads = plan.linkLoads();
        double peak = IntStream.range(0, loads.length)
                .mapToDouble(link ->
                        loads[link] / plan.network().links().get(link).port().channels())
                .max()
                .orElseThrow();
        return Numbers.rounded(peak, 3);
    }

    @Override
    public void apply(Recommendation recommendation) {
        RouteChange change = RouteChange.of(recommendation)
                .orElseThrow(() -> SolverException.refusal("The recommendation is damaged. Ask for it again."));
        ModelRoutes routes = new ModelRoutes(Models.networkOf(recommendation));
        for (RouteChange.Move move : change.moves()) {
            Demand demand = move.demand();
            PinnedRoutes.pin(demand, List.of());
            if (!routes.route(demand).equals(move.then())) {
                PinnedRoutes.pin(demand, move.then());
                demand.setRouteRecommended(true);
            }
        }
    }

    @Override
    public String describe(Recommendation recommendation) {
        long moved = recommendation.getProposed().get(0).longValue();
        return moved == 0 ? "routes (keep)" : "reroute " + Names.count(moved, "demand");
    }
}

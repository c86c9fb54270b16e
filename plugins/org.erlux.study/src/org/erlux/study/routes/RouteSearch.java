package org.erlux.study.routes;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.analysis.solver.support.SilentProgress;
import org.erlux.analysis.solver.support.Totals;
import org.erlux.model.Trust;
import org.erlux.study.advice.NetworkAdvice;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;
import org.erlux.study.recommend.Targets;

/**
 * Looks for the routes that meet the targets and lose least, or else just lose least. Each round balances the demands,
 * solves the network by the user's method, and favours whatever still misses its target. Only solved figures decide.
 */
final class RouteSearch {
    private static final int MOST_ROUNDS = 30;
    private static final int LEAST_ROUNDS = 4;
    /** Rounds × demands, which keeps a large network to few rounds. */
    private static final int WORK = 100_000;
    /** So many rounds that bring the worst loss no nearer to its target show that it is out of reach. */
    private static final int PATIENCE = 8;
    /** Routes are changed only for a gain of more than this share. */
    private static final double WORTHWHILE = 0.01;

    /**
     * A plan that has been solved.
     *
     * @param lost the bursts a second that the demands and the links' local sources lose
     */
    record Trial(RoutePlan plan, NetworkFigures figures, double lost, double worstRatio) {
        boolean meetsTargets() {
            return worstRatio <= 1;
        }

        boolean beats(Trial other) {
            int moreCarried = other.figures.failedDemands().size()
                    - figures.failedDemands().size();
            if (moreCarried != 0) {
                return moreCarried > 0;
            }
            return meetsTargets() == other.meetsTargets() ? lost < other.lost * (1 - WORTHWHILE) : meetsTargets();
        }
    }

    private final Question<NetworkSnapshot> question;
    private final NetworkSnapshot network;
    private final Candidate<NetworkMethod> method;
    private final Targets targets;
    private final Supplier<Progress> steps;
    private final Map<Integer, List<Figure>> linksAlone = new HashMap<>();
    private final RoutePlan present;
    private final Trial before;

    /**
     * Solves the network as it is.
     *
     * @throws SolverException if that cannot be done
     */
    RouteSearch(Question<NetworkSnapshot> question, Candidate<NetworkMethod> method, Progress progress) {
        this.question = question;
        this.method = method;
        network = question.system();
        targets = new Targets(network.classes());
        steps = Searches.steps(progress);
        present = RoutePlan.present(network);
        before = solve(present);
    }

    Trial before() {
        return before;
    }

    /** The best plan found, which may be the present one. */
    Trial run() {
        boolean simulated = method.trust().orElseThrow() == Trust.SIMULATED;
        Balancer balancer = new Balancer(present);
        fit(balancer);
        BitSet used = present.linksUsed();
        RouteChoices choices = new RouteChoices(
                present,
                link -> balancer.hasFormula(link) || simulated && takesBursts(link) || used.get(link),
                steps.get());
        int rounds = simulated
                ? LEAST_ROUNDS
                : Math.max(
                        LEAST_ROUNDS,
                        Math.min(MOST_ROUNDS, WORK / network.demands().size()));
        Trial best = before;
        Trial last = before;
        double nearest = Double.POSITIVE_INFINITY;
        int lastNearer = 0;
        for (int round = 0; round < rounds && round - lastNearer <= PATIENCE; round++) {
            RoutePlan plan = balancer.balance(choices, new SilentProgress(steps.get()));
            boolean moved = plan.differences(last.plan()).length > 0;
            last = moved ? attempt(plan).orElse(last) : last;
            boolean better = last.beats(best);
            best = better ? last : best;
            if (last.meetsTargets() && !better) {
                break;
            }
            if (last.worstRatio() < nearest * (1 - WORTHWHILE)) {
                nearest = last.worstRatio();
                lastNearer = round;
            }
            favourMisses(balancer, last);
            fit(balancer);
        }
        return best;
    }

    private void fit(Balancer balancer) {
        Request request = question.request();
        balancer.fit(question.solvers().portMethods(request), request.settings(), new SilentProgress(steps.get()));
    }

    private boolean takesBursts(int link) {
        return PortChecks.activeSources(port(link)).stream().noneMatch(Traffic.Slotted.class::isInstance);
    }

    /** Other routes may put a port past what its method can solve. */
    private Optional<Trial> attempt(RoutePlan plan) {
        try {
            return Optional.of(solve(plan));
        } catch (SolverException unsolved) {
            return Optional.empty();
        }
    }

    private Trial solve(RoutePlan plan) {
        NetworkSnapshot routed = plan.pinned(present);
        Progress progress = steps.get();
        NetworkFigures figures = NetworkAdvice.solve(question, method, routed, progress);
        // A simulation that is cancelled gives what it has, which must not be judged among full runs.
        progress.checkpoint(1);
        NetworkAdvice.requireAllLinks(routed, figures.failedLinks());
        double lost = 0;
        double worst = 0;
        for (Map.Entry<Integer, List<Figure>> demand : figures.demands().entrySet()) {
            for (Figure loss : losses(demand.getValue())) {
                lost += Totals.weight(network, demand.getKey()) * loss.value().orElseThrow();
                worst = Math.max(worst, targets.ratio(loss));
            }
        }
        for (int link = 0; link < network.links().size(); link++) {
            for (Figure loss : localLosses(figures, link)) {
                double load = port(link).offeredLoad(loss.rank());
                lost += Totals.weight(network.classes().get(loss.rank()), load)
                        * loss.value().orElseThrow();
                worst = Math.max(worst, targets.ratio(loss));
            }
        }
        return new Trial(plan, figures, lost, worst);
    }

    private void favourMisses(Balancer balancer, Trial trial) {
        trial.figures().demands().forEach((demand, figures) -> {
            if (!targets.areMet(figures)) {
                balancer.favour(demand, targets.worstRatio(figures));
            }
        });
        for (int link = 0; link < network.links().size(); link++) {
            for (Figure loss : localLosses(trial.figures(), link)) {
                if (targets.ratio(loss) > 1) {
                    balancer.favour(link, loss.rank(), targets.ratio(loss));
                }
            }
        }
    }

    private List<Figure> localLosses(NetworkFigures figures, int link) {
        if (port(link).offeredLoad() == 0) {
            return List.of();
        }
        List<Figure> own = figures.links().get(link);
        Map<Integer, Figure> byRank = new TreeMap<>();
        for (Figure loss : losses(own == null ? linksAlone.computeIfAbsent(link, this::solveAlone) : own)) {
            if (port(link).offeredLoad(loss.rank()) > 0) {
                byRank.merge(loss.rank(), loss, (one, other) -> one.metric().equals(Metrics.LOCAL_LOSS) ? one : other);
            }
        }
        return List.copyOf(byRank.values());
    }

    /** A link that no demand takes fares the same in every plan. */
    private List<Figure> solveAlone(int link) {
        Solvers solvers = question.solvers();
        return solvers.solve(port(link), solvers.forPorts(question.request()), new SilentProgress(steps.get()))
                .figures();
    }

    private static List<Figure> losses(List<Figure> figures) {
        return figures.stream()
                .filter(figure -> figure.rank() != Figure.TOTAL
                        && Metrics.isLoss(figure.metric())
                        && figure.value().isPresent())
                .toList();
    }

    private PortSnapshot port(int link) {
        return network.links().get(link).port();
    }
}

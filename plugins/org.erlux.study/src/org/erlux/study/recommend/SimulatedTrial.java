package org.erlux.study.recommend;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Trust;

/**
 * Simulates one step of a search for no longer than it takes to tell how the port stands to its targets. Most steps are
 * far from them, and a short run tells. Losses too rare for a long run go to the next simulator that applies.
 */
final class SimulatedTrial {
    private static final String ARRIVALS = "arrivals";
    private static final String PRECISION = "precision";
    private static final List<Long> SHORT_RUNS = List.of(50_000L, 500_000L);
    private static final long LONG_RUN = 5_000_000;
    private static final double FINE = 0.03;
    private static final double RARE_ROUGH = 0.5;
    private static final double RARE_FINE = 0.15;

    /** A target below this needs more arrivals than a long run has. */
    private static final double RARE = 20.0 / LONG_RUN;

    private final Solvers solvers;
    private final PortSnapshot port;
    private final Settings given;
    private final List<Candidate<PortMethod>> simulators;

    private SimulatedTrial(Solvers solvers, PortSnapshot port, Settings given) {
        this.solvers = solvers;
        this.port = port;
        this.given = given;
        this.simulators = solvers.candidates(port).stream()
                .filter(Candidate::applies)
                .filter(each -> each.method().settings().stream()
                        .map(Setting::name)
                        .toList()
                        .containsAll(List.of(ARRIVALS, PRECISION)))
                .toList();
    }

    /** Empty if a formula applies, or if the user has said how to simulate. */
    static Optional<SimulatedTrial> of(Solvers solvers, PortSnapshot port, Request request) {
        boolean free = request.method().isEmpty()
                && !request.settings().values().containsKey(ARRIVALS)
                && !request.settings().values().containsKey(PRECISION);
        return free
                        && port.offeredLoad() > 0
                        && solvers.choose(port, request).trust().orElseThrow() == Trust.SIMULATED
                ? Optional.of(new SimulatedTrial(solvers, port, request.settings()))
                        .filter(trial -> !trial.simulators.isEmpty())
                : Optional.empty();
    }

    Solution run(Progress progress) {
        Supplier<Progress> steps = Searches.steps(progress);
        double tightest = IntStream.of(port.loadedRanks())
                .mapToDouble(rank -> port.classes().get(rank).lossTarget().orElse(1))
                .min()
                .orElseThrow();
        boolean hasRareEvents = simulators.size() > 1;
        Solution found = null;
        for (long arrivals : tightest < 1 ? SHORT_RUNS : List.<Long>of()) {
            found = run(0, given.with(ARRIVALS, arrivals), steps.get());
            if (isDecided(found)) {
                return found;
            }
        }
        if (tightest >= RARE || !hasRareEvents) {
            found = run(0, given.with(ARRIVALS, LONG_RUN).with(PRECISION, FINE), steps.get());
        }
        if (isDecided(found) || tightest >= RARE && losses(found).stream().noneMatch(SimulatedTrial::isCoarse)) {
            return found;
        }
        if (!hasRareEvents) {
            return run(0, given, steps.get());
        }
        // A rough run can settle only a target.
        for (double precision : tightest < 1 ? List.of(RARE_ROUGH, RARE_FINE) : List.of(RARE_FINE)) {
            found = run(1, given.with(PRECISION, precision), steps.get());
            if (isDecided(found)) {
                break;
            }
        }
        return found;
    }

    private Solution run(int simulator, Settings settings, Progress progress) {
        Candidate<PortMethod> chosen = simulators.get(simulator);
        Solution found = solvers.solve(
                port, Request.of(chosen.solver().id() + ":" + chosen.method().name(), settings), progress);
        // A cancelled simulation gives what it has, which must not pass for a full run.
        progress.checkpoint(1);
        return found;
    }

    private boolean isDecided(Solution solution) {
        List<Figure> targeted = losses(solution).stream()
                .filter(loss -> port.classes().get(loss.rank()).lossTarget().isPresent())
                .toList();
        return !targeted.isEmpty()
                && (targeted.stream().anyMatch(loss -> interval(loss).low() > target(loss))
                        || targeted.stream().allMatch(loss -> interval(loss).high() <= target(loss)));
    }

    private double target(Figure loss) {
        return port.classes().get(loss.rank()).lossTarget().orElseThrow();
    }

    /** Whether too few losses were seen to tell the figure within a factor of two. */
    private static boolean isCoarse(Figure loss) {
        return interval(loss).high() > 2 * loss.value().orElse(0);
    }

    private static Figure.Interval interval(Figure loss) {
        return loss.interval().orElseThrow();
    }

    private static List<Figure> losses(Solution solution) {
        return solution.figures().stream()
                .filter(figure -> figure.rank() != Figure.TOTAL
                        && figure.metric().equals(Metrics.LOSS)
                        && figure.interval().isPresent())
                .toList();
    }
}

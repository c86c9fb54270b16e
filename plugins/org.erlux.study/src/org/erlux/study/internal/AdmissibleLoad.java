package org.erlux.study.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.Recommendation;
import org.erlux.model.TrafficClass;
import org.erlux.model.Trust;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.routing.CircuitChecks;
import org.erlux.study.advice.Loads;
import org.erlux.study.circuit.CircuitSystem;
import org.erlux.study.circuit.LoadSearch;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;

/**
 * The largest factor on all traffic, or on one class of it, that meets every target.
 *
 * @param <S> the snapshot of a port or of a network
 */
abstract class AdmissibleLoad<S> {
    private static final Set<String> HONOURED = Stream.concat(
                    LaterSettings.OF_BURST_PORTS.stream(), LaterSettings.OF_CIRCUITS.stream())
            .collect(Collectors.toUnmodifiableSet());

    private static final int DIGITS = 9;
    private static final int SIMULATED_DIGITS = 2;
    /** A load this far beyond the channels is no design, so a target that it still meets limits nothing. */
    private static final double MAX_CHANNEL_LOAD = 1000;

    private static final double MIN_CLASS_FACTOR = 1e-9;

    /**
     * What is kept of the figures at one factor.
     *
     * @param worst what stands worst against its target, as a clause
     * @param misses sentences on what misses its target, for the present load; may be empty
     * @param remarks sentences on how the system fares, for the load that is proposed
     */
    record Trial(double worstRatio, Solution solution, String worst, String misses, String remarks) {}

    /**
     * The traffic to scale.
     *
     * @param load in erlangs
     * @param ports all that it may reach
     * @param minFactor the least factor on all classes that is worth trying
     */
    record Scalable(double load, List<PortSnapshot> ports, double minFactor) {}

    public final String question() {
        return "load";
    }

    public final String title() {
        return "Admissible Load";
    }

    public final Set<String> honours() {
        return HONOURED;
    }

    public final boolean takesClass() {
        return true;
    }

    /** Empty if none of the system's traffic has a target. */
    abstract Optional<Scalable> scalable(Question<S> question);

    abstract Trial solve(Question<S> question, double factor, Progress progress);

    abstract CircuitSystem asSystem(S snapshot);

    /** What no method for circuits can do; empty under bursts. */
    final Optional<String> objectionToCircuits(S snapshot) {
        NetworkSnapshot network = asSystem(snapshot).network();
        return network.circuits()
                .flatMap(circuits -> CircuitChecks.objection(network))
                .flatMap(Applicability::objection);
    }

    public final Answer recommend(Question<S> question, Progress progress) {
        Scalable traffic = scalable(question).orElse(null);
        if (traffic == null) {
            return new Answer.NeedsTarget(List.of());
        }
        if (traffic.load() == 0) {
            throw SolverException.refusal("there is no such traffic to scale");
        }
        CircuitSystem system = asSystem(question.system());
        if (system.network().circuits().isPresent()
                && system.trust(question.solvers(), question.request()) == Trust.SIMULATED) {
            return LoadSearch.answer(
                    new Question<>(system, question.rank(), question.solvers(), question.request()), progress);
        }
        Supplier<Progress> steps = Searches.steps(progress);
        Map<Double, Trial> tried = new HashMap<>();
        DoubleFunction<Trial> at = factor -> tried.computeIfAbsent(factor, key -> solve(question, factor, steps.get()));
        Trial before = at.apply(1);
        double sourceLimit = traffic.ports().stream()
                .mapToDouble(port -> Loads.largestFactor(port, question.rank()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double channels =
                traffic.ports().stream().mapToDouble(PortSnapshot::channels).sum();
        double max = Math.max(1, Math.min(sourceLimit, MAX_CHANNEL_LOAD * channels / traffic.load()));
        double min = question.rank().isPresent() ? MIN_CLASS_FACTOR : traffic.minFactor();
        boolean simulated = before.solution().figures().stream().anyMatch(figure -> figure.trust() == Trust.SIMULATED);
        OptionalDouble found = Searches.largest(
                factor -> at.apply(factor).worstRatio(), min, max, simulated ? SIMULATED_DIGITS : DIGITS);
        if (found.isEmpty()) {
            String note = "Even with next to none of this traffic, "
                    + at.apply(min).worst() + ". Lower the load of all classes, or add capacity.";
            return new Answer.Proposal(List.of(1.0), List.of(1.0), false, note, before.solution(), before.solution());
        }
        Trial after = at.apply(found.getAsDouble());
        boolean atLimit = tried.values().stream().allMatch(trial -> trial.worstRatio() <= 1);
        if (atLimit && max < sourceLimit) {
            throw SolverException.refusal("No target limits this traffic: all are met at " + (long) MAX_CHANNEL_LOAD
                    + " erlangs a channel. Give its class a loss target, or a tighter one.");
        }
        String note = before.misses()
                + after.remarks()
                + (atLimit ? " The sources can send no more; the targets would allow it." : "");
        return new Answer.Proposal(
                List.of(1.0),
                List.of(found.getAsDouble()),
                after.worstRatio() <= 1,
                note,
                before.solution(),
                after.solution());
    }

    public final String describe(Recommendation recommendation) {
        TrafficClass only = recommendation.getTrafficClass();
        return (only == null ? "" : Names.of(only) + " ") + "load "
                + (Changes.exist(recommendation)
                        ? "× " + Numbers.rounded(recommendation.getProposed().get(0), 3)
                        : "(keep)");
    }
}

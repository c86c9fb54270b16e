package org.erlux.study.design;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.SharedPool;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.Conversion;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.query.Models;
import org.erlux.model.settings.ModelSettings;
import org.erlux.model.text.Names;
import org.erlux.study.advice.ModelCheck;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;
import org.erlux.study.recommend.Targets;

/**
 * The fewest converters that meet every target: in the port's own pool or, where it has only its switch's, in that
 * pool, for all the ports that share it. A smaller pool of its own must leave all of those within their targets.
 */
public final class FewestConverters implements PortRecommender, ModelCheck {
    @Override
    public String question() {
        return "converters";
    }

    @Override
    public String title() {
        return "Fewest Converters";
    }

    @Override
    public Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    @Override
    public Optional<String> objection(PortSnapshot port) {
        return port.wavelengths() == 1 ? Optional.of("it has one wavelength") : Optional.empty();
    }

    @Override
    public void check(OutputPort port, Settings settings) {
        UnusedConverters.refuse(port);
    }

    @Override
    public Answer recommend(Question<PortSnapshot> question, Progress progress) {
        PortSnapshot port = question.system();
        Targets targets = new Targets(port.classes());
        boolean shared = isShared(port);
        List<PortSnapshot> served = shared ? withSharers(port) : List.of(port);
        if (served.stream().noneMatch(each -> targets.existFor(each.loadedRanks()))) {
            return new Answer.NeedsTarget(List.of());
        }
        Supplier<Progress> steps = Searches.steps(progress);
        Map<PortSnapshot, Solution> solved = new HashMap<>();
        Function<PortSnapshot, Solution> solve =
                variant -> solved.computeIfAbsent(variant, key -> question.solve(key, steps.get()));
        Predicate<PortSnapshot> meets =
                variant -> targets.areMet(solve.apply(variant).figures());
        List<PortSnapshot> now = withSharers(port);
        int[] watched = IntStream.range(0, now.size())
                .filter(index -> index == 0 || shared || meets.test(now.get(index)))
                .toArray();
        IntFunction<List<PortSnapshot>> with = count -> IntStream.of(watched)
                .mapToObj(withSharers(withConverters(port, count))::get)
                .toList();
        int present =
                shared ? port.sharedPool().get().converters() : Mix.of(port).converters();
        // Fewer of its own would take more of the switch's, from a port that has too few already.
        int least = watched.length < now.size() ? present : 0;
        int most = (int) Math.min(
                Integer.MAX_VALUE - 1,
                Math.max(
                        least,
                        served.stream().mapToLong(FewestConverters::mostInUse).sum()));
        // The search counts from 1, and there may be no need of any converter.
        Searches.Fewest found = Searches.fewestSolvable(
                count -> count > least && with.apply(count - 1).stream().allMatch(meets),
                Math.min(present, most) + 1,
                most + 1);
        Solution before = solve.apply(port);
        List<Double> current = List.of((double) present);
        if (found.count().isEmpty()) {
            String note = found.obstacle().isEmpty()
                    ? beyondConverters(
                            targets,
                            with.apply(most),
                            with.apply(most).stream().map(solve).toList())
                    : "No number of converters that was tried meets the targets. " + found.obstacle();
            return new Answer.Proposal(current, current, false, note, before, before);
        }
        int count = found.count().getAsInt() - 1;
        String note = shared
                ? "This is the switch's pool, for the targets at its " + Names.count(served.size(), "port") + ". "
                : count == least && least > 0
                        ? "Fewer would take from the switch's pool, where another port does not meet its targets. "
                        : "";
        return new Answer.Proposal(
                current,
                List.of((double) count),
                true,
                (note + found.obstacle()).strip(),
                before,
                solve.apply(withConverters(port, count)));
    }

    /** What misses with converters to spare: at the first port, or if nothing does, at the worst of the others. */
    private static String beyondConverters(Targets targets, List<PortSnapshot> ports, List<Solution> solutions) {
        int worst = IntStream.range(0, ports.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        index -> targets.worstRatio(solutions.get(index).figures())))
                .filter(index -> targets.areMet(solutions.get(0).figures()))
                .orElse(0);
        return "Even with converters that never run short, "
                + targets.describeWorst(solutions.get(worst).figures())
                + (worst == 0 ? ". " : " at another port that shares the pool. ")
                + (ports.get(worst).tuningRange().isPresent()
                        ? "Widen the tuning range, or add wavelengths"
                        : "Add wavelengths")
                + (worst == 0 ? "." : " there.");
    }

    /** A burst holds its converter from its arrival, so one can be in use for each line of each channel. */
    private static long mostInUse(PortSnapshot port) {
        boolean unlimited = port.conversion() == Conversion.FULL
                && port.converters().isEmpty()
                && port.sharedPool().isEmpty();
        Mix mix = Mix.of(port);
        return unlimited ? mix.converters() : Math.min(Integer.MAX_VALUE, port.channels()) * mix.delayLines();
    }

    /** The port as {@link #apply} leaves it. */
    private static PortSnapshot withConverters(PortSnapshot port, int count) {
        if (isShared(port)) {
            SharedPool pool = port.sharedPool().orElseThrow();
            return port.withSharedPool(new SharedPool(count, pool.otherPorts(), pool.position()));
        }
        return count == Mix.of(port).converters()
                ? port
                : port.withConversion(Conversion.FULL).withConverters(count);
    }

    /** The port, and then the others that share its switch's converters. */
    private static List<PortSnapshot> withSharers(PortSnapshot port) {
        if (port.sharedPool().isEmpty()) {
            return List.of(port);
        }
        SharedPool pool = port.sharedPool().get();
        List<PortSnapshot> all = pool.allPorts(port);
        return IntStream.range(0, all.size())
                .map(index -> (index + pool.position()) % all.size())
                .mapToObj(position -> all.get(position).withSharedPool(SharedPool.of(pool.converters(), all, position)))
                .toList();
    }

    private static boolean isShared(PortSnapshot port) {
        return port.converters().isEmpty() && port.sharedPool().isPresent();
    }

    @Override
    public void apply(Recommendation recommendation) {
        OutputPort port = (OutputPort) recommendation.eContainer();
        int count = recommendation.getProposed().get(0).intValue();
        if (isShared(port)) {
            ModelSettings.named(PortSnapshot.SHARED_CONVERTERS).get(0).set(port.eContainer(), count);
        } else if (Changes.exist(recommendation)) {
            UnusedConverters.refuse(port);
            port.getWavelengths().setConversion(Conversion.FULL);
            ModelSettings.named(PortSnapshot.CONVERTERS).get(0).set(port, count);
        }
    }

    private static boolean isShared(OutputPort port) {
        return port.getConverterPool() == null && !Models.sharersOf(port).isEmpty();
    }

    @Override
    public String describe(Recommendation recommendation) {
        return (isShared((OutputPort) recommendation.eContainer()) ? "shared converters " : "converters ")
                + Changes.arrow(recommendation.getCurrent(), recommendation.getProposed());
    }
}

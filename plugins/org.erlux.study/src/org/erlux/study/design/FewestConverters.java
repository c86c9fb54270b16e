package org.erlux.study.design;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.SharedPool;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.Conversion;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.query.Models;
import org.erlux.model.settings.ModelSettings;
import org.erlux.model.text.Names;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;
import org.erlux.study.recommend.Targets;

/**
 * The fewest converters that meet every target: in the port's own pool or, where it has only its switch's, in that
 * pool, for all the ports that share it.
 */
public final class FewestConverters implements PortRecommender {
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
    public Answer recommend(Question<PortSnapshot> question, Progress progress) {
        PortSnapshot port = question.system();
        Targets targets = new Targets(port.classes());
        if (!targets.existFor(port.loadedRanks())) {
            return new Answer.NeedsTarget(List.of());
        }
        boolean shared = port.converters().isEmpty() && port.sharedPool().isPresent();
        int present =
                shared ? port.sharedPool().get().converters() : Mix.of(port).converters();
        int most = (int) Math.min(
                Integer.MAX_VALUE - 1,
                affected(port, shared, 0).stream()
                        .mapToLong(PortSnapshot::channels)
                        .sum());
        Supplier<Progress> steps = Searches.steps(progress);
        Map<PortSnapshot, Solution> solved = new HashMap<>();
        IntFunction<List<Solution>> with = count -> affected(port, shared, count).stream()
                .map(each -> solved.computeIfAbsent(each, key -> question.solve(key, steps.get())))
                .toList();
        // The search counts from 1, and there may be no need of any converter.
        Searches.Fewest found = Searches.fewestSolvable(
                count -> with.apply(count - 1).stream().allMatch(each -> targets.areMet(each.figures())),
                Math.min(present, most) + 1,
                most + 1);
        Solution before = question.solve(port, steps.get());
        List<Double> current = List.of((double) present);
        if (found.count().isEmpty()) {
            String note = found.obstacle().isEmpty()
                    ? beyondConverters(targets, affected(port, shared, most), with.apply(most))
                    : "No number of converters that was tried meets the targets. " + found.obstacle();
            return new Answer.Proposal(current, current, false, note, before, before);
        }
        int count = found.count().getAsInt() - 1;
        String note = shared
                ? "This is the switch's pool, for the targets at its "
                        + Names.count(with.apply(count).size(), "port") + ". "
                : "";
        return new Answer.Proposal(
                current,
                List.of((double) count),
                true,
                (note + found.obstacle()).strip(),
                before,
                with.apply(count).get(0));
    }

    /** What misses with converters to spare: at the first port, or if nothing does, at the worst of the others. */
    private static String beyondConverters(Targets targets, List<PortSnapshot> ports, List<Solution> solutions) {
        int worst = IntStream.range(0, ports.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        index -> targets.worstRatio(solutions.get(index).figures())))
                .filter(index -> targets.areMet(solutions.get(0).figures()))
                .orElse(0);
        return "Even with a converter for every channel, "
                + targets.describeWorst(solutions.get(worst).figures())
                + (worst == 0 ? ". " : " at another port that shares the pool. ")
                + (ports.get(worst).tuningRange().isPresent()
                        ? "Widen the tuning range, or add wavelengths"
                        : "Add wavelengths")
                + (worst == 0 ? "." : " there.");
    }

    /** The port with so many converters, and then the other ports whose losses depend on them. */
    private static List<PortSnapshot> affected(PortSnapshot port, boolean shared, int count) {
        if (!shared) {
            return List.of(port.withConversion(Conversion.FULL).withConverters(count));
        }
        SharedPool pool = port.sharedPool().orElseThrow();
        List<PortSnapshot> all = pool.allPorts(port);
        return IntStream.range(0, all.size())
                .map(index -> (index + pool.position()) % all.size())
                .mapToObj(position -> all.get(position).withSharedPool(SharedPool.of(count, all, position)))
                .toList();
    }

    @Override
    public void apply(Recommendation recommendation) {
        OutputPort port = (OutputPort) recommendation.eContainer();
        int count = recommendation.getProposed().get(0).intValue();
        if (isShared(port)) {
            ModelSettings.named(PortSnapshot.SHARED_CONVERTERS).get(0).set(port.eContainer(), count);
        } else if (Changes.exist(recommendation)) {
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

package org.erlux.solver.buffer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;
import org.erlux.study.recommend.Targets;

/** The fewest delay lines that meet every target. Its values are that number, then the best thresholds for it. */
public final class FewestDelayLines implements PortRecommender {
    @Override
    public String question() {
        return "delay-lines";
    }

    @Override
    public String title() {
        return "Fewest Delay Lines";
    }

    @Override
    public Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    @Override
    public Optional<String> objection(PortSnapshot port) {
        return port.buffer().isEmpty() ? Optional.of("it has no FDL buffer") : Optional.empty();
    }

    @Override
    public Answer recommend(Question<PortSnapshot> question, Progress progress) {
        PortSnapshot port = question.system();
        if (!new Targets(port.classes()).existFor(port.loadedRanks())) {
            return new Answer.NeedsTarget(List.of());
        }
        Supplier<Progress> steps = Searches.steps(progress);
        Solution before = question.solve(port, steps.get());
        List<Double> current = values(port.buffer().orElseThrow().delayLines(), BufferSettings.of(port));
        DelayLineSearch search = new DelayLineSearch(question, steps);
        if (search.count().isEmpty()) {
            return new Answer.Proposal(current, current, false, search.whatWouldDo(), before, before);
        }
        ThresholdTrials.Trial best = search.best();
        return new Answer.Proposal(
                current,
                values(search.count().getAsInt(), best.thresholds()),
                true,
                search.obstacle(),
                before,
                best.solution());
    }

    private static List<Double> values(int delayLines, List<Integer> thresholds) {
        return BufferSettings.asValues(
                Stream.concat(Stream.of(delayLines), thresholds.stream()).toList());
    }

    private static List<Double> thresholdsIn(List<Double> values) {
        return values.subList(1, values.size());
    }

    @Override
    public void apply(Recommendation recommendation) {
        List<Double> values = recommendation.getProposed();
        BufferSettings.apply(
                (OutputPort) recommendation.eContainer(), values.get(0).intValue(), thresholdsIn(values));
    }

    @Override
    public String describe(Recommendation recommendation) {
        List<Double> current = List.copyOf(recommendation.getCurrent());
        List<Double> proposed = List.copyOf(recommendation.getProposed());
        String thresholds = thresholdsIn(current).equals(thresholdsIn(proposed))
                ? ""
                : ", " + BufferSettings.noun(thresholdsIn(proposed)) + " "
                        + Changes.arrow(thresholdsIn(current), thresholdsIn(proposed));
        return "delay lines " + Changes.arrow(current.subList(0, 1), proposed.subList(0, 1)) + thresholds;
    }
}

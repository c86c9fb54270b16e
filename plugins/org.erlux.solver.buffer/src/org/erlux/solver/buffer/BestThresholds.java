package org.erlux.solver.buffer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.BufferPolicy;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;
import org.erlux.study.recommend.Targets;

/** The thresholds with the least total loss of those that meet every target. */
public final class BestThresholds implements PortRecommender {
    /** A trade-off shows about this many settings at most; of more, it takes evenly spaced ones. */
    private static final int TRADE_OFF_ROWS = 140;

    @Override
    public String question() {
        return "thresholds";
    }

    @Override
    public String title() {
        return "Best Thresholds";
    }

    @Override
    public boolean isList() {
        return true;
    }

    @Override
    public Optional<String> objection(PortSnapshot port) {
        if (port.buffer().isEmpty()) {
            return Optional.of("it has no FDL buffer");
        }
        if (port.buffer().get().policy() == BufferPolicy.FIFO) {
            return Optional.of("a FIFO buffer has no thresholds; choose the policy PBS or PBSO");
        }
        return port.loadedRanks().length < 2
                ? Optional.of("thresholds need two classes with traffic")
                : Optional.empty();
    }

    @Override
    public Answer recommend(Question<PortSnapshot> question, Progress progress) {
        PortSnapshot port = question.system();
        Targets targets = new Targets(port.classes());
        if (!targets.existFor(port.loadedRanks())) {
            return new Answer.NeedsTarget(tradeOff(question, progress));
        }
        Supplier<Progress> steps = Searches.steps(progress);
        Solution before = question.solve(port, steps.get());
        ThresholdSearch.Trial best =
                new ThresholdSearch(question, port.buffer().orElseThrow().delayLines(), steps).best();
        String note = best.meetsTargets()
                ? ""
                : "No setting meets every target. At the nearest, "
                        + targets.describeWorst(best.solution().figures()) + ". "
                        + new DelayLineSearch(question, steps).whatWouldDo();
        return new Answer.Proposal(
                BufferSettings.asValues(BufferSettings.of(port)),
                BufferSettings.asValues(best.thresholds()),
                best.meetsTargets(),
                note,
                before,
                best.solution());
    }

    private static List<Answer.Choice> tradeOff(Question<PortSnapshot> question, Progress progress) {
        PortSnapshot port = question.system();
        int delayLines = port.buffer().orElseThrow().delayLines();
        int classes = BufferSettings.count(port);
        int stride = IntStream.rangeClosed(1, delayLines)
                .filter(each -> settingsAmong(delayLines / each + 1, classes) <= TRADE_OFF_ROWS)
                .findFirst()
                .orElse(delayLines);
        List<List<Integer>> settings = settings(delayLines, stride, classes).toList();
        List<Answer.Choice> choices = new ArrayList<>();
        for (List<Integer> setting : settings) {
            Progress own = progress.step(choices.size(), settings.size());
            own.checkpoint(0);
            choices.add(new Answer.Choice(
                    BufferSettings.asValues(setting),
                    question.solve(BufferSettings.with(port, delayLines, setting), own)));
        }
        return choices;
    }

    /** The number of ways to give so many classes thresholds that never rise, from so many values. */
    private static double settingsAmong(int values, int classes) {
        return IntStream.rangeClosed(1, classes)
                .mapToDouble(index -> (values - 1.0 + index) / index)
                .reduce(1, (left, right) -> left * right);
    }

    /** From the highest setting down. */
    private static Stream<List<Integer>> settings(int highest, int stride, int classes) {
        if (classes == 0) {
            return Stream.of(List.of());
        }
        return Stream.iterate(highest, places -> places >= 0, places -> places - stride)
                .flatMap(places -> settings(places, stride, classes - 1)
                        .map(rest ->
                                Stream.concat(Stream.of(places), rest.stream()).toList()));
    }

    @Override
    public void apply(Recommendation recommendation) {
        OutputPort port = (OutputPort) recommendation.eContainer();
        BufferSettings.apply(port, port.getBuffer().getDelayLines(), recommendation.getProposed());
    }

    @Override
    public String describe(Recommendation recommendation) {
        return BufferSettings.noun(recommendation.getProposed()) + " "
                + Changes.arrow(recommendation.getCurrent(), recommendation.getProposed());
    }
}

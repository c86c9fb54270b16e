package org.erlux.solver.buffer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.BufferPolicy;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.study.advice.Trials;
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

    /** The same, where each is simulated. */
    private static final int SLOW_ROWS = 10;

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
    public Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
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
        ThresholdSearch search =
                ThresholdSearch.of(question, port.buffer().orElseThrow().delayLines(), steps);
        ThresholdTrials.Trial best = search.best();
        String note = best.meetsTargets()
                ? doubt(search, best)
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

    /** Why another setting might lose less; empty if none can. */
    private static String doubt(ThresholdSearch search, ThresholdTrials.Trial best) {
        if (Trials.isSimulated(best.solution())) {
            return "Each setting was simulated only until the targets were decided, so another may lose less.";
        }
        return search.isExhaustive() ? "" : "Not every setting was tried, so a slightly better one may exist.";
    }

    private static List<Answer.Choice> tradeOff(Question<PortSnapshot> question, Progress progress) {
        PortSnapshot port = question.system();
        int delayLines = port.buffer().orElseThrow().delayLines();
        int classes = BufferSettings.count(port);
        int rows = port.isSlotted()
                        || question.solvers().choose(port, question.request()).isQuick()
                ? TRADE_OFF_ROWS
                : SLOW_ROWS;
        int stride = IntStream.rangeClosed(1, delayLines)
                .filter(each -> BufferSettings.settingsAmong(delayLines / each + 1, classes) <= rows)
                .findFirst()
                .orElse(delayLines);
        List<List<Integer>> settings =
                BufferSettings.settings(delayLines, stride, classes).toList();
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

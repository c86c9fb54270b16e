package org.erlux.study.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Source;
import org.erlux.model.TrafficClass;
import org.erlux.model.Trust;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.study.advice.Loads;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;
import org.erlux.study.recommend.Targets;

/** The largest factor on all of a port's traffic, or on one class of it, that meets every target. */
public final class AdmissibleLoad implements PortRecommender {
    private static final int DIGITS = 9;
    private static final int SIMULATED_DIGITS = 2;

    /** A load this far beyond the channels is no design, so a target that it still meets limits nothing. */
    private static final double MAX_CHANNEL_LOAD = 1000;

    /** With one channel the loss is near the load, so the factor may have to be as small as a target. */
    private static final double MIN_FACTOR = 1e-290;

    private static final double MIN_CLASS_FACTOR = 1e-9;

    @Override
    public String question() {
        return "load";
    }

    @Override
    public String title() {
        return "Admissible Load";
    }

    @Override
    public boolean takesClass() {
        return true;
    }

    @Override
    public Optional<String> objection(PortSnapshot port) {
        return Optional.empty();
    }

    @Override
    public Answer recommend(Question<PortSnapshot> question, Progress progress) {
        PortSnapshot port = question.system();
        OptionalInt rank = question.rank();
        Targets targets = new Targets(port.classes());
        if (!targets.existFor(port.loadedRanks())) {
            return new Answer.NeedsTarget(List.of());
        }
        Supplier<Progress> steps = Searches.steps(progress);
        Map<Double, Solution> solved = new HashMap<>();
        DoubleFunction<Solution> at = factor -> solved.computeIfAbsent(factor, key -> {
            PortSnapshot scaled = Loads.scaled(port, rank, factor);
            return Loads.withThroughput(question.solve(scaled, steps.get()), scaled);
        });
        Solution before = at.apply(1);
        boolean simulated = before.figures().stream().anyMatch(figure -> figure.trust() == Trust.SIMULATED);
        double offered = rank.isPresent() ? port.offeredLoad(rank.getAsInt()) : port.offeredLoad();
        double sourceLimit = Loads.largestFactor(port, rank);
        double max = Math.max(1, Math.min(sourceLimit, MAX_CHANNEL_LOAD * port.channels() / offered));
        double min = rank.isPresent() ? MIN_CLASS_FACTOR : MIN_FACTOR;
        OptionalDouble found = Searches.largest(
                factor -> targets.worstRatio(at.apply(factor).figures()),
                min,
                max,
                simulated ? SIMULATED_DIGITS : DIGITS);
        if (found.isEmpty()) {
            String note = "Even with next to none of this traffic, "
                    + targets.describeWorst(at.apply(min).figures())
                    + ". Lower the load of all classes, or add capacity.";
            return new Answer.Proposal(List.of(1.0), List.of(1.0), false, note, before, before);
        }
        double factor = found.getAsDouble();
        Solution after = at.apply(factor);
        boolean atLimit = solved.entrySet().stream()
                .allMatch(trial -> targets.areMet(trial.getValue().figures()));
        if (atLimit && max < sourceLimit) {
            throw SolverException.refusal("No target limits this traffic: all are met at " + (long) MAX_CHANNEL_LOAD
                    + " erlangs a channel. Give its class a loss target, or a tighter one.");
        }
        String note = describeLoad(question, factor, after)
                + (atLimit ? " The sources can send no more; the targets would allow it." : "");
        return new Answer.Proposal(List.of(1.0), List.of(factor), targets.areMet(after.figures()), note, before, after);
    }

    private static String describeLoad(Question<PortSnapshot> question, double factor, Solution after) {
        PortSnapshot port = Loads.scaled(question.system(), question.rank(), factor);
        double throughput = IntStream.of(port.loadedRanks())
                .mapToDouble(rank -> after.figure(rank, Metrics.THROUGHPUT)
                        .map(figure -> figure.value().orElse(0))
                        .orElse(0.0))
                .sum();
        String ofClass = question.rank().stream()
                .mapToObj(rank -> ", " + Numbers.rounded(port.offeredLoad(rank), 4) + " of it "
                        + port.classes().get(rank).name() + ",")
                .collect(Collectors.joining());
        return "The port is then offered " + Numbers.rounded(port.offeredLoad(), 4) + " Erl" + ofClass
                + " and its throughput is " + Numbers.rounded(throughput, 4) + " Erl, or "
                + Numbers.rounded(throughput / port.channels(), 4) + " a channel.";
    }

    @Override
    public void apply(Recommendation recommendation) {
        for (Source source : Models.sourcesOf((OutputPort) recommendation.eContainer())) {
            Loads.scale(
                    source,
                    recommendation.getTrafficClass(),
                    recommendation.getProposed().get(0));
        }
    }

    @Override
    public String describe(Recommendation recommendation) {
        TrafficClass only = recommendation.getTrafficClass();
        return (only == null ? "" : Names.of(only) + " ") + "load "
                + (Changes.exist(recommendation)
                        ? "× " + Numbers.rounded(recommendation.getProposed().get(0), 3)
                        : "(keep)");
    }
}

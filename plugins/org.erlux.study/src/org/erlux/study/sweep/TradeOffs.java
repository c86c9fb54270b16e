package org.erlux.study.sweep;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Settings;
import org.erlux.edit.label.ClassColours;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.recommend.Answer;

/** Presents a recommender's trade-off as if a study had found it, so that it can be charted. */
public final class TradeOffs {
    private TradeOffs() {}

    /** Empty unless each choice is one value of a parameter that a study could vary. */
    public static Optional<StudyResult> asStudy(String question, Network network, List<Answer.Choice> choices) {
        return Parameter.find(question)
                .filter(parameter ->
                        choices.stream().allMatch(choice -> choice.value().size() == 1))
                .map(parameter -> asStudy("Trade-off", parameter, network, choices, false));
    }

    /** The losses against the first value of each point of a recommendation's trade-off; empty if it has none. */
    public static Optional<StudyResult> asStudy(Recommendation recommendation, Recommenders recommenders) {
        List<Answer.Choice> choices = choicesOf(recommendation);
        return recommenders.valueNames(recommendation).stream()
                .findFirst()
                .filter(name -> !choices.isEmpty())
                .map(name -> asStudy(
                        Names.path(recommendation) + ": loss against " + name,
                        Parameter.unsettable(name),
                        Models.networkOf(recommendation),
                        choices,
                        true));
    }

    /** The trade-off that a recommendation holds, as its recommender gave it. */
    public static List<Answer.Choice> choicesOf(Recommendation recommendation) {
        List<TrafficClass> classes = Models.networkOf(recommendation).getClasses();
        return recommendation.getTradeOff().stream()
                .filter(point -> !point.getResults().isEmpty()
                        && !point.getValues().isEmpty()
                        && point.getValues().size()
                                == recommendation.getProposed().size())
                .map(point -> new Answer.Choice(
                        List.copyOf(point.getValues()),
                        new Solution(
                                point.getResults().get(0).getSolver(),
                                point.getResults().get(0).getMethod(),
                                point.getResults().stream()
                                        .map(result -> figure(result, classes))
                                        .toList())))
                .toList();
    }

    private static Figure figure(Result result, List<TrafficClass> classes) {
        return new Figure(
                result.getTrafficClass() == null ? Figure.TOTAL : classes.indexOf(result.getTrafficClass()),
                Metrics.LOSS,
                result.getValue() == null ? OptionalDouble.empty() : OptionalDouble.of(result.getValue()),
                result.getLow() == null || result.getHigh() == null
                        ? Optional.empty()
                        : Optional.of(new Figure.Interval(result.getLow(), result.getHigh())),
                result.getTrust(),
                Objects.requireNonNullElse(result.getNote(), ""),
                Settings.NONE);
    }

    private static StudyResult asStudy(
            String name, Parameter along, Network network, List<Answer.Choice> choices, boolean targets) {
        return new StudyResult(
                name,
                "",
                new Variable(
                        along,
                        "",
                        choices.stream().map(choice -> choice.value().get(0)).toList()),
                Optional.empty(),
                List.of(),
                Metrics.LOSS,
                new StudyResult.Look(
                        "",
                        along.label(),
                        Measures.label(Metrics.LOSS),
                        false,
                        true,
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        targets),
                IntStream.range(0, network.getClasses().size())
                        .mapToObj(rank -> series(network.getClasses().get(rank), rank, choices))
                        .filter(series -> series.points().stream()
                                .anyMatch(point -> point.figure().isPresent()))
                        .toList(),
                List.of());
    }

    private static Series series(TrafficClass trafficClass, int rank, List<Answer.Choice> choices) {
        Series.ClassMark mark = new Series.ClassMark(
                Names.of(trafficClass),
                ClassColours.of(trafficClass),
                Stream.ofNullable(trafficClass.getLossTarget())
                        .mapToDouble(Double::doubleValue)
                        .findFirst());
        List<Series.Point> points = choices.stream()
                .map(choice -> new Series.Point(
                        choice.value().get(0),
                        choice.solution()
                                .figure(rank, Metrics.LOSS)
                                .filter(figure -> figure.value().isPresent()),
                        choice.solution().solver(),
                        choice.solution().method(),
                        ""))
                .toList();
        return new Series("", "port", OptionalDouble.empty(), Optional.of(mark), "", points);
    }
}

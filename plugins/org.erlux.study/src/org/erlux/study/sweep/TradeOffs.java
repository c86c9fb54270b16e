package org.erlux.study.sweep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.erlux.analysis.solver.Metrics;
import org.erlux.edit.label.ClassColours;
import org.erlux.model.Network;
import org.erlux.model.TrafficClass;
import org.erlux.model.text.Names;
import org.erlux.study.recommend.Answer;

/** Presents a recommender's trade-off as if a study had found it, so that it can be charted. */
public final class TradeOffs {
    private TradeOffs() {}

    /** Empty unless each choice is one value of a parameter that a study could vary. */
    public static Optional<StudyResult> asStudy(String question, Network network, List<Answer.Choice> choices) {
        return Parameter.find(question)
                .filter(parameter ->
                        choices.stream().allMatch(choice -> choice.value().size() == 1))
                .map(parameter -> new StudyResult(
                        "Trade-off",
                        "",
                        new Variable(
                                parameter,
                                "",
                                choices.stream()
                                        .map(choice -> choice.value().get(0))
                                        .toList()),
                        Optional.empty(),
                        List.of(),
                        Metrics.LOSS,
                        new StudyResult.Look(
                                "",
                                parameter.label(),
                                Measures.label(Metrics.LOSS),
                                false,
                                true,
                                OptionalDouble.empty(),
                                OptionalDouble.empty(),
                                false),
                        IntStream.range(0, network.getClasses().size())
                                .mapToObj(rank -> series(network.getClasses().get(rank), rank, choices))
                                .filter(series -> series.points().stream()
                                        .anyMatch(point -> point.figure().isPresent()))
                                .toList(),
                        List.of()));
    }

    private static Series series(TrafficClass trafficClass, int rank, List<Answer.Choice> choices) {
        Series.ClassMark mark =
                new Series.ClassMark(Names.of(trafficClass), ClassColours.of(trafficClass), OptionalDouble.empty());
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

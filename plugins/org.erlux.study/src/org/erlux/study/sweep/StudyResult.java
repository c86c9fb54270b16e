package org.erlux.study.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.erlux.model.ChartSettings;
import org.erlux.model.text.Names;

/**
 * What a run of a study found, free of the model.
 *
 * @param held the parameters that had one value throughout
 * @param notes what else to know, such as a method that applied nowhere
 */
public record StudyResult(
        String name,
        String description,
        Variable first,
        Optional<Variable> second,
        List<Variable> held,
        String metric,
        StudyResult.Look look,
        List<Series> series,
        List<String> notes) {

    public StudyResult {
        held = List.copyOf(held);
        series = List.copyOf(series);
        notes = List.copyOf(notes);
    }

    /** The study's {@link ChartSettings}, with the labels filled in. The title may be empty. */
    public record Look(
            String title,
            String xLabel,
            String yLabel,
            boolean logX,
            boolean logY,
            OptionalDouble yMin,
            OptionalDouble yMax,
            boolean showTargets) {}

    /** The same figures on a logarithmic or a linear vertical axis. */
    public StudyResult withLogY(boolean log) {
        Look other =
                new Look(look.title, look.xLabel, look.yLabel, look.logX, log, look.yMin, look.yMax, look.showTargets);
        return new StudyResult(name, description, first, second, held, metric, other, series, notes);
    }

    /** Each kind of gap, told by its first point. Reasons that differ only in their numbers are of one kind. */
    public List<String> gaps() {
        Map<String, List<Series.Point>> kinds = series.stream()
                .flatMap(line -> line.points().stream())
                .filter(point -> point.figure().isEmpty())
                .collect(Collectors.groupingBy(
                        point -> point.note().replaceAll("\\d[\\d.,e+-]*", "0"),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return kinds.values().stream()
                .map(points -> {
                    long others =
                            points.stream().map(Series.Point::x).distinct().count() - 1;
                    return "Gap at " + first.describe(points.get(0).x())
                            + (others == 0 ? "" : " (and at " + Names.count(others, "other value") + ")") + ": "
                            + points.get(0).note();
                })
                .toList();
    }
}

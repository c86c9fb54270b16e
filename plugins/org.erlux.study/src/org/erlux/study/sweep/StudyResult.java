package org.erlux.study.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import org.erlux.model.ChartSettings;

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

    /** Each reason for a gap, led by the first point that has it and how many do. */
    public List<String> gaps() {
        Map<String, SortedSet<Double>> places = new LinkedHashMap<>();
        for (Series line : series) {
            line.points().stream()
                    .filter(point -> point.figure().isEmpty())
                    .forEach(point -> places.computeIfAbsent(point.note(), reason -> new TreeSet<>())
                            .add(point.x()));
        }
        return places.entrySet().stream()
                .map(entry -> "Gap at " + first.describe(entry.getValue().first())
                        + (entry.getValue().size() > 1
                                ? " and " + (entry.getValue().size() - 1) + " more"
                                : "") + ": "
                        + entry.getKey())
                .toList();
    }
}

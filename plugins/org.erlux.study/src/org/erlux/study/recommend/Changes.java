package org.erlux.study.recommend;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.text.Numbers;

/** Tells what a recommendation changes. */
public final class Changes {
    private Changes() {}

    /** Whether applying it would change anything. */
    public static boolean exist(Recommendation recommendation) {
        return !recommendation.getCurrent().equals(recommendation.getProposed());
    }

    /** The figure at the present value that goes with one at the proposed value. */
    public static Optional<Result> before(Recommendation recommendation, Result after) {
        return recommendation.getBefore().stream()
                .filter(result -> result.getTrafficClass() == after.getTrafficClass()
                        && Objects.equals(result.getMetric(), after.getMetric()))
                .findFirst();
    }

    /** "12, 8 → 11, 7", or "12, 8 (keep)" where they are the same. */
    public static String arrow(List<Double> current, List<Double> proposed) {
        return arrow(current, proposed, Numbers::exact);
    }

    /** The same, with each value written by {@code format}. */
    public static String arrow(List<Double> current, List<Double> proposed, Function<Double, String> format) {
        return list(current, format) + (current.equals(proposed) ? " (keep)" : " → " + list(proposed, format));
    }

    /** "12, 8". */
    public static String list(List<Double> values) {
        return list(values, Numbers::exact);
    }

    private static String list(List<Double> values, Function<Double, String> format) {
        return values.stream().map(format).collect(Collectors.joining(", "));
    }
}

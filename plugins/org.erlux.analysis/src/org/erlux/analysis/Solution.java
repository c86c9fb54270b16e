package org.erlux.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Result;
import org.erlux.model.TrafficClass;

/**
 * The figures that one method found for one subject, in class order with the total last.
 *
 * @param solver the solver's id; empty where there was no traffic to solve for
 * @param portMethod for a link that a network method solved, the port method under it, as "solver:method"
 */
public record Solution(String solver, String method, List<Figure> figures, Optional<String> portMethod) {
    private static final Comparator<Figure> CLASS_ORDER = Comparator.comparingLong(
                    (Figure figure) -> Integer.toUnsignedLong(figure.rank()))
            .thenComparing(figure -> !figure.metric().equals(Metrics.LOSS));

    public Solution {
        figures = figures.size() == 1
                ? List.copyOf(figures)
                : figures.stream().sorted(CLASS_ORDER).toList();
    }

    public Solution(String solver, String method, List<Figure> figures) {
        this(solver, method, figures, Optional.empty());
    }

    /** The figure of a class, or of {@link Figure#TOTAL}. */
    public Optional<Figure> figure(int rank, String metric) {
        return figures.stream()
                .filter(figure -> figure.rank() == rank && figure.metric().equals(metric))
                .findFirst();
    }

    /**
     * The figures as new model objects.
     *
     * @param classes by rank, as they stood when the snapshot was taken
     */
    public List<Result> toResults(List<TrafficClass> classes, String fingerprint) {
        List<Result> results = new ArrayList<>(figures.size());
        for (Figure figure : figures) {
            Result result = ErluxFactory.eINSTANCE.createResult();
            result.setTrafficClass(figure.rank() == Figure.TOTAL ? null : classes.get(figure.rank()));
            result.setMetric(figure.metric());
            figure.value().ifPresent(result::setValue);
            figure.interval().ifPresent(interval -> {
                result.setLow(interval.low());
                result.setHigh(interval.high());
            });
            result.setSolver(emptyToNull(solver));
            result.setMethod(method);
            portMethod.ifPresent(result::setPortMethod);
            result.setTrust(figure.trust());
            result.setNote(emptyToNull(figure.note()));
            result.setSettings(
                    figure.settings().values().isEmpty()
                            ? null
                            : figure.settings().toString());
            result.setFingerprint(fingerprint);
            results.add(result);
        }
        return results;
    }

    private static String emptyToNull(String text) {
        return text.isEmpty() ? null : text;
    }
}

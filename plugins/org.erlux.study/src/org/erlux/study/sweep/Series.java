package org.erlux.study.sweep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.erlux.analysis.solver.Figure;
import org.erlux.model.Trust;

/**
 * One line of a study: a class at a subject by a method, at one value of any second variable.
 *
 * @param subjectKind "port", "demand" or "network"
 * @param trafficClass empty for a figure over all classes
 * @param method the one asked for; for the default, the one taken wherever that is the same
 */
public record Series(
        String subject,
        String subjectKind,
        OptionalDouble second,
        Optional<Series.ClassMark> trafficClass,
        String method,
        List<Series.Point> points) {

    public Series {
        points = List.copyOf(points);
    }

    /** A class as a chart shows it; its colour is #rrggbb. */
    public record ClassMark(String name, String colour, OptionalDouble target) {}

    /**
     * One point.
     *
     * @param figure one that has a value; empty for a gap
     * @param note the reason for a gap, or else the figure's note
     */
    public record Point(double x, Optional<Figure> figure, String solver, String method, String note) {
        /** Whether a simulation saw no loss here, so that all it gives is the top of its interval. */
        public boolean isBound() {
            return figure.filter(found -> found.value().orElseThrow() == 0)
                    .flatMap(Figure::interval)
                    .filter(interval -> interval.high() > 0)
                    .isPresent();
        }
    }

    public boolean isSimulated() {
        return points.stream()
                .flatMap(point -> point.figure().stream())
                .anyMatch(figure -> figure.trust() == Trust.SIMULATED);
    }
}

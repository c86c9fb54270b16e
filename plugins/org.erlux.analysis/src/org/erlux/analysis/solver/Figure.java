package org.erlux.analysis.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import org.erlux.model.Trust;

/**
 * One number that a method finds. It is never NaN, negative or infinite, and a loss is at most 1.
 *
 * @param rank the class, or {@link #TOTAL}
 * @param metric one of {@link Metrics}, or the solver's own
 * @param value empty where there is none, with the reason as the note
 * @param note the assumption that fails, or whatever else the user must know; may be empty
 * @param settings those that repeat the run, such as its seed
 */
public record Figure(
        int rank,
        String metric,
        OptionalDouble value,
        Optional<Figure.Interval> interval,
        Trust trust,
        String note,
        Settings settings) {
    /** The rank of a figure over all classes. */
    public static final int TOTAL = -1;

    /** A 95% confidence interval. */
    public record Interval(double low, double high) {}

    public Figure {
        double number = value.orElse(0);
        if (!Double.isFinite(number) || number < 0 || Metrics.isLoss(metric) && number > 1) {
            throw SolverException.failure("the method gave the impossible " + metric + " " + number);
        }
    }

    public static Figure exact(int rank, String metric, double value) {
        return new Figure(rank, metric, OptionalDouble.of(value), Optional.empty(), Trust.EXACT, "", Settings.NONE);
    }

    /** A figure that rests on an assumption which does not hold. */
    public static Figure approximate(int rank, String metric, double value, String assumption) {
        return new Figure(
                rank, metric, OptionalDouble.of(value), Optional.empty(), Trust.APPROXIMATE, assumption, Settings.NONE);
    }

    public static Figure simulated(int rank, String metric, double value, Interval interval, Settings settings) {
        return new Figure(rank, metric, OptionalDouble.of(value), Optional.of(interval), Trust.SIMULATED, "", settings);
    }

    /** Says that a class has no figure, and why. */
    public static Figure missing(int rank, String metric, String reason) {
        return new Figure(rank, metric, OptionalDouble.empty(), Optional.empty(), Trust.EXACT, reason, Settings.NONE);
    }

    /** Says that a class has no loss, as it has no traffic. */
    public static Figure noTraffic(int rank) {
        return missing(rank, Metrics.LOSS, "There is no traffic here, and so no loss figure.");
    }

    public Figure withNote(String text) {
        return new Figure(rank, metric, value, interval, trust, text, settings);
    }
}

package org.erlux.analysis;

import java.util.Comparator;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Demand;
import org.erlux.model.OutputPort;
import org.erlux.model.Result;
import org.erlux.model.Subject;
import org.erlux.model.Trust;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;

/**
 * A result as the user is to see it, in the same words everywhere.
 *
 * @param stale whether the inputs have changed since it was found
 */
public record Finding(Subject subject, Result result, boolean stale) {
    /** Orders losses by their verdicts, and then by their values. */
    public static final Comparator<Finding> WORST_LAST = Comparator.comparing(Finding::verdict)
            .thenComparing(loss -> Objects.requireNonNullElse(loss.result().getValue(), 0.0));

    private static final int MOST_DIGITS = 8;

    public boolean isLoss() {
        return Metrics.LOSS.equals(result.getMetric());
    }

    /** Whether it is over all classes. */
    public boolean isTotal() {
        return result.getTrafficClass() == null;
    }

    public Verdict verdict() {
        return Verdict.of(result);
    }

    public OptionalDouble target() {
        return Verdict.targetOf(result);
    }

    /** "port", "demand" or "network". */
    public String subjectKind() {
        return subject instanceof OutputPort ? "port" : subject instanceof Demand ? "demand" : "network";
    }

    public String className() {
        return isTotal() ? "all" : Names.of(result.getTrafficClass());
    }

    /** The metric's id, but for circuits the field's own word, such as "blocking". */
    public String metricName() {
        String metric = String.valueOf(result.getMetric());
        if (!Circuits.areSwitchedIn(subject)) {
            return metric;
        }
        return switch (metric) {
            case Metrics.LOSS -> "blocking";
            case Metrics.RATE_LOSS ->
                Circuits.hasBitRates(Models.networkOf(subject)) ? "bit-rate blocking" : "slot blocking";
            case Metrics.LINK_USE -> "slots in use";
            default -> Metrics.CAUSES.contains(metric) ? "blocked: " + metric.replace('-', ' ') : metric;
        };
    }

    /** The figure with its unit; a bound where a simulation saw no loss, and a dash where there is none. */
    public String value(int digits) {
        if (result.getValue() == null) {
            return result.getHigh() == null ? "–" : "< " + format(result.getHigh(), digits);
        }
        boolean bound = result.getValue() == 0 && result.getHigh() != null && result.getHigh() > 0;
        return bound ? "< " + format(result.getHigh(), digits) : format(result.getValue(), digits);
    }

    /** The 95% interval, with more digits if its ends need them to differ; empty if there is none. */
    public String interval(int digits) {
        if (result.getLow() == null || result.getHigh() == null) {
            return "";
        }
        int enough = IntStream.rangeClosed(digits, MOST_DIGITS)
                .filter(count -> !format(result.getLow(), count).equals(format(result.getHigh(), count)))
                .findFirst()
                .orElse(digits);
        return format(result.getLow(), enough) + " to " + format(result.getHigh(), enough);
    }

    /** The target; empty if there is none. */
    public String targetText() {
        return target().isPresent() ? Numbers.exact(target().getAsDouble()) : "";
    }

    /** "✓ met", "✗ missed", "stale", or empty. */
    public String status() {
        return stale ? "stale" : (verdict().symbol() + " " + verdict().word()).strip();
    }

    /** What a diagram shows: "gold 4.0e-6 ✓", with ≈ before an approximation. */
    public String badge() {
        String figure = result.getValue() == null && result.getHigh() == null ? "no traffic" : value(2);
        String sign = result.getTrust() == Trust.APPROXIMATE ? "≈" : "";
        return (Names.isolated(className()) + " " + sign + figure + " "
                        + (stale ? "stale" : verdict().symbol()))
                .strip();
    }

    /** A link's port method, the note, and the settings that repeat the run; empty if there are none. */
    public String remarks() {
        String portMethod = result.getPortMethod() == null ? null : "Port method " + result.getPortMethod() + ".";
        return Stream.of(portMethod, result.getNote(), result.getSettings())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }

    private String format(double value, int digits) {
        return Metrics.format(result.getMetric(), value, digits);
    }
}

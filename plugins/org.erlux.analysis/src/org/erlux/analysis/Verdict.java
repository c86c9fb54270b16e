package org.erlux.analysis;

import java.util.Objects;
import java.util.OptionalDouble;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Result;
import org.erlux.model.TrafficClass;

/** How a loss stands to its class's target. Each has a symbol, so that colour never carries it alone. */
public enum Verdict {
    /** There is no target, or no figure. */
    NONE("", ""),
    MET("✓", "met"),
    /** A simulation's interval lies on both sides of the target. */
    UNDECIDED("?", "undecided"),
    MISSED("✗", "missed");

    private final String symbol;
    private final String word;

    Verdict(String symbol, String word) {
        this.symbol = symbol;
        this.word = word;
    }

    public static Verdict of(Result result) {
        OptionalDouble target = targetOf(result);
        if (target.isEmpty() || result.getValue() == null) {
            return NONE;
        }
        return of(
                Objects.requireNonNullElse(result.getLow(), result.getValue()),
                Objects.requireNonNullElse(result.getHigh(), result.getValue()),
                target.getAsDouble());
    }

    /** For a loss that lies between two bounds. */
    public static Verdict of(double low, double high, double target) {
        return high <= target ? MET : low > target ? MISSED : UNDECIDED;
    }

    static OptionalDouble targetOf(Result result) {
        TrafficClass trafficClass = result.getTrafficClass();
        return Metrics.isLoss(result.getMetric()) && trafficClass != null && trafficClass.getLossTarget() != null
                ? OptionalDouble.of(trafficClass.getLossTarget())
                : OptionalDouble.empty();
    }

    public String symbol() {
        return symbol;
    }

    public String word() {
        return word;
    }
}

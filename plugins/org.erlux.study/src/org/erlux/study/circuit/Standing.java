package org.erlux.study.circuit;

import org.erlux.analysis.Verdict;
import org.erlux.analysis.solver.Figure;

/**
 * How some blocking figures stand to their targets. A simulated one is met only by its whole interval.
 *
 * @param worstRatio the largest blocking ÷ target, by the estimates
 * @param unseen the figures with too few requests to tell: none was blocked, and the bound is above the target. They
 *     count neither way, or one thin demand would decide the answer
 */
record Standing(double worstRatio, int met, int missed, int undecided, int unseen) {
    static final Standing NONE = new Standing(0, 0, 0, 0, 0);

    static Standing of(Figure blocking, double target) {
        double value = blocking.value().orElse(0);
        Figure.Interval range = blocking.interval().orElse(new Figure.Interval(value, value));
        double ratio = value / target;
        return switch (Verdict.of(range.low(), range.high(), target)) {
            case MET -> new Standing(ratio, 1, 0, 0, 0);
            case MISSED -> new Standing(ratio, 0, 1, 0, 0);
            case NONE, UNDECIDED -> value > 0 ? new Standing(ratio, 0, 0, 1, 0) : new Standing(0, 0, 0, 0, 1);
        };
    }

    Standing and(Standing other) {
        return new Standing(
                Math.max(worstRatio, other.worstRatio),
                met + other.met,
                missed + other.missed,
                undecided + other.undecided,
                unseen + other.unseen);
    }

    /** Whether the run was too short to say anything about most of the figures. */
    boolean isMostlyUnseen() {
        return unseen > met + missed + undecided;
    }

    Verdict verdict() {
        return missed > 0 ? Verdict.MISSED : undecided > 0 || isMostlyUnseen() ? Verdict.UNDECIDED : Verdict.MET;
    }
}

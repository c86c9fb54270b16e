package org.erlux.analysis.solver;

import java.util.List;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;

/** The metrics that Erlux knows how to show. A solver may add its own, which are shown as plain numbers. */
public final class Metrics {
    /** Lost ÷ offered. */
    public static final String LOSS = "loss";

    /**
     * Lost ÷ offered for a link's own sources, where the demands that cross it may lose another share. It is held to
     * the class's target.
     */
    public static final String LOCAL_LOSS = "local-loss";

    /** Delivered traffic, in erlangs; for a slotted buffer, packets a slot. */
    public static final String THROUGHPUT = "throughput";

    /** The mean delay of what is delivered, in seconds. */
    public static final String DELAY = "delay";

    /** The offset time that makes priority strict, in seconds. */
    public static final String OFFSET = "offset";

    /** The mean number of a port's own converters that are busy ÷ their number. */
    public static final String CONVERTER_USE = "converter-use";

    /** The same for the converters of its switch. */
    public static final String SHARED_CONVERTER_USE = "shared-converter-use";

    /** For circuits, blocked ÷ offered with each request weighed by its bit rate or width. */
    public static final String RATE_LOSS = "rate-loss";

    /** The mean part of a link's slots that circuits hold, guard slots included. */
    public static final String LINK_USE = "link-use";

    /** The part of all requests that had no path within the reach of a modulation. */
    public static final String NO_REACH = "no-reach";

    /** The part that found too few free slots on some link of each path. */
    public static final String NO_CAPACITY = "no-capacity";

    /** The part that found enough free slots along a path, but not next to each other. */
    public static final String NOT_ADJACENT = "not-adjacent";

    /** The part that found enough adjacent slots on each link of a path, but not the same ones. */
    public static final String NOT_ALIGNED = "not-aligned";

    /** The part that a user's allocator refused although there was room. */
    public static final String REFUSED = "refused";

    /** Why requests for circuits are blocked. A network's figures for these add up to its loss. */
    public static final List<String> CAUSES = List.of(NO_REACH, NO_CAPACITY, NOT_ADJACENT, NOT_ALIGNED, REFUSED);

    private Metrics() {}

    /** Whether a metric is a probability of loss, which a class's target applies to. */
    public static boolean isLoss(String metric) {
        return LOSS.equals(metric) || LOCAL_LOSS.equals(metric);
    }

    /** The unit of a metric; empty for a plain number. */
    public static String unit(String metric) {
        if (DELAY.equals(metric) || OFFSET.equals(metric)) {
            return "s";
        }
        return THROUGHPUT.equals(metric) ? "Erl" : "";
    }

    /** A value of a metric with its unit, to so many significant digits. */
    public static String format(String metric, double value, int digits) {
        return isLoss(metric) || RATE_LOSS.equals(metric) || CAUSES.contains(metric)
                ? Numbers.probability(value, digits)
                : Quantities.format(value, unit(metric), digits);
    }
}

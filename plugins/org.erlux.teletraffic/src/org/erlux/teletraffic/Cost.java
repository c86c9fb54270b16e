package org.erlux.teletraffic;

import java.util.Locale;
import java.util.Optional;

/**
 * What solving a case would take, worked out without solving it.
 *
 * @param states the size of the largest Markov chain involved; 0 for a closed formula
 * @param operations arithmetic steps, to within a small factor; a core does about 10⁹ a second
 * @param refusal why the case is past the method's limit, and what to use instead; empty if it is within
 */
public record Cost(double states, double operations, Optional<String> refusal) {

    static Cost accepted(double states, double operations) {
        return new Cost(states, operations, Optional.empty());
    }

    static Cost refused(double states, double operations, String format, Object... arguments) {
        return new Cost(states, operations, Optional.of(String.format(Locale.ROOT, format, arguments)));
    }

    /** A count as a message shows it: in full while that is readable. */
    static String count(double value) {
        if (Double.isInfinite(value)) {
            return "over 1e+308";
        }
        return String.format(Locale.ROOT, value < 1e12 ? "%,.0f" : "%.1e", value);
    }

    /** Whether the method accepts the case. */
    public boolean isWithinLimit() {
        return refusal.isEmpty();
    }

    void requireWithinLimit() {
        if (refusal.isPresent()) {
            throw new UnsolvableException(UnsolvableException.Reason.PAST_LIMIT, refusal.get());
        }
    }
}

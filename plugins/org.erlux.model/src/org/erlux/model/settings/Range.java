package org.erlux.model.settings;

import java.util.Map;
import org.erlux.model.text.Numbers;

/**
 * The values that a number may take. None may be infinite.
 *
 * @param open whether {@code least} itself is outside
 * @param otherwise what goes wrong outside the range; may be empty
 */
public record Range(double least, boolean open, double most, String otherwise) {
    static Range of(Map<String, String> details) {
        return new Range(
                Double.parseDouble(details.getOrDefault("above", details.getOrDefault("min", "-Infinity"))),
                details.containsKey("above"),
                Double.parseDouble(details.getOrDefault("max", "Infinity")),
                details.getOrDefault("or", ""));
    }

    public boolean contains(double value) {
        return Double.isFinite(value) && (open ? value > least : value >= least) && value <= most;
    }

    /** The range as the end of "Make it …": "above 0 and at most 1". */
    public String describe() {
        String low = Numbers.exact(least);
        String high = Numbers.exact(most);
        String words;
        if (Double.isInfinite(least)) {
            words = Double.isInfinite(most) ? "a finite number" : "at most " + high;
        } else if (Double.isInfinite(most)) {
            words = open ? "above " + low : low + " or more";
        } else {
            words = open ? "above " + low + " and at most " + high : "from " + low + " to " + high;
        }
        return otherwise.isEmpty() ? words : words + ", or " + otherwise;
    }
}

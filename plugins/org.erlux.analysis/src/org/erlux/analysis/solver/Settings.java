package org.erlux.analysis.solver;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.erlux.model.text.Quantities;

/** The values that a user has given to a method's {@link Setting}s, by name. */
public record Settings(SortedMap<String, String> values) {
    /** Every setting at its default. */
    public static final Settings NONE = new Settings(new TreeMap<>());

    public Settings {
        values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
    }

    /** Reads what {@link #toString} writes: name=value words. Null is read as none. */
    public static Settings parse(String words) {
        Settings settings = NONE;
        for (String word :
                words == null || words.isBlank() ? new String[0] : words.strip().split("\\s+")) {
            String[] pair = word.split("=", 2);
            if (pair.length < 2) {
                throw SolverException.refusal("the setting “" + word + "” is not of the form name=value");
            }
            settings = settings.with(pair[0], pair[1]);
        }
        return settings;
    }

    public Settings with(String name, Object value) {
        SortedMap<String, String> more = new TreeMap<>(values);
        more.put(name, value.toString().replaceAll("\\s", ""));
        return new Settings(more);
    }

    /** A setting as a number in a unit, which may be empty; {@link SolverException} if it is not one. */
    public OptionalDouble number(String name, String unit) {
        try {
            return values.containsKey(name)
                    ? OptionalDouble.of(Quantities.parse(values.get(name), unit))
                    : OptionalDouble.empty();
        } catch (NumberFormatException unreadable) {
            throw SolverException.refusal(name + ": " + unreadable.getMessage());
        }
    }

    /** A setting as a whole number, such as 42 or 1e8; {@link SolverException} if it is not one. */
    public OptionalLong whole(String name) {
        try {
            return values.containsKey(name)
                    ? OptionalLong.of(new BigDecimal(values.get(name)).longValueExact())
                    : OptionalLong.empty();
        } catch (NumberFormatException | ArithmeticException unreadable) {
            throw SolverException.refusal(name + " must be a whole number, not “" + values.get(name) + "”");
        }
    }

    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(" "));
    }
}

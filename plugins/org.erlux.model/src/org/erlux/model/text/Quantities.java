package org.erlux.model.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes numbers with units as people type them: {@code 1e-9}, {@code 0,8}, {@code 2.5 µs}, {@code 1 %}. */
public final class Quantities {
    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*(\\D*)");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    /** For each stored unit, what may be typed in its place and the power of ten between them. */
    private static final Map<String, Map<String, Integer>> SPELLINGS = Map.of(
            "", Map.of("%", -2),
            "s", Map.of("ms", -3, "µs", -6, "μs", -6, "us", -6, "ns", -9, "ps", -12),
            "km", Map.of("m", -3),
            "Erl", Map.of("e", 0, "erlang", 0, "erlangs", 0),
            "b/s", Map.of("kb/s", 3, "mb/s", 6, "gb/s", 9, "tb/s", 12, "k", 3, "m", 6, "g", 9, "t", 12));

    private static final Map<String, Map<Integer, String>> PREFIXED = Map.of(
            "s", Map.of(-3, "ms", -6, "µs", -9, "ns", -12, "ps"),
            "b/s", Map.of(3, "kb/s", 6, "Mb/s", 9, "Gb/s", 12, "Tb/s"));

    private Quantities() {}

    /**
     * Reads a quantity, and gives it in {@code unit}.
     *
     * @throws NumberFormatException with a message for the user
     */
    public static double parse(String text, String unit) {
        String typed = text.replace('−', '-').replaceAll("\\h", " ").strip();
        Matcher parts = QUANTITY.matcher(typed);
        if (!parts.matches()) {
            throw new NumberFormatException("“" + typed + "” is not a number. Write it like 12, 0.8 or 1e-9.");
        }
        String digits = parts.group(1);
        if (THOUSANDS_OR_DECIMALS.matcher(digits).matches()) {
            throw new NumberFormatException("“" + digits + "” can be read two ways. Write " + digits.replace(",", "")
                    + " or " + digits.replace(',', '.') + ".");
        }
        double value = new BigDecimal(digits.replace(',', '.'))
                .scaleByPowerOfTen(power(parts.group(2), unit))
                .doubleValue();
        if (Double.isInfinite(value)) {
            throw new NumberFormatException("“" + typed + "” is too large.");
        }
        return value;
    }

    /** As {@link #parse}, for a quantity that must be a whole number. */
    public static int parseWhole(String text, String unit) {
        double value = parse(text, unit);
        if (value != (int) value) {
            throw new NumberFormatException(
                    "“" + text.strip() + "” is " + (value == Math.rint(value) ? "too large." : "not a whole number."));
        }
        return (int) value;
    }

    private static int power(String typedUnit, String unit) {
        if (typedUnit.isEmpty() || typedUnit.equalsIgnoreCase(unit)) {
            return 0;
        }
        String spelling = typedUnit.toLowerCase(Locale.ROOT).replaceFirst("(bps|bit/s)$", "b/s");
        Integer power = spelling.equals(unit)
                ? Integer.valueOf(0)
                : SPELLINGS.getOrDefault(unit, Map.of()).get(spelling);
        if (power == null) {
            throw new NumberFormatException("“" + typedUnit + "” is not a unit of this value"
                    + (unit.isEmpty() ? ", which is a plain number." : ", which is in " + unit + "."));
        }
        return power;
    }

    /** Writes a quantity, with a prefix where the unit takes one. {@link #parse} reads it back exactly. */
    public static String format(double value, String unit) {
        if (!Double.isFinite(value)) {
            return Numbers.exact(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        int power = 3 * Math.floorDiv(Numbers.exponent(decimal), 3);
        String prefixed = PREFIXED.getOrDefault(unit, Map.of()).get(power);
        return prefixed == null
                ? (Numbers.write(decimal) + " " + unit).strip()
                : Numbers.write(decimal.scaleByPowerOfTen(-power)) + " " + prefixed;
    }

    /** Writes a quantity to at most so many significant digits. */
    public static String format(double value, String unit, int digits) {
        return format(Numbers.toDigits(value, digits), unit);
    }
}

package org.erlux.model.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads lists of plain numbers, in which an item may be a range: {@code 1, 2, 4} or {@code 25:100:1}. */
public final class NumberLists {
    /** The most numbers in a list. */
    public static final int MOST = 1000;

    /** A semicolon, an empty item, or a space or a dash between two numbers. */
    private static final Pattern OTHER_SEPARATOR = Pattern.compile(";|(^|,)\\h*(,|$)|\\d[\\h–-]+\\d");

    private NumberLists() {}

    /**
     * The numbers of a text; none for a null or blank one.
     *
     * @throws NumberFormatException with a message for the user
     */
    public static List<Double> parse(String text) {
        if (text == null || text.isBlank()) {
            return List.of();
        }
        if (OTHER_SEPARATOR.matcher(text).find()) {
            throw new NumberFormatException("“" + text.strip() + "” is not a list. Write it like 1, 2, 4 or 25:100:1.");
        }
        List<Double> numbers = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            String[] parts = item.split(":", -1);
            if (parts.length != 1 && parts.length != 3) {
                throw new NumberFormatException("“" + item.strip() + "” is not a range. Write it as FROM:TO:STEP.");
            }
            // Decimal steps add up without rounding, so 0.1:0.3:0.1 ends at 0.3.
            BigDecimal from = decimal(parts[0]);
            BigDecimal to = parts.length == 1 ? from : decimal(parts[1]);
            BigDecimal step = parts.length == 1 ? BigDecimal.ONE : decimal(parts[2]);
            if (step.signum() <= 0 || to.compareTo(from) < 0) {
                throw new NumberFormatException(
                        "“" + item.strip() + "” does not go upward. Make TO at least FROM, and STEP above 0.");
            }
            for (BigDecimal next = from; next.compareTo(to) <= 0; next = next.add(step)) {
                if (numbers.size() == MOST) {
                    throw new NumberFormatException("The list has more than " + MOST + " numbers. Give fewer.");
                }
                numbers.add(next.doubleValue());
            }
        }
        return List.copyOf(numbers);
    }

    /** The text that {@link #parse} reads back. */
    public static String format(Collection<Double> numbers) {
        return numbers.stream().map(Numbers::exact).collect(Collectors.joining(", "));
    }

    private static BigDecimal decimal(String text) {
        return BigDecimal.valueOf(Quantities.parse(text, ""));
    }
}

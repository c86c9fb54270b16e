package org.erlux.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
    private static final int SMALLEST_PLAIN_EXPONENT = -3;
    private static final int LARGEST_PLAIN_EXPONENT = 9;
    private static final Pattern LONG_TAIL = Pattern.compile("(\\d\\.\\d{6})\\d{5,}");

    private Numbers() {}

    /** Every digit needed to read the value back, and no more: 12, 0.8, 1e-9. */
    public static String exact(double value) {
        return Double.isFinite(value) ? write(BigDecimal.valueOf(value).stripTrailingZeros()) : String.valueOf(value);
    }

    /** At most so many significant digits: 0.3 for 0.1 + 0.2. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? write(round(value, digits).stripTrailingZeros()) : String.valueOf(value);
    }

    /** A text with the long tails of computed numbers cut, visibly: "0.333333… Erl". What people type stays whole. */
    public static String abridged(String text) {
        return LONG_TAIL.matcher(text).replaceAll("$1…");
    }

    /** The value to at most so many significant digits, which drops the rounding error of a sum or product. */
    public static double toDigits(double value, int digits) {
        return Double.parseDouble(rounded(value, digits));
    }

    /** A probability to exactly so many significant digits: 4.0e-6, 0.12. */
    public static String probability(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return exact(value);
        }
        BigDecimal rounded = round(value, digits);
        BigDecimal padded = rounded.setScale(rounded.scale() + digits - rounded.precision());
        return exponent(padded) < -2 ? scientific(padded) : padded.toPlainString();
    }

    private static BigDecimal round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits));
    }

    static String write(BigDecimal value) {
        int exponent = exponent(value);
        return exponent < SMALLEST_PLAIN_EXPONENT || exponent > LARGEST_PLAIN_EXPONENT
                ? scientific(value)
                : value.toPlainString();
    }

    private static String scientific(BigDecimal value) {
        return value.scaleByPowerOfTen(-exponent(value)).toPlainString() + "e" + exponent(value);
    }

    static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }
}

package org.erlux.importer.internal.file;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.erlux.importer.ImportException;

/** Tidies, compares and quotes the text in users' files. */
public final class Words {
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u00AD\\u200B\\u200E\\u200F\\uFEFF\\uFFFE\\uFFFF]");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
    private static final int FEW = 12;
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** The text on one line, with single spaces and nothing that cannot be seen or saved. */
    public static String tidy(String text) {
        if (text.chars().allMatch(letter -> letter > ' ' && letter <= '~')) {
            return text;
        }
        String visible = INVISIBLE.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("");
        return Normalizer.normalize(visible, Normalizer.Form.NFC).strip();
    }

    /** What is left of tidy text when letter case, in any language, and the shapes of letters are ignored. */
    public static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replace('İ', 'I')
                .replace("I\u0307", "I")
                .replace('’', '\'')
                .toLowerCase(Locale.ROOT);
    }

    /** Whether two texts are the same but for letter case and spacing. */
    public static boolean same(String one, String other) {
        return fold(tidy(one)).equals(fold(tidy(other)));
    }

    /** The first few of a list, parted by commas. */
    public static String few(List<String> items) {
        return items.stream().limit(FEW).collect(Collectors.joining(", "))
                + (items.size() > FEW ? " and " + (items.size() - FEW) + " more" : "");
    }

    /** Whether the text is a whole number that an int can hold, with no sign. */
    public static boolean isWhole(String text) {
        return WHOLE.matcher(text).matches();
    }

    /** The text in quotation marks, cut short if it is long. */
    public static String quote(String text) {
        String shown = tidy(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text);
        return "“" + shown + "”";
    }

    /** Whether the text is a number as programs write them. */
    public static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }

    /** A finite number as programs write them; {@code what} names it in the message if it is none. */
    public static double number(String text, String what, int line) {
        if (!isDecimal(text)) {
            throw ImportException.at(
                    line, what + " is " + quote(text) + ", where a number belongs, with a point for decimals");
        }
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value)) {
            throw ImportException.at(line, what + ", " + quote(text) + ", is too large");
        }
        return value;
    }

    /** As {@link #number}, for one that may not be negative. */
    public static double amount(String text, String what, int line) {
        double value = number(text, what, line);
        if (value < 0) {
            throw ImportException.at(line, what + " is " + quote(text) + ", and must be 0 or more");
        }
        return Math.abs(value);
    }
}

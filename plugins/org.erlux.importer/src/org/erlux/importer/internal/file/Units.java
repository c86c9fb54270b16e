package org.erlux.importer.internal.file;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.erlux.importer.ImportException;

/** The units that headings and the names of attributes state. */
public final class Units {
    private static final String LENGTH_UNIT = "km|kms|kilomet(?:re|er)s?|m|met(?:re|er)s?|mi|miles?";
    private static final Pattern LENGTH =
            Pattern.compile("(?:(?:link|fibre|fiber|span|cable)?(?:length|distance|dist|len)"
                    + "(?!(?:in)?mm$)(?:in)?(?:" + LENGTH_UNIT + "){0,2})|km|kilomet(?:re|er)s|miles");
    private static final Pattern LAST_LENGTH_UNIT =
            Pattern.compile("(?:^|[^\\p{L}]|(?:length|distance|dist|len|reach)(?:in)?|in(?=km|miles))(" + LENGTH_UNIT
                    + ")[^\\p{L}]*+$");
    private static final Pattern LENGTHS_IN =
            Pattern.compile("(?:length|distance|unit)s?\\b[\\p{L} ]{0,30}?(?: in |[:=(\\[] ?)(" + LENGTH_UNIT + ")\\b");
    private static final Pattern UNIT_NAME = Pattern.compile("(?:length|distance|load|traffic)?[ _-]?units?");
    private static final Pattern LOAD_UNIT =
            Pattern.compile("(?:(?<!\\p{L})|(?<=load|traffic))(?:(m|milli|k|kilo)-?erl(?:angs?)?|ccs)(?!\\p{L})");
    private static final Pattern NOT_ERLANGS = Pattern.compile(
            "(?<!\\p{L})(?:[kmgt]?(?:bps|b(?:it|yte)?s?/s(?:ec)?)|[kmgt](?:bit|byte)s?|pps|percent)(?!\\p{L})|%");
    private static final BigDecimal MILE = new BigDecimal("1.609344");

    /** An erlang is 3,600 call-seconds an hour. */
    private static final double CCS_PER_ERLANG = 36;

    private Units() {}

    /** Whether a name is one of the usual ones for a link's length, with or without a unit. */
    public static boolean namesLength(String name) {
        return LENGTH.matcher(Words.fold(name).replaceAll("[^\\p{L}\\p{N}]", ""))
                .matches();
    }

    /** Whether a text is a unit of length, traffic or efficiency and nothing else, but for brackets. */
    public static boolean isUnit(String text) {
        String bare = Words.fold(text).replaceAll("[()\\[\\]]", "");
        return bare.matches(LENGTH_UNIT + "|erl(angs?)?")
                || bare.matches("b(it)?s?/s/hz")
                || LOAD_UNIT.matcher(bare).matches()
                || NOT_ERLANGS.matcher(bare).matches();
    }

    /** The unit of length that a name ends in: "metres", "miles", or else "kilometres". */
    public static String ofLength(String name) {
        Matcher unit = LAST_LENGTH_UNIT.matcher(Words.fold(name));
        if (!unit.find() || unit.group(1).startsWith("k")) {
            return "kilometres";
        }
        return unit.group(1).startsWith("mi") ? "miles" : "metres";
    }

    /** Whether a text is a unit of length and nothing else. */
    public static boolean isLength(String text) {
        return Words.fold(text).matches(LENGTH_UNIT);
    }

    /** The unit that a title or a comment gives the lengths, as "Distances in miles" does. */
    public static Optional<String> ofLengthsIn(String remark) {
        return LENGTHS_IN.matcher(Words.fold(remark)).results().findFirst().map(unit -> ofLength(unit.group(1)));
    }

    /** Whether a column or an attribute of this name holds the unit of another. */
    public static boolean namesUnit(String name) {
        return UNIT_NAME.matcher(Words.fold(name)).matches();
    }

    /** The unit of the length that goes by a name: the one in the name, else the one stated beside it, else none. */
    public static Optional<String> ofLength(String name, String stated, int line) {
        if (LAST_LENGTH_UNIT.matcher(Words.fold(name)).find()) {
            return Optional.of(ofLength(name));
        }
        if (!stated.isEmpty() && !isLength(stated)) {
            throw ImportException.at(line, "the unit of length is " + Words.quote(stated) + ". Use km, m or miles");
        }
        return stated.isEmpty() ? Optional.empty() : Optional.of(ofLength(stated));
    }

    /** A length in a unit that {@link #ofLength} gave, in kilometres. */
    public static double kilometres(double length, String unit) {
        return switch (unit) {
            case "metres" -> BigDecimal.valueOf(length).movePointLeft(3).doubleValue();
            case "miles" -> BigDecimal.valueOf(length).multiply(MILE).doubleValue();
            default -> length;
        };
    }

    /** How many of the unit that a text mentions make an erlang, if it mentions a multiple of the erlang. */
    public static OptionalDouble perErlang(String text) {
        Matcher unit = LOAD_UNIT.matcher(Words.fold(text));
        if (!unit.find()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                unit.group(1) == null ? CCS_PER_ERLANG : unit.group(1).startsWith("m") ? 1e3 : 1e-3);
    }

    /** Whether a text mentions the erlang itself. */
    public static boolean isErlangs(String text) {
        return Words.fold(text).matches(".*(\\berl(angs?)?\\b|[(\\[]e[)\\]]).*");
    }

    /** Whether a text mentions a unit of traffic that no factor turns into erlangs, such as Gb/s. */
    public static boolean isNotErlangs(String text) {
        return NOT_ERLANGS.matcher(Words.fold(text)).find();
    }
}

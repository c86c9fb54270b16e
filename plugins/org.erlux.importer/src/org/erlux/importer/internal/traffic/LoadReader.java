package org.erlux.importer.internal.traffic;

import java.text.Normalizer;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.erlux.importer.ImportException;
import org.erlux.importer.internal.file.Words;

/**
 * Reads the loads of one table, with a point or a comma for decimals and with or without marks between thousands. Which
 * of the two a value such as 1,250 means is settled by the other values, or else by the user, and never guessed.
 */
final class LoadReader {
    private static final Pattern UNIT = Pattern.compile("(?i) ?erl(angs?)?\\.?$");
    private static final Pattern WIDE = Pattern.compile("[０-９．，]+");
    private static final Pattern WITH_POINT = pattern('.', ',');
    private static final Pattern WITH_COMMA = pattern(',', '.');
    private static final Set<String> NO_TRAFFIC = Set.of("", "-", "–", "—");

    /** How far a table shows one decimal mark: by a value that can be read no other way. */
    private boolean pointSeen;

    private boolean commaSeen;

    private final boolean pointByDefault;
    private final Optional<Character> stated;

    /**
     * Prepares to read some cells.
     *
     * @param pointByDefault whether 1.250 is below 2 if nothing shows otherwise; not so in a file with semicolons
     */
    LoadReader(Stream<Row.Cell> loads, Optional<Character> stated, boolean pointByDefault) {
        this.stated = stated;
        this.pointByDefault = pointByDefault;
        loads.filter(cell -> !cell.numeric()).map(cell -> bare(cell.text())).forEach(text -> {
            boolean point = WITH_POINT.matcher(text).matches();
            boolean comma = WITH_COMMA.matcher(text).matches();
            pointSeen |= point && !comma;
            commaSeen |= comma && !point;
        });
    }

    private static Pattern pattern(char decimal, char thousands) {
        String whole = "(?:[1-9]\\d{0,2}+(?:[" + thousands + " '’]\\d{3})++|\\d++)";
        return Pattern.compile(
                "[+-]?+(?:" + whole + "(?:[" + decimal + "]\\d*+)?+|[" + decimal + "]\\d++)(?:[eE][+-]?+\\d++)?+");
    }

    static boolean looksLikeNumber(String text) {
        String bare = bare(text);
        return WITH_POINT.matcher(bare).matches() || WITH_COMMA.matcher(bare).matches();
    }

    /** Whether a cell is empty or holds a dash, as the diagonal of a matrix often does. */
    static boolean isNoTraffic(Row.Cell cell) {
        return NO_TRAFFIC.contains(cell.text());
    }

    private static String bare(String text) {
        boolean mayHaveUnit = !text.isEmpty() && !Character.isDigit(text.charAt(text.length() - 1));
        String number = mayHaveUnit ? UNIT.matcher(text).replaceFirst("") : text;
        // East Asian keyboards type wide digits. Other look-alikes, such as the 3 of 10³, must not become digits.
        return WIDE.matcher(number)
                .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC))
                .replace('−', '-');
    }

    double read(Row.Cell cell, int line) {
        if (cell.numeric()) {
            return Words.amount(cell.text(), "the load", line);
        }
        String text = bare(cell.text());
        boolean point = WITH_POINT.matcher(text).matches() && stated.orElse('.') == '.';
        boolean comma = WITH_COMMA.matcher(text).matches() && stated.orElse(',') == ',';
        if (!point && !comma) {
            throw ImportException.at(
                    line,
                    "the load is " + Words.quote(cell.text()) + ", which is not a number"
                            + stated.map(mark -> " with “" + mark + "” for decimals")
                                    .orElse(""));
        }
        if (point && comma && !plain(text, '.').equals(plain(text, ','))) {
            point = meansPoint(text, line);
        }
        return Words.amount(plain(text, point ? '.' : ','), "the load", line);
    }

    private boolean meansPoint(String text, int line) {
        if (pointSeen != commaSeen) {
            return pointSeen;
        }
        if (!commaSeen && pointByDefault && text.contains(".")) {
            return true;
        }
        throw ImportException.at(
                line,
                "the load " + Words.quote(text) + " could be " + plain(text, '.') + " or " + plain(text, ',')
                        + ". State the decimal mark, or write it another way");
    }

    private static String plain(String text, char decimal) {
        StringBuilder digits = new StringBuilder(text.length());
        for (char letter : text.toCharArray()) {
            if (letter == decimal) {
                digits.append('.');
            } else if (".,'’ ".indexOf(letter) < 0) {
                digits.append(letter);
            }
        }
        return digits.toString();
    }
}

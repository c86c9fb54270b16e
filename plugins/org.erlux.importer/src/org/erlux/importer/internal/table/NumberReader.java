package org.erlux.importer.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.erlux.importer.DecimalMark;
import org.erlux.importer.ImportException;
import org.erlux.importer.internal.file.Words;

/**
 * Reads the numbers of one table, with a point or a comma for decimals and with or without marks between thousands.
 * Which of the two a value such as 1,250 means is settled by the other values, or else by the user, and never guessed.
 */
public final class NumberReader {
    /** What the numbers are, with the unit that may follow each. */
    public enum Quantity {
        LOAD(" ?erl(angs?)?\\.?$"),
        LENGTH(" ?km$"),
        REACH(" ?km$"),
        EFFICIENCY(" ?b(it)?s?/s/Hz$");

        private final Pattern unit;

        Quantity(String unit) {
            this.unit = Pattern.compile(unit, Pattern.CASE_INSENSITIVE);
        }

        private String label() {
            return "the " + name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Pattern WIDE = Pattern.compile("[０-９．，]+");
    private static final Pattern WITH_POINT = pattern('.', ',');
    private static final Pattern WITH_COMMA = pattern(',', '.');

    /** How far a table shows one decimal mark: by a value that can be read no other way. */
    private boolean pointSeen;

    private boolean commaSeen;

    /** Whether 1.250 is below 2 if nothing shows otherwise; not so in a file with semicolons. */
    private final boolean pointByDefault;

    private final Optional<Character> stated;
    private final Quantity quantity;

    /** Prepares to read some cells of a table. */
    public NumberReader(Quantity quantity, Stream<Row.Cell> cells, Table table, Optional<DecimalMark> stated) {
        this.quantity = quantity;
        this.stated = stated.map(DecimalMark::symbol);
        pointByDefault = table.delimiter() != ';';
        cells.filter(cell -> !cell.numeric())
                .map(cell -> bare(cell.text(), quantity))
                .forEach(text -> {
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
        for (Quantity quantity : Quantity.values()) {
            String bare = bare(text, quantity);
            if (WITH_POINT.matcher(bare).matches() || WITH_COMMA.matcher(bare).matches()) {
                return true;
            }
        }
        return false;
    }

    private static String bare(String text, Quantity quantity) {
        boolean mayHaveUnit = !text.isEmpty() && !Character.isDigit(text.charAt(text.length() - 1));
        String number = mayHaveUnit ? quantity.unit.matcher(text).replaceFirst("") : text;
        // East Asian keyboards type wide digits. Other look-alikes, such as the 3 of 10³, must not become digits.
        return WIDE.matcher(number)
                .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC))
                .replace('−', '-');
    }

    public double read(Row.Cell cell, int line) {
        if (cell.numeric()) {
            return Words.amount(cell.text(), quantity.label(), line);
        }
        String text = bare(cell.text(), quantity);
        boolean point = WITH_POINT.matcher(text).matches() && stated.orElse('.') == '.';
        boolean comma = WITH_COMMA.matcher(text).matches() && stated.orElse(',') == ',';
        if (!point && !comma) {
            throw ImportException.at(
                    line,
                    quantity.label() + " is " + Words.quote(cell.text()) + ", which is not a number"
                            + stated.map(mark -> " with “" + mark + "” for decimals")
                                    .orElse(""));
        }
        if (point && comma && !plain(text, '.').equals(plain(text, ','))) {
            point = meansPoint(text, line);
        }
        return Words.amount(plain(text, point ? '.' : ','), quantity.label(), line);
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
                quantity.label() + " " + Words.quote(text) + " could be " + plain(text, '.') + " or " + plain(text, ',')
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

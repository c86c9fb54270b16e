package org.erlux.importer.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.erlux.importer.ColumnRole;
import org.erlux.importer.Columns;
import org.erlux.importer.internal.file.Units;
import org.erlux.importer.internal.file.Words;

/** The headings that each kind of column goes by. */
public final class Headings {
    private static final Map<String, ColumnRole> PLAIN = byWord(Map.of(
            ColumnRole.SOURCE, "source src from origin ingress",
            ColumnRole.DESTINATION, "destination dest dst to target egress sink",
            ColumnRole.LOAD, "load offeredload traffic offeredtraffic erlang erlangs erl ccs demandvalue",
            ColumnRole.CLASS, "class trafficclass serviceclass priority cos qos",
            ColumnRole.ID, "id demandid demandname",
            ColumnRole.FIBRES, "fibres fibers fibrecount fibercount"));

    /** These count only where no column has a plain heading: "start" may be a time, and "A" a load. */
    private static final Map<String, ColumnRole> VAGUE = byWord(Map.of(
            ColumnRole.SOURCE, "a aend enda start u s sourceid srcid fromid",
            ColumnRole.DESTINATION, "z zend endz b bend endb end v d t targetid destinationid dstid toid",
            ColumnRole.LOAD, "value volume",
            ColumnRole.ID, "name"));

    /** What a heading may carry beside its word: a unit, "node" or "site", spaces and marks. */
    private static final Pattern TRIMMINGS =
            Pattern.compile("[(\\[].*|(?<=.)(?:in )?(?:m|milli-?|k)?erl(?:angs?)?$|(?<=.) (?:in )?ccs$"
                    + "|node|switch|site|city|[^\\p{L}\\p{N}]");

    private static final Pattern NUMBERED_END = Pattern.compile("(?:node|switch|site|city|end)[ _-]?([12])");

    private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "grand total", "σ");

    private Headings() {}

    private static Map<String, ColumnRole> byWord(Map<ColumnRole, String> words) {
        Map<String, ColumnRole> roles = new HashMap<>();
        words.forEach((role, list) -> Stream.of(list.split(" ")).forEach(word -> roles.put(word, role)));
        return roles;
    }

    /** The role that a heading names beyond doubt. */
    public static Optional<ColumnRole> plainly(String heading) {
        if (Units.namesLength(heading)) {
            return Optional.of(ColumnRole.LENGTH);
        }
        // Trimmed as a unit, a heading that is nothing but one would vanish.
        String word = Words.fold(heading).matches("(?:m|milli-?|k)?erl(?:angs?)?") ? "erl" : word(heading);
        return Optional.ofNullable(PLAIN.get(word));
    }

    /** The role that a heading names or suggests. */
    public static Optional<ColumnRole> role(String heading) {
        Matcher end = NUMBERED_END.matcher(Words.fold(heading));
        if (end.matches()) {
            return Optional.of(end.group(1).equals("1") ? ColumnRole.SOURCE : ColumnRole.DESTINATION);
        }
        return plainly(heading).or(() -> Optional.ofNullable(VAGUE.get(word(heading))));
    }

    /** Whether some texts are the headings of a source and a destination, or hold one that the user gave. */
    public static boolean areHeader(List<String> texts, Columns stated) {
        List<ColumnRole> roles =
                texts.stream().flatMap(text -> role(text).stream()).toList();
        return roles.containsAll(List.of(ColumnRole.SOURCE, ColumnRole.DESTINATION))
                || stated.stated().values().stream()
                        .filter(heading -> !Words.isWhole(heading) && !heading.equals(Columns.NONE))
                        .anyMatch(heading -> texts.stream().anyMatch(text -> Words.same(text, heading)));
    }

    /** Whether a heading is that of a column which says which way each row goes. */
    public static boolean isDirection(String heading) {
        return Words.fold(heading).matches(".*(direct|bidi|duplex|symmetric|(one|two|both).?way).*");
    }

    /** Whether a label is that of a row or column of sums. */
    public static boolean isTotal(String label) {
        return TOTALS.contains(Words.fold(label).replace(":", ""));
    }

    private static String word(String heading) {
        return TRIMMINGS.matcher(Words.fold(heading)).replaceAll("");
    }
}

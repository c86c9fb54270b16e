package org.erlux.importer.internal.traffic;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.erlux.importer.internal.file.Words;

/** The columns of a list of demands, and the headings that each goes by. */
enum Column {
    SOURCE("source", "src", "from", "origin", "ingress"),
    DESTINATION("destination", "dest", "dst", "to", "target", "egress", "sink"),
    LOAD(
            "load",
            "offeredload",
            "traffic",
            "offeredtraffic",
            "erlang",
            "erlangs",
            "erl",
            "value",
            "volume",
            "demandvalue"),
    CLASS("class", "trafficclass", "serviceclass", "priority", "cos", "qos"),
    ID("id", "name", "demandid", "demandname");

    /** What a heading may carry beside its word: a unit, "node" or "switch", spaces and marks. */
    private static final Pattern TRIMMINGS =
            Pattern.compile("[(\\[].*|(?<=.)(?:in )?erl(?:angs?)?$|node|switch|[^\\p{L}\\p{N}]");

    private final List<String> headings;

    Column(String... headings) {
        this.headings = List.of(headings);
    }

    static Optional<Column> named(String heading) {
        String word = TRIMMINGS.matcher(Words.fold(heading)).replaceAll("");
        return Stream.of(values())
                .filter(column -> column.headings.contains(word))
                .findFirst();
    }

    String label() {
        return headings.get(0);
    }
}

package org.erlux.importer.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.erlux.importer.internal.file.Words;

/** Tells the order of priority from the names of classes, where they show it. */
final class Priorities {
    /** Each from the highest priority to the lowest, in lower case and with no spaces. */
    private static final List<List<String>> SCALES = Stream.of(
                    "highest veryhigh high hi hp medium med mid middle normal low lo lp verylow lowest besteffort be",
                    "platinum gold silver bronze besteffort be",
                    "premium standard basic besteffort be",
                    "ef af af4 af41 af3 af31 af2 af21 af1 af11 besteffort be")
            .map(scale -> List.of(scale.split(" ")))
            .toList();

    private static final Pattern TRIMMINGS = Pattern.compile("priority|prio|class|[^\\p{L}\\p{N}]");
    private static final Pattern NUMBERED = Pattern.compile("(\\D*+)(\\d{1,9})");

    private Priorities() {}

    /** Highest first: by the meaning of the words, else by rising number, else as they come. */
    static List<String> inOrder(List<String> names) {
        return byWords(names)
                .or(() -> byNumbers(names))
                .map(order -> names.stream().sorted(order).toList())
                .orElse(names);
    }

    /** Whether the names leave no doubt. Numbers do, as some count up to the highest priority. */
    static boolean areKnown(List<String> names) {
        return byWords(names).isPresent();
    }

    private static Optional<Comparator<String>> byWords(List<String> names) {
        return SCALES.stream()
                .filter(scale -> names.stream().map(Priorities::word).allMatch(scale::contains))
                .findFirst()
                .map(scale -> Comparator.comparingInt(name -> scale.indexOf(word(name))));
    }

    private static Optional<Comparator<String>> byNumbers(List<String> names) {
        if (names.stream().allMatch(Words::isDecimal)) {
            return Optional.of(Comparator.comparingDouble(Double::parseDouble));
        }
        boolean oneSeries = names.stream().allMatch(NUMBERED.asMatchPredicate())
                && names.stream()
                                .map(name -> Words.fold(part(name, 1)))
                                .distinct()
                                .count()
                        == 1;
        return oneSeries
                ? Optional.of(Comparator.comparingInt(name -> Integer.parseInt(part(name, 2))))
                : Optional.empty();
    }

    private static String part(String numbered, int group) {
        return NUMBERED.matcher(numbered).replaceFirst("$" + group);
    }

    private static String word(String name) {
        return TRIMMINGS.matcher(Words.fold(name)).replaceAll("");
    }
}

package org.erlux.ui.dialog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.erlux.analysis.Failure;
import org.erlux.model.text.Names;

/** Words some failures for a dialog: each reason once, under the things that it concerns. */
public final class FailureList {
    private static final int MOST_NAMES = 3;

    private FailureList() {}

    public static String of(List<Failure> failures) {
        Map<String, List<String>> namesByReason = failures.stream()
                .collect(Collectors.groupingBy(
                        Failure::reason,
                        LinkedHashMap::new,
                        Collectors.mapping(failure -> Names.path(failure.subject()), Collectors.toList())));
        String list = namesByReason.entrySet().stream()
                .map(group -> fewOf(group.getValue()) + ": " + group.getKey())
                .collect(Collectors.joining("\n\n"));
        return namesByReason.size() == 1 ? list : "Some parts of the model got no answer.\n\n" + list;
    }

    private static String fewOf(List<String> names) {
        return names.size() <= MOST_NAMES + 1
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMES)) + " and " + (names.size() - MOST_NAMES) + " more";
    }
}

package org.erlux.edit;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.Source;
import org.erlux.model.text.Names;

/** Counts parts of a model by kind, for a message: "182 demands, 2 sources and 1 study". */
final class Tally {
    private Tally() {}

    /** The commonest kind comes first. */
    static String of(Collection<? extends EObject> objects) {
        List<String> counts = objects.stream()
                .collect(Collectors.groupingBy(Tally::nounOf, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(kind -> Names.count(kind.getValue(), kind.getKey()).replace("studys", "studies"))
                .toList();
        int last = counts.size() - 1;
        return last < 1
                ? String.join("", counts)
                : String.join(", ", counts.subList(0, last)) + " and " + counts.get(last);
    }

    private static String nounOf(EObject object) {
        return object instanceof Source ? "source" : Names.of(object.eClass());
    }
}

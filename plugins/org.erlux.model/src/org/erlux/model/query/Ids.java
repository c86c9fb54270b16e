package org.erlux.model.query;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.erlux.model.Element;
import org.erlux.model.Network;

/** Gives elements short, readable ids: {@code switch1}, {@code outputPort2}. */
public final class Ids {
    private static final Pattern WELL_FORMED = Pattern.compile("[\\p{L}\\p{N}_.-]+");

    private Ids() {}

    /** Whether references to this id can be written in a file. */
    public static boolean isWellFormed(String id) {
        return id != null && WELL_FORMED.matcher(id).matches();
    }

    /** Gives an id to each element that has none, and changes no other. */
    public static void assignMissing(Network network) {
        List<Element> elements = Models.elements(network);
        if (elements.stream().allMatch(element -> element.getId() != null)) {
            return;
        }
        Set<String> taken = new HashSet<>();
        elements.forEach(element -> taken.add(element.getId()));
        Map<EClass, Integer> lastNumber = new HashMap<>();
        for (Element element : elements) {
            while (element.getId() == null) {
                String kind = element.eClass().getName();
                String id = Character.toLowerCase(kind.charAt(0))
                        + kind.substring(1)
                        + lastNumber.merge(element.eClass(), 1, Integer::sum);
                if (taken.add(id)) {
                    element.setId(id);
                }
            }
        }
    }
}

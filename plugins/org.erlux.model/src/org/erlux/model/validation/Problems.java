package org.erlux.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage;
import org.erlux.model.text.Names;

/** Collects the problems that the rules find. */
final class Problems {
    private final List<Problem> found = new ArrayList<>();

    void error(EObject object, EStructuralFeature feature, String message) {
        found.add(new Problem(Problem.Severity.ERROR, object, feature, message));
    }

    void warning(EObject object, EStructuralFeature feature, String message) {
        found.add(new Problem(Problem.Severity.WARNING, object, feature, message));
    }

    /** Warns of each element whose name an earlier one has, since results are reported by name. */
    void requireDistinctNames(List<? extends Element> elements) {
        Set<String> seen = new HashSet<>(2 * elements.size());
        for (Element element : elements) {
            if (!seen.add(Names.of(element))) {
                warning(
                        element,
                        ErluxPackage.Literals.ELEMENT__NAME,
                        "The name “" + Names.of(element) + "” is used twice. Rename one, to tell their results apart.");
            }
        }
    }

    List<Problem> errorsFirst() {
        return found.stream().sorted(Comparator.comparing(Problem::severity)).toList();
    }
}

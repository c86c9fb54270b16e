package org.erlux.model.validation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.internal.Omission;
import org.erlux.model.settings.Declaration;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.util.ErluxSwitch;

/** Finds what is wrong with a model. An invalid model can be saved and opened; it cannot be analysed in full. */
public final class Validation {

    /** What must be checked in the objects of a class. It is worked out once, as a model may have 100,000 of them. */
    private record Checklist(List<EAttribute> attributes, List<EReference> required, List<EReference> parts) {
        static Checklist of(EClass type) {
            return new Checklist(
                    List.copyOf(type.getEAllAttributes()),
                    type.getEAllReferences().stream()
                            .filter(reference -> Declaration.of(reference).isRequired())
                            .toList(),
                    type.getEAllContainments().stream()
                            .filter(part -> part.getEReferenceType() != Literals.RESULT
                                    && part.getEReferenceType() != Literals.RECOMMENDATION)
                            .toList());
        }
    }

    private static final Map<EClass, Checklist> CHECKLISTS = new ConcurrentHashMap<>();

    private Validation() {}

    /** Every problem of a model, errors first. */
    public static List<Problem> check(Network network) {
        Problems problems = new Problems();
        checkParts(
                network,
                problems,
                List.of(new NodeRules(problems), new NetworkRules(problems), new CombinationRules(problems)));
        return problems.errorsFirst();
    }

    private static void checkParts(EObject object, Problems problems, List<ErluxSwitch<Void>> rules) {
        Checklist checklist = CHECKLISTS.computeIfAbsent(object.eClass(), Checklist::of);
        for (EAttribute attribute : checklist.attributes()) {
            ValueRules.fault(attribute, object.eGet(attribute))
                    .ifPresent(fault -> problems.error(object, attribute, fault));
        }
        for (EAttribute omitted : Omission.of(object)) {
            String value = Numbers.exact(((Number) object.eGet(omitted)).doubleValue());
            problems.warning(
                    object,
                    omitted,
                    "The file left out " + omitted.getName() + ", so it is " + value
                            + ". Set the value that you mean.");
        }
        for (EReference reference : checklist.required()) {
            if (!object.eIsSet(reference)) {
                problems.error(
                        object,
                        reference,
                        "The " + Names.of(object.eClass()) + " has no " + Names.of(reference)
                                + ". Set that in Properties.");
            }
        }
        for (ErluxSwitch<Void> rule : rules) {
            rule.doSwitch(object);
        }
        for (EReference holder : checklist.parts()) {
            Object value = object.eGet(holder);
            for (Object part : holder.isMany() ? (List<?>) value : value == null ? List.of() : List.of(value)) {
                checkParts((EObject) part, problems, rules);
            }
        }
    }
}

package org.erlux.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.internal.Omission;
import org.erlux.model.settings.Declaration;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.util.ErluxSwitch;

/** Finds what is wrong with a model. An invalid model can be saved and opened; it cannot be analysed in full. */
public final class Validation {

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
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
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
        for (EReference reference : object.eClass().getEAllReferences()) {
            if (Declaration.of(reference).isRequired() && !object.eIsSet(reference)) {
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
        for (EObject part : object.eContents()) {
            if (!(part instanceof Result || part instanceof Recommendation)) {
                checkParts(part, problems, rules);
            }
        }
    }
}

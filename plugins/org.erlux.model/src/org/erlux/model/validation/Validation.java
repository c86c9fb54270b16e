package org.erlux.model.validation;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.text.Names;

/** Finds what is wrong with a model. An invalid model can be saved and opened; it cannot be analysed in full. */
public final class Validation {
    private static final Set<EReference> REQUIRED = Set.of(
            Literals.TRAFFIC_CLASS__BURST_LENGTH,
            Literals.OUTPUT_PORT__WAVELENGTHS,
            Literals.THRESHOLD__TRAFFIC_CLASS,
            Literals.BURST_SOURCE__TRAFFIC_CLASS,
            Literals.CLASS_SHARE__TRAFFIC_CLASS,
            Literals.LINK__FROM,
            Literals.LINK__TO,
            Literals.DEMAND__SOURCE,
            Literals.DEMAND__DESTINATION,
            Literals.DEMAND__TRAFFIC_CLASS);

    private Validation() {}

    /** Every problem of a model, errors first. */
    public static List<Problem> check(Network network) {
        Problems problems = new Problems();
        checkParts(network, problems, new NodeRules(problems), new NetworkRules(problems));
        return problems.errorsFirst();
    }

    private static void checkParts(EObject object, Problems problems, NodeRules nodes, NetworkRules networks) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            ValueRules.fault(attribute, object.eGet(attribute))
                    .ifPresent(fault -> problems.error(object, attribute, fault));
        }
        for (EReference reference : object.eClass().getEAllReferences()) {
            if (REQUIRED.contains(reference) && !object.eIsSet(reference)) {
                problems.error(
                        object,
                        reference,
                        "The " + Names.of(object.eClass()) + " has no " + Names.of(reference)
                                + ". Set that in Properties.");
            }
        }
        nodes.doSwitch(object);
        networks.doSwitch(object);
        for (EObject part : object.eContents()) {
            if (!(part instanceof Result || part instanceof Recommendation)) {
                checkParts(part, problems, nodes, networks);
            }
        }
    }
}

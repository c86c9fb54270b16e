package org.erlux.model.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.erlux.model.Demand;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.internal.Omission;
import org.erlux.model.query.Circuits;
import org.erlux.model.settings.Declaration;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.util.ErluxSwitch;

/** Finds what is wrong with a model. An invalid model can be saved and opened; it cannot be analysed in full. */
public final class Validation {

    /** What must be checked in the objects of a class. It is worked out once, as a model may have 100,000 of them. */
    private record Checklist(Slot[] attributes, Slot[] required, Slot[] parts) {
        static Checklist of(EClass type) {
            return new Checklist(
                    slots(type, type.getEAllAttributes().stream().filter(ValueRules::constrain)),
                    slots(
                            type,
                            type.getEAllReferences().stream()
                                    .filter(reference ->
                                            Declaration.of(reference).isRequired())),
                    slots(
                            type,
                            type.getEAllContainments().stream()
                                    .filter(part -> part.getEReferenceType() != Literals.RESULT
                                            && part.getEReferenceType() != Literals.RECOMMENDATION)));
        }

        private static Slot[] slots(EClass type, Stream<? extends EStructuralFeature> features) {
            return features.map(feature -> new Slot(feature, type.getFeatureID(feature)))
                    .toArray(Slot[]::new);
        }
    }

    /** A feature with its number in one class, which EMF would otherwise look up at every access. */
    private record Slot(EStructuralFeature feature, int id) {
        Object of(EObject object) {
            return ((InternalEObject) object).eGet(id, true, true);
        }

        boolean isSetIn(EObject object) {
            return ((InternalEObject) object).eIsSet(id);
        }
    }

    private static final Map<EClass, Checklist> CHECKLISTS = new ConcurrentHashMap<>();

    private Validation() {}

    /** Every problem of a model, errors first. */
    public static List<Problem> check(Network network) {
        Problems problems = new Problems();
        NetworkRules networkRules = new NetworkRules(problems);
        List<ErluxSwitch<Void>> all = List.of(
                new NodeRules(problems),
                networkRules,
                new CombinationRules(problems),
                Circuits.areSwitchedIn(network) ? new CircuitRules(problems) : new ErluxSwitch<>());
        checkParts(network, problems, object -> {
            // Demands are the bulk of a large model, and only NetworkRules has rules for them.
            if (object instanceof Demand demand) {
                networkRules.caseDemand(demand);
            } else {
                all.forEach(rules -> rules.doSwitch(object));
            }
        });
        return problems.errorsFirst();
    }

    private static void checkParts(EObject object, Problems problems, Consumer<EObject> rules) {
        Checklist checklist = CHECKLISTS.computeIfAbsent(object.eClass(), Checklist::of);
        for (Slot slot : checklist.attributes()) {
            Optional<String> fault = ValueRules.fault((EAttribute) slot.feature(), slot.of(object));
            if (fault.isPresent()) {
                problems.error(object, slot.feature(), fault.get());
            }
        }
        for (EAttribute omitted : Omission.of(object)) {
            String value = Numbers.exact(((Number) object.eGet(omitted)).doubleValue());
            problems.warning(
                    object,
                    omitted,
                    "The file left out " + omitted.getName() + ", so it is " + value
                            + ". Set the value that you mean.");
        }
        for (Slot slot : checklist.required()) {
            if (!slot.isSetIn(object)) {
                problems.error(
                        object,
                        slot.feature(),
                        "The " + Names.of(object.eClass()) + " has no " + Names.of(slot.feature())
                                + ". Set that in Properties.");
            }
        }
        rules.accept(object);
        for (Slot holder : checklist.parts()) {
            Object value = holder.of(object);
            for (Object part : value instanceof List<?> list ? list : value == null ? List.of() : List.of(value)) {
                checkParts((EObject) part, problems, rules);
            }
        }
    }
}

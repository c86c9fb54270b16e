package org.erlux.edit.fix;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.erlux.edit.Deletion;
import org.erlux.edit.Values;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.query.Circuits;
import org.erlux.model.settings.Declaration;
import org.erlux.model.text.Names;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.ValueRules;

/**
 * One way to be rid of a problem.
 *
 * @param label what it does, in words that stand alone in a menu
 * @param operation makes the change; run it as one undoable step, on the model as it stood when the fix was offered
 */
public record QuickFix(String label, Runnable operation) {
    /** The fixes of a problem, the likeliest first; none if only the user can know what was meant. */
    public static List<QuickFix> of(Problem problem) {
        if (problem.feature() instanceof EAttribute attribute
                && ValueRules.fault(attribute, problem.object().eGet(attribute)).isPresent()) {
            return ValueFixes.forValue(problem.object(), attribute);
        }

        if (problem.feature() == Literals.ELEMENT__NAME) {
            return ValueFixes.forName(problem.element());
        }
        if (problem.feature() instanceof EReference reference
                && Declaration.of(reference).isRequired()
                && !problem.object().eIsSet(reference)) {
            return ValueFixes.forMissing(problem.object(), reference);
        }
        return Optional.of(problem.object())
                .filter(Circuits::areSwitchedIn)
                .map(new CircuitFixes(problem)::doSwitch)
                .or(() -> Optional.ofNullable(new RuleFixes(problem).doSwitch(problem.object())))
                .orElse(List.of());
    }

    static QuickFix setting(String label, EObject object, EStructuralFeature feature, Object value) {
        return new QuickFix(label, () -> Values.set(object, feature, value));
    }

    static QuickFix deleting(EObject object) {
        return new QuickFix(
                object instanceof Element element
                        ? "Delete " + Names.of(element)
                        : "Remove the " + Names.of(object.eClass()) + " of " + Names.path(object),
                () -> Deletion.delete(List.of(object)));
    }
}

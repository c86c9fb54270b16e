package org.erlux.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.erlux.model.Element;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/**
 * Something wrong with a model.
 *
 * @param object the part of the model that is at fault
 * @param feature the feature of it that is at fault
 * @param message the value and the fix, in a sentence or two
 */
public record Problem(Severity severity, EObject object, EStructuralFeature feature, String message) {
    /** How much a problem matters. */
    public enum Severity {
        /** What depends on the object cannot be analysed. */
        ERROR,
        /** Probably not what was meant. */
        WARNING
    }

    /** The named element that the problem shows on. */
    public Element element() {
        return Models.enclosing(object, Element.class);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The message, led by the element that it is about. */
    public String describe() {
        return Names.capitalised(Names.of(element().eClass())) + " " + Names.path(object) + ": " + message;
    }
}

package org.erlux.model.validation;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.settings.Declaration;
import org.erlux.model.settings.Range;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;

/** What a single value must be, whatever the rest of the model says. The metamodel declares each number's range. */
public final class ValueRules {
    private ValueRules() {}

    /** Whether the text is a colour as the model stores them. */
    public static boolean isColour(String text) {
        return text != null && text.matches("#\\p{XDigit}{6}");
    }

    /** Whether any value of an attribute can have a {@link #fault}. */
    static boolean constrain(EAttribute attribute) {
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        return attribute == Literals.TRAFFIC_CLASS__COLOUR
                || Number.class.isAssignableFrom(type)
                || type.isPrimitive() && type != boolean.class;
    }

    /** What is wrong with a value for an attribute, and the fix. An absent value breaks no rule. */
    public static Optional<String> fault(EAttribute attribute, Object value) {
        if (value instanceof Number number && attribute.getEContainingClass() != Literals.CHART_SETTINGS) {
            Range range = Declaration.of(attribute).range();
            return range.contains(number.doubleValue())
                    ? Optional.empty()
                    : fault(attribute, Numbers.exact(number.doubleValue()), range.describe());
        }
        return attribute == Literals.TRAFFIC_CLASS__COLOUR && value != null && !isColour((String) value)
                ? fault(attribute, "“" + value + "”", "of the form #rrggbb")
                : Optional.empty();
    }

    private static Optional<String> fault(EAttribute attribute, String value, String requirement) {
        return Optional.of(Names.capitalised(Names.of(attribute)) + " is " + value + ". Make it " + requirement + ".");
    }
}

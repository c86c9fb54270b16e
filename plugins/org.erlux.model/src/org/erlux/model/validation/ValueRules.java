package org.erlux.model.validation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.settings.Declaration;
import org.erlux.model.settings.Range;
import org.erlux.model.text.Names;
import org.erlux.model.text.NumberLists;
import org.erlux.model.text.Numbers;

/** What a single value must be, whatever the rest of the model says. The metamodel declares each number's range. */
public final class ValueRules {
    private static final Set<EAttribute> LISTS =
            Set.of(Literals.TRAFFIC_CLASS__WIDTHS, Literals.TRAFFIC_CLASS__RATES, Literals.TRAFFIC_CLASS__WEIGHTS);

    private ValueRules() {}

    /** Whether the text is a colour as the model stores them. */
    public static boolean isColour(String text) {
        return text != null && text.matches("#\\p{XDigit}{6}");
    }

    /** Whether any value of an attribute can have a {@link #fault}. */
    static boolean constrain(EAttribute attribute) {
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        return attribute == Literals.TRAFFIC_CLASS__COLOUR
                || LISTS.contains(attribute)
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
        if (value instanceof String list && LISTS.contains(attribute)) {
            return listFault(attribute, list);
        }
        return attribute == Literals.TRAFFIC_CLASS__COLOUR && value != null && !isColour((String) value)
                ? fault(attribute, "“" + value + "”", "of the form #rrggbb")
                : Optional.empty();
    }

    private static Optional<String> listFault(EAttribute attribute, String list) {
        String name = Names.capitalised(Names.of(attribute));
        List<Double> numbers;
        try {
            numbers = NumberLists.parse(list);
        } catch (NumberFormatException unreadable) {
            return Optional.of(name + ": " + unreadable.getMessage());
        }
        if (attribute == Literals.TRAFFIC_CLASS__WEIGHTS) {
            double sum = numbers.stream().reduce(0.0, Double::sum);
            return numbers.isEmpty() || Collections.min(numbers) >= 0 && sum > 0 && Double.isFinite(sum)
                    ? Optional.empty()
                    : Optional.of("Weights are “" + list + "”. Make each 0 or more, with a finite sum above 0.");
        }
        boolean whole = attribute == Literals.TRAFFIC_CLASS__WIDTHS;
        return numbers.stream()
                .filter(size -> size <= 0 || whole && size != size.intValue())
                .findFirst()
                .map(size -> name + " include " + Numbers.exact(size) + ". Make each "
                        + (whole ? "a whole number of slots, 1 or more." : "above 0."));
    }

    private static Optional<String> fault(EAttribute attribute, String value, String requirement) {
        return Optional.of(Names.capitalised(Names.of(attribute)) + " is " + value + ". Make it " + requirement + ".");
    }
}

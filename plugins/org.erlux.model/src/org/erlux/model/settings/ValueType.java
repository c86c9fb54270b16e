package org.erlux.model.settings;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.text.Names;
import org.erlux.model.text.Quantities;
import org.erlux.model.validation.ValueRules;

/**
 * Reads and writes the values of an attribute as users type them.
 *
 * @param label what messages call the attribute
 */
public record ValueType(EAttribute attribute, String label) {
    public boolean isWhole() {
        return javaType() == Integer.class;
    }

    public boolean isNumber() {
        return isWhole() || javaType() == Double.class;
    }

    /** The words that it takes; empty for a number or free text. */
    public List<String> words() {
        if (attribute.getEType() instanceof EEnum choices) {
            return choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
        }
        return javaType() == Boolean.class ? List.of("false", "true") : List.of();
    }

    /** Empty for a plain number or a count. */
    public String unit() {
        return isWhole() ? "" : Names.unit(attribute);
    }

    public boolean isOptional() {
        return !attribute.getEType().getInstanceClass().isPrimitive()
                && words().isEmpty()
                && attribute != Literals.ELEMENT__NAME;
    }

    /**
     * The value of a text; null for a blank one.
     *
     * @throws IllegalArgumentException saying what to type instead
     */
    public Object parse(String text) {
        if (text.isBlank()) {
            if (isOptional()) {
                return null;
            }
            throw new IllegalArgumentException(label + " cannot be empty.");
        }
        Object value;
        if (isWhole()) {
            value = Quantities.parseWhole(text, Names.unit(attribute));
        } else if (isNumber()) {
            value = Quantities.parse(text, Names.unit(attribute));
        } else if (words().isEmpty()) {
            value = Names.storable(text.strip());
        } else {
            value = EcoreUtil.createFromString(attribute.getEAttributeType(), word(label, text, words()));
        }
        ValueRules.fault(attribute, value).ifPresent(fault -> {
            throw new IllegalArgumentException(fault);
        });
        return value;
    }

    /** The one of some words that a text spells; an {@link IllegalArgumentException} lists them if there is none. */
    public static String word(String label, String text, List<String> words) {
        return words.stream()
                .filter(word -> ModelSettings.isSameName(word, text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        label + " cannot be “" + text.strip() + "”. Choose from: " + String.join(", ", words) + "."));
    }

    /** The text that {@link #parse} reads back. */
    public String format(Object value) {
        if (value instanceof Double number) {
            return Quantities.format(number, unit());
        }
        return value == null ? "" : value.toString();
    }

    private Class<?> javaType() {
        return EcoreUtil.wrapperClassFor(attribute.getEType().getInstanceClass());
    }
}

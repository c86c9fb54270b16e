package org.erlux.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.edit.Values;
import org.erlux.edit.label.Labels;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage;
import org.erlux.model.text.Names;
import org.erlux.model.text.Quantities;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.ValueRules;

/** Makes the entry for a feature of one or several objects, from what the metamodel says about it. */
final class Features {
    private final List<Problem> problems;

    Features(List<Problem> problems) {
        this.problems = problems;
    }

    Property of(List<? extends EObject> objects, EAttribute attribute) {
        return of(objects, attribute, labelOf(attribute));
    }

    Property of(List<? extends EObject> objects, EAttribute attribute, String label) {
        Consumer<Object> writer = value -> objects.forEach(object -> Values.set(object, attribute, value));
        if (attribute.getEType() instanceof EEnum type) {
            List<Enumerator> options =
                    type.getELiterals().stream().map(EEnumLiteral::getInstance).toList();
            String meanings = type.getELiterals().stream()
                    .map(literal ->
                            "\n" + Names.capitalised(Labels.of(literal.getInstance())) + ": " + Names.help(literal))
                    .collect(Collectors.joining());
            return new Property.Choice(
                    label,
                    Names.help(attribute) + meanings,
                    options.stream().map(Labels::of).toList(),
                    indexOfShared(objects, object -> object.eGet(attribute), options),
                    index -> writer.accept(options.get(index)),
                    "");
        }
        if (attribute.getEType().getInstanceClass() == boolean.class) {
            return new Property.Toggle(
                    label,
                    Names.help(attribute),
                    objects.stream().allMatch(object -> (Boolean) object.eGet(attribute)),
                    writer::accept);
        }
        List<String> texts = objects.stream()
                .map(object -> write(attribute, object.eGet(attribute)))
                .distinct()
                .toList();
        return new Property.Typed(
                label,
                Names.help(attribute),
                texts.size() == 1 ? texts.get(0) : null,
                isOptional(attribute) ? "not set" : "",
                text -> {
                    Object value = read(attribute, text);
                    return () -> writer.accept(value);
                },
                problemOf(objects, attribute));
    }

    /** The entry for a reference to one of some elements, or to none if {@code optional}. */
    Property of(
            List<? extends EObject> objects,
            EReference reference,
            List<? extends Element> candidates,
            boolean optional) {
        List<Element> options = new ArrayList<>(candidates);
        if (optional) {
            options.add(null);
        }
        return new Property.Choice(
                labelOf(reference),
                Names.help(reference),
                options.stream()
                        .map(option -> option == null ? "none" : Names.of(option))
                        .toList(),
                indexOfShared(objects, object -> object.eGet(reference), options),
                index -> objects.forEach(object -> Values.set(object, reference, options.get(index))),
                problemOf(objects, reference));
    }

    String problemOf(List<? extends EObject> objects, EStructuralFeature feature) {
        return problems.stream()
                .filter(problem -> problem.feature() == feature && objects.contains(problem.object()))
                .map(Problem::message)
                .findFirst()
                .orElse("");
    }

    /** The index among some options of the value that all the objects have; -1 if they differ. */
    static int indexOfShared(List<? extends EObject> objects, Function<EObject, Object> value, List<?> options) {
        Object first = value.apply(objects.get(0));
        return objects.stream().allMatch(object -> value.apply(object) == first)
                ? new ArrayList<>(options).indexOf(first)
                : -1;
    }

    /** Reads a value for an attribute, or throws {@link IllegalArgumentException} with the mend. */
    static Object read(EAttribute attribute, String text) {
        if (text.isBlank()) {
            if (isOptional(attribute)) {
                return null;
            }
            throw new IllegalArgumentException(labelOf(attribute) + " cannot be empty.");
        }
        Class<?> type = EcoreUtil.wrapperClassFor(attribute.getEType().getInstanceClass());
        Object value = text.strip();
        if (type == Integer.class) {
            value = Quantities.parseWhole(text, Names.unit(attribute));
        } else if (type == Double.class) {
            value = Quantities.parse(text, Names.unit(attribute));
        }
        ValueRules.fault(attribute, value).ifPresent(fault -> {
            throw new IllegalArgumentException(fault);
        });
        return value;
    }

    private static String write(EAttribute attribute, Object value) {
        if (value instanceof Double number) {
            return Quantities.format(number, Names.unit(attribute));
        }
        return value == null ? "" : value.toString();
    }

    private static boolean isOptional(EAttribute attribute) {
        return !attribute.getEType().getInstanceClass().isPrimitive()
                && attribute != ErluxPackage.Literals.ELEMENT__NAME;
    }

    static String labelOf(ENamedElement feature) {
        return Names.capitalised(Names.of(feature));
    }
}

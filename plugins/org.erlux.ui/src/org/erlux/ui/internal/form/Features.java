package org.erlux.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.erlux.edit.Values;
import org.erlux.edit.label.Labels;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.OutputPort;
import org.erlux.model.query.Models;
import org.erlux.model.settings.ModelSetting;
import org.erlux.model.settings.ValueType;
import org.erlux.model.text.Names;
import org.erlux.model.validation.Problem;

/** Makes the entry for a feature of one or several objects, from what the metamodel says about it. */
final class Features {
    private final List<Problem> problems;

    Features(List<Problem> problems) {
        this.problems = problems;
    }

    /** The entry for an attribute that the objects hold themselves. */
    Property of(List<? extends EObject> objects, EAttribute attribute) {
        return of(objects, settingOf(attribute));
    }

    /** The entry for a setting that each of some elements has. */
    Property of(List<? extends EObject> elements, ModelSetting setting) {
        return of(elements, setting, value -> elements.forEach(element -> Values.set(element, setting, value)));
    }

    /** The entry for an attribute of an object that stands in for what a writer changes. */
    Property of(EObject shown, EAttribute attribute, Consumer<Object> writer) {
        return of(List.of(shown), settingOf(attribute), writer);
    }

    private static ModelSetting settingOf(EAttribute attribute) {
        return new ModelSetting(
                attribute.getName(),
                labelOf(attribute),
                attribute.getEContainingClass(),
                Optional.empty(),
                attribute,
                false);
    }

    private Property of(List<? extends EObject> elements, ModelSetting declared, Consumer<Object> writer) {
        ModelSetting setting = declared.wordedFor(elements.get(0));
        if (setting.attribute().getEType() instanceof EEnum type) {
            List<Enumerator> options =
                    type.getELiterals().stream().map(EEnumLiteral::getInstance).toList();
            String meanings = type.getELiterals().stream()
                    .map(literal ->
                            "\n" + Names.capitalised(Labels.of(literal.getInstance())) + ": " + Names.help(literal))
                    .collect(Collectors.joining());
            return new Property.Choice(
                    setting.label(),
                    setting.help() + meanings,
                    options.stream().map(Labels::of).toList(),
                    indexOfShared(elements, setting::get, options),
                    index -> writer.accept(options.get(index)),
                    problemOf(elements, setting));
        }
        if (setting.attribute().getEType().getInstanceClass() == boolean.class) {
            return new Property.Toggle(
                    setting.label(),
                    setting.help(),
                    elements.stream().allMatch(element -> (Boolean) setting.get(element)),
                    writer::accept);
        }
        List<String> texts = elements.stream()
                .map(element -> setting.type().format(setting.get(element)))
                .distinct()
                .toList();
        return new Property.Typed(
                setting.label(),
                setting.help(),
                texts.size() == 1 ? texts.get(0) : null,
                placeholder(elements, setting),
                text -> {
                    Object value = setting.parse(text);
                    return () -> writer.accept(value);
                },
                problemOf(elements, setting));
    }

    /** What holds with nothing typed. An element with no name shows what it is called everywhere else. */
    private static String placeholder(List<? extends EObject> elements, ModelSetting setting) {
        if (setting.attribute() == Literals.CONVERTER_POOL__CONVERTERS
                && elements.stream()
                        .anyMatch(element -> element instanceof OutputPort port
                                && !Models.sharersOf(port).isEmpty())) {
            return "shared only";
        }
        return setting.attribute() == Literals.ELEMENT__NAME && elements.size() == 1
                ? Names.of((Element) elements.get(0))
                : setting.whenEmpty();
    }

    /** Whether a setting means something for some element, or must be seen for a problem to be fixed. */
    boolean shows(List<? extends EObject> elements, ModelSetting setting) {
        return elements.stream().anyMatch(setting::isOfferedFor)
                || !setting.hasTwoNames() && !problemOf(elements, setting).isEmpty();
    }

    private String problemOf(List<? extends EObject> elements, ModelSetting setting) {
        return problemOf(
                elements.stream()
                        .flatMap(element -> setting.holder(element).stream())
                        .toList(),
                setting.attribute());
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

    /** Reads a value for an attribute, or throws {@link IllegalArgumentException} with the fix. */
    static Object read(EAttribute attribute, String text) {
        return new ValueType(attribute, labelOf(attribute)).parse(text);
    }

    static String labelOf(ENamedElement feature) {
        return Names.capitalised(Names.of(feature));
    }
}

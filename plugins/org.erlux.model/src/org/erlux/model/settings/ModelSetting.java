package org.erlux.model.settings;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Names;

/**
 * One value that a user may set on an element: an attribute of the element, or of a part of it such as its buffer.
 *
 * @param name what the command line and a study call it: "delay-lines"
 * @param owner the kind of element that has it
 * @param part the part that holds the attribute; empty if the element does
 * @param alternate whether this is the attribute's name where its own condition fails, as a slot time is a granularity
 */
public record ModelSetting(
        String name, String label, EClass owner, Optional<EReference> part, EAttribute attribute, boolean alternate) {

    public Declaration declaration() {
        return Declaration.of(attribute);
    }

    /** The setting under the label that it has in an element's model: the wavelengths of circuits are slots. */
    public ModelSetting wordedFor(EObject element) {
        return attribute == Literals.WAVELENGTHS__COUNT && Circuits.areSwitchedIn(element) ? withLabel("Slots") : this;
    }

    public ModelSetting withLabel(String other) {
        return new ModelSetting(name, other, owner, part, attribute, alternate);
    }

    /** Reads and writes its values. */
    public ValueType type() {
        return new ValueType(attribute, label);
    }

    public String help() {
        return (isWholePart() ? Names.help(part.orElseThrow()) + " " : "") + Names.help(attribute);
    }

    /** The heading that it stands under; empty for the element's main settings. */
    public String section() {
        return detail("section").orElse("");
    }

    /** What it means to have no value, in a word or two. */
    public String whenEmpty() {
        return isOptional() ? detail("empty").orElse("not set") : "";
    }

    private Optional<String> detail(String key) {
        return declaration()
                .detail(key)
                .or(() -> part.flatMap(held -> Declaration.of(held).detail(key)));
    }

    /** As {@link ValueType#parse}; a blank text also takes away a part that holds nothing else. */
    public Object parse(String text) {
        return text.isBlank() && isOptional() ? null : type().parse(text);
    }

    /** Whether it belongs to a length law, whose kind decides what settings there are. */
    public boolean isOfDistribution() {
        return Literals.DISTRIBUTION.isSuperTypeOf(attribute.getEContainingClass());
    }

    /** Whether it is all that an optional part holds, so that giving it a value adds the part. */
    public boolean isWholePart() {
        return part.filter(held ->
                        held.getEReferenceType().getEAllStructuralFeatures().size() == 1)
                .isPresent();
    }

    /** Whether another setting stands for its attribute where it does not apply. */
    public boolean hasTwoNames() {
        return declaration().detail("otherwise").isPresent();
    }

    /** Whether an element can do without a value. */
    public boolean isOptional() {
        return isWholePart() || type().isOptional();
    }

    /** The object that holds the value for an element; empty if it has no such part. */
    public Optional<EObject> holder(EObject element) {
        return Optional.of(element)
                .filter(owner::isInstance)
                .map(found -> part.isPresent() ? (EObject) found.eGet(part.get()) : found)
                .filter(attribute.getEContainingClass()::isInstance);
    }

    /** Whether an element has the setting, with a value or without. */
    public boolean existsOn(EObject element) {
        return isWholePart() ? owner.isInstance(element) : holder(element).isPresent();
    }

    /** Whether an element has the setting, and it means something there. */
    public boolean appliesTo(EObject element) {
        return existsOn(element)
                && part.map(held -> Declaration.of(held).appliesTo(element)).orElse(true)
                && declaration().appliesTo(element) != alternate;
    }

    /** Whether to ask the user for it. Circuits refuse limited conversion, which so shows only to be taken away. */
    public boolean isOfferedFor(EObject element) {
        boolean limitsConversion =
                attribute == Literals.CONVERTER_POOL__CONVERTERS || attribute == Literals.WAVELENGTHS__TUNING_RANGE;
        return appliesTo(element) && !(limitsConversion && Circuits.areSwitchedIn(element) && get(element) == null);
    }

    /** The value on an element; null if there is none. */
    public Object get(EObject element) {
        return holder(element).map(holder -> holder.eGet(attribute)).orElse(null);
    }

    /** Whether the value on an element makes it differ from one that was saved before the setting existed. */
    public boolean isInUse(EObject element) {
        Object value = get(element);
        return value != null
                && (isWholePart() || !Objects.equals(value, attribute.getDefaultValue()))
                && appliesTo(element);
    }

    /** Sets the value on an element that has the setting; null clears an optional one. */
    public void set(EObject element, Object value) {
        if (isWholePart() && (value == null) != (get(element) == null)) {
            EReference held = part.orElseThrow();
            element.eSet(held, value == null ? null : EcoreUtil.create(held.getEReferenceType()));
        }
        holder(element)
                .filter(holder -> !Objects.equals(holder.eGet(attribute), value))
                .ifPresent(holder -> holder.eSet(attribute, value));
    }
}

package org.erlux.model.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.erlux.model.ErluxPackage;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.text.Names;

/** Every setting that the metamodel declares. Forms, reports, sweeps, snapshots and {@code edit} all go by this. */
public final class ModelSettings {
    private static final List<ModelSetting> ALL = derive();

    private ModelSettings() {}

    /** In the order of the metamodel. Settings of different kinds of element may share a name, as "load" does. */
    public static List<ModelSetting> all() {
        return ALL;
    }

    /** Those that an element of some kind can have. */
    public static List<ModelSetting> of(EClass kind) {
        return ALL.stream().filter(each -> each.owner().isSuperTypeOf(kind)).toList();
    }

    /** Those of a name or its alias, in any letter case and with or without dashes. */
    public static List<ModelSetting> named(String name) {
        return ALL.stream()
                .filter(each -> isSameName(each.name(), name)
                        || isSameName(each.declaration().detail("alias").orElse(each.name()), name))
                .toList();
    }

    /** Whether two spellings name one thing: "delay-lines" and "delayLines". */
    public static boolean isSameName(String one, String other) {
        return one.replaceAll("[-_ ]", "").equalsIgnoreCase(other.replaceAll("[-_ ]", ""));
    }

    private static List<ModelSetting> derive() {
        List<ModelSetting> found = new ArrayList<>();
        for (EClass owner :
                kindsOf(Literals.ELEMENT).filter(Declaration::isInput).toList()) {
            for (EStructuralFeature feature : owner.getEStructuralFeatures()) {
                if (feature instanceof EAttribute attribute) {
                    add(owner, Optional.empty(), attribute, found);
                } else if (feature instanceof EReference part && part.isContainment() && !part.isMany()) {
                    String without = Declaration.of(part).detail("without").orElse("");
                    kindsOf(part.getEReferenceType())
                            .flatMap(kind -> kind.getEAttributes().stream())
                            .filter(attribute -> !attribute.getName().equals(without))
                            .forEach(attribute -> add(owner, Optional.of(part), attribute, found));
                }
            }
        }
        return List.copyOf(found);
    }

    private static Stream<EClass> kindsOf(EClass type) {
        return ErluxPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type::isSuperTypeOf);
    }

    private static void add(EClass owner, Optional<EReference> part, EAttribute attribute, List<ModelSetting> found) {
        Declaration declared = Declaration.of(attribute);
        if (declared.isHidden()) {
            return;
        }
        String name = declared.detail("name")
                .orElse(attribute
                        .getName()
                        .replaceAll("(?<=[a-z])(?=[A-Z])", "-")
                        .toLowerCase(Locale.ROOT));
        String label = declared.detail("label").orElse(Names.of(attribute));
        Optional<String> prefix = part.flatMap(held -> Declaration.of(held).detail("prefix"));
        found.add(new ModelSetting(
                prefix.map(word -> word + "-").orElse("") + name,
                Names.capitalised(prefix.map(word -> word + " ").orElse("") + label),
                owner,
                part,
                attribute,
                false));
        declared.detail("otherwise")
                .ifPresent(other ->
                        found.add(new ModelSetting(other, Names.capitalised(other), owner, part, attribute, true)));
    }
}

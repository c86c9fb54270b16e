package org.erlux.api;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiField;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtField;

/** Finds the changes that would break a program which was written against an earlier API, or compiled against it. */
final class Compatibility {
    /** The code that EMF generates. Others call its interfaces, and do not implement them. */
    private static final String GENERATED = "org.erlux.model";

    private static final Set<JApiCompatibilityChangeType> NEW_ABSTRACT_METHOD = EnumSet.of(
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

    private static final Set<JApiCompatibilityChangeType> NEW_DEFAULT_METHOD = EnumSet.of(
            JApiCompatibilityChangeType.METHOD_NEW_DEFAULT, JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT);

    private final JApiClass type;
    private final Set<String> enumNumbers;
    private final List<String> breaks = new ArrayList<>();

    private Compatibility(JApiClass type, Set<String> enumNumbers) {
        this.type = type;
        this.enumNumbers = enumNumbers;
    }

    /** Compares two jars of {@link Signatures}. Each break names the member and the change. */
    static List<String> breaks(Path released, Path present) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        // The other libraries only: Erlux's own classes would hide the released ones.
        List<String> libraries = Signatures.classPath().stream()
                .filter(jar -> !jar.getFileName().toString().startsWith("org.erlux."))
                .map(Path::toString)
                .toList();
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(Stream.concat(Stream.of(released.toString()), libraries.stream())
                .toList());
        options.setNewClassPath(
                Stream.concat(Stream.of(present.toString()), libraries.stream()).toList());
        List<JApiClass> types = new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(released.toFile(), "1"), new JApiCmpArchive(present.toFile(), "2"));
        Set<String> enumNumbers = Set.copyOf(types.stream()
                .flatMap(type -> type.getOldClass().stream())
                .filter(type -> type.isEnum() && isGenerated(type))
                .map(type -> type.getSimpleName()
                        .replaceAll("(?<=.)(?=\\p{Lu})", "_")
                        .toUpperCase(Locale.ROOT))
                .toList());
        return types.stream()
                .filter(type -> type.getOldClass().isPresent())
                .flatMap(type -> new Compatibility(type, enumNumbers).find().stream())
                .toList();
    }

    private List<String> find() {
        check("", type);
        if (type.getNewClass().isPresent()) {
            check(" superclass", type.getSuperclass());
            type.getInterfaces()
                    .forEach(implemented -> check(" as " + implemented.getFullyQualifiedName(), implemented));
            type.getConstructors().forEach(constructor -> check(" constructor", constructor));
            type.getMethods().forEach(method -> check("." + method.getName() + "()", method));
            type.getFields().forEach(this::checkField);
        }
        return breaks;
    }

    private void check(String member, JApiCompatibility element) {
        for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
            boolean allowed = change.isBinaryCompatible() && change.isSourceCompatible()
                    || NEW_DEFAULT_METHOD.contains(change.getType())
                    || NEW_ABSTRACT_METHOD.contains(change.getType()) && onlyErluxImplements();
            if (!allowed) {
                breaks.add(type.getFullyQualifiedName() + member + ": " + change.getType());
            }
        }
    }

    private boolean onlyErluxImplements() {
        CtClass released = type.getOldClass().orElseThrow();
        return isGenerated(released) || released.getClassFile2().getAttribute("PermittedSubclasses") != null;
    }

    private static boolean isGenerated(CtClass type) {
        return GENERATED.equals(type.getPackageName());
    }

    /** A compiler copies a constant into the program that uses it, and japicmp does not look at values. */
    private void checkField(JApiField field) {
        check("." + field.getName(), field);
        Object released =
                field.getOldFieldOptional().map(CtField::getConstantValue).orElse(null);
        Object present =
                field.getNewFieldOptional().map(CtField::getConstantValue).orElse(null);
        if (released != null
                && present != null
                && isIdentifier(field.getName(), released)
                && !released.equals(present)) {
            breaks.add(type.getFullyQualifiedName() + "." + field.getName() + ": was " + released + ", is " + present);
        }
    }

    /** Limits and counts may grow. So may the numbers of enumerations, which EMF always puts after those of classes. */
    private boolean isIdentifier(String name, Object value) {
        return value instanceof String
                || isGenerated(type.getOldClass().orElseThrow())
                        && !name.matches(".*[^_]_(FEATURE|OPERATION)_COUNT")
                        && !enumNumbers.contains(name);
    }
}

package org.erlux.model.settings;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.erlux.model.ErluxPackage.Literals;

/** What {@code erlux.ecore} says of a feature in its {@code urn:erlux:setting} annotation. */
public final class Declaration {
    private static final String SOURCE = "urn:erlux:setting";
    private static final Map<EStructuralFeature, Declaration> KNOWN = new ConcurrentHashMap<>();

    /** What depends on a feature, and so turns stale when it changes. */
    public enum Affects {
        FIGURES,
        /** Recommendations, but no figure. */
        ADVICE,
        NOTHING
    }

    private final Map<String, String> details;
    private final Range range;
    private final Condition[] conditions;

    private Declaration(EStructuralFeature feature) {
        EAnnotation annotation = feature.getEAnnotation(SOURCE);
        details = annotation == null
                ? Map.of()
                : Map.copyOf(annotation.getDetails().map());
        range = Range.of(details);
        conditions = Arrays.stream(constant("when", "always").replace('-', '_').split(" "))
                .map(Condition::valueOf)
                .toArray(Condition[]::new);
    }

    /** The declaration of a feature; an empty one if it has none. */
    public static Declaration of(EStructuralFeature feature) {
        return KNOWN.computeIfAbsent(feature, Declaration::new);
    }

    /** Whether a class describes the system, and not what is asked or found about it. */
    public static boolean isInput(EClass type) {
        return !Arrays.asList(
                        Literals.RESULT,
                        Literals.RECOMMENDATION,
                        Literals.TRADE_OFF_POINT,
                        Literals.STUDY,
                        Literals.AXIS,
                        Literals.CHART_SETTINGS)
                .contains(type);
    }

    /** An input that does not say is taken to affect figures, which is the safe side. */
    public Affects affects() {
        return Affects.valueOf(constant("affects", "figures"));
    }

    /** The first format version that has the feature. */
    public int since() {
        return detail("since").map(Integer::parseInt).orElse(1);
    }

    /** Whether Erlux keeps the feature itself, so that it is no setting. */
    public boolean isHidden() {
        return details.containsKey("hidden");
    }

    /** Whether a reference must be set. */
    public boolean isRequired() {
        return details.containsKey("required");
    }

    public Range range() {
        return range;
    }

    /** Whether the feature means anything for an object that has it. */
    public boolean appliesTo(EObject object) {
        for (Condition condition : conditions) {
            if (!condition.holdsFor(object)) {
                return false;
            }
        }
        return true;
    }

    Optional<String> detail(String key) {
        return Optional.ofNullable(details.get(key));
    }

    private String constant(String key, String otherwise) {
        return details.getOrDefault(key, otherwise).toUpperCase(Locale.ROOT);
    }
}

package org.erlux.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.Demand;
import org.erlux.model.ErluxFactory;
import org.erlux.model.ErluxPackage;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Result;
import org.erlux.model.Subject;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.settings.Declaration;
import org.erlux.model.settings.ValueType;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes each feature of the metamodel wherever a model has it: what it declares to affect must turn stale. */
class StalenessTest {
    private static Network model() throws IOException {
        return model("every-input.erlux");
    }

    private static Network model(String name) throws IOException {
        try (InputStream in = StalenessTest.class.getResourceAsStream(name)) {
            return ModelFiles.read(in);
        }
    }

    static Stream<String> features() {
        return ErluxPackage.eINSTANCE.getEClassifiers().stream()
                .flatMap(type -> type instanceof EClass kind && Declaration.isInput(kind)
                        ? kind.getEStructuralFeatures().stream()
                        : Stream.empty())
                // Ids never change, and what analyses store is no input.
                .filter(feature -> feature != Literals.ELEMENT__ID && feature.getEContainingClass() != Literals.SUBJECT)
                .map(feature -> feature.getEContainingClass().getName() + "." + feature.getName());
    }

    @ParameterizedTest
    @MethodSource("features")
    void aChangeMakesStaleWhatTheFeatureAffects(String name) throws IOException {
        String[] parts = name.split("\\.");
        EStructuralFeature feature =
                ((EClass) ErluxPackage.eINSTANCE.getEClassifier(parts[0])).getEStructuralFeature(parts[1]);
        assertNotNull(EcoreUtil.getAnnotation(feature, "urn:erlux:setting", "affects"), "Declare what it affects");
        int tried = tryWithDemandsAndWithout(model(), feature);
        if (tried == 0) {
            Network circuits = model("every-circuit-input.erlux");
            if (feature == Literals.TRAFFIC_CLASS__WIDTHS) {
                circuits.getClasses().forEach(each -> each.eUnset(Literals.TRAFFIC_CLASS__RATES));
                circuits.getClasses().forEach(each -> each.eUnset(Literals.TRAFFIC_CLASS__WEIGHTS));
            }
            tried = tryWithDemandsAndWithout(circuits, feature);
        }
        assertTrue(tried > 0, "Give every-input.erlux or every-circuit-input.erlux a use of it that can be changed");
    }

    private static int tryWithDemandsAndWithout(Network network, EStructuralFeature feature) {
        int tried = tryChanges(network, feature);
        if (List.of(Literals.NETWORK, Literals.LINK, Literals.DEMAND).contains(feature.getEContainingClass())) {
            return tried;
        }
        network.getDemands().clear();
        return Math.min(tried, tryChanges(network, feature));
    }

    @Test
    void theCircuitsOfASourceDependOnTheLengthOfItsLink() throws IOException {
        Network network = model("every-circuit-input.erlux");
        network.getDemands().clear();
        assertTrue(tryChanges(network, Literals.LINK__LENGTH) > 0);
    }

    private static int tryChanges(Network network, EStructuralFeature feature) {
        Declaration.Affects affects = Declaration.of(feature).affects();
        List<EObject> objects = objects(network);
        int tried = 0;
        for (int index = 0; index < objects.size(); index++) {
            if (!hasEffect(objects.get(index), feature)) {
                continue;
            }
            for (Consumer<EObject> change : changes(objects.get(index), feature)) {
                Network copy = EcoreUtil.copy(network);
                change.accept(objects(copy).get(index));
                if (Validation.check(copy).stream().noneMatch(Problem::isError)) {
                    tried++;
                    String what = "on " + objects.get(index);
                    assertEquals(
                            affects == Declaration.Affects.FIGURES, differ(network, copy, Inputs::fingerprint), what);
                    assertEquals(
                            affects != Declaration.Affects.NOTHING,
                            differ(network, copy, Inputs::fingerprintWithTargets),
                            what);
                }
            }
        }
        return tried;
    }

    private static boolean hasEffect(EObject object, EStructuralFeature feature) {
        boolean scaledAway = feature == Literals.SIMPLE_DISTRIBUTION__MEAN
                && object.eContainmentFeature() == Literals.ON_OFF_SOURCE__OFF_TIME;
        return feature.getEContainingClass().isInstance(object)
                && !scaledAway
                && (Declaration.of(feature).since() == 1
                        || Declaration.of(feature).appliesTo(object));
    }

    private static List<Consumer<EObject>> changes(EObject object, EStructuralFeature feature) {
        List<Consumer<EObject>> changes = new ArrayList<>();
        if (feature instanceof EAttribute attribute) {
            ValueType type = new ValueType(attribute, "");
            List<String> texts =
                    type.isNumber() ? List.of(type.isWhole() ? "5" : "0.25", "7") : List.of("#123456", "3,5");
            (type.words().isEmpty() ? texts : type.words())
                    .stream()
                            .map(text -> EcoreUtil.createFromString(attribute.getEAttributeType(), text))
                            .filter(value -> !value.equals(object.eGet(attribute)))
                            .forEach(value -> changes.add(copy -> copy.eSet(attribute, value)));
        } else if (((EReference) feature).isContainment()) {
            List<EObject> parts = partsOf(object, feature);
            for (int part : IntStream.range(0, parts.size()).toArray()) {
                changes.add(copy -> EcoreUtil.delete(partsOf(copy, feature).get(part), true));
            }
            if (feature.getEType() == Literals.DISTRIBUTION || feature == Literals.OUTPUT_PORT__WAVELENGTHS) {
                changes.add(copy -> copy.eSet(feature, replacement(feature)));
            }
        } else {
            List<EObject> all = objects(EcoreUtil.getRootContainer(object));
            for (int target : IntStream.range(0, all.size()).toArray()) {
                if (isAnotherTarget(object, feature, all.get(target))) {
                    changes.add(copy -> {
                        EObject other =
                                objects(EcoreUtil.getRootContainer(copy)).get(target);
                        copy.eSet(feature, feature.isMany() ? List.of(other) : other);
                    });
                }
            }
        }
        return changes;
    }

    private static EObject replacement(EStructuralFeature feature) {
        if (feature == Literals.OUTPUT_PORT__WAVELENGTHS) {
            EObject wavelengths = ErluxFactory.eINSTANCE.createWavelengths();
            wavelengths.eSet(Literals.WAVELENGTHS__COUNT, 77);
            return wavelengths;
        }
        EObject law = ErluxFactory.eINSTANCE.createFixed();
        law.eSet(Literals.SIMPLE_DISTRIBUTION__MEAN, 1.0);
        return law;
    }

    private static boolean isAnotherTarget(EObject object, EStructuralFeature feature, EObject target) {
        boolean sameSwitch = feature == Literals.LINK__TO
                && target.eContainer() == ((Link) object).getTo().eContainer();
        return feature.getEType().isInstance(target)
                && !partsOf(object, feature).contains(target)
                && !sameSwitch;
    }

    private static List<EObject> partsOf(EObject object, EStructuralFeature feature) {
        Object held = object.eGet(feature);
        return (held instanceof List<?> many ? many.stream() : Stream.ofNullable(held))
                .map(EObject.class::cast)
                .toList();
    }

    private static List<EObject> objects(EObject root) {
        List<EObject> all = new ArrayList<>(List.of(root));
        root.eAllContents().forEachRemaining(all::add);
        return all;
    }

    private static boolean differ(Network one, Network other, BiFunction<Inputs, Subject, Optional<String>> print) {
        return !prints(one, print).equals(prints(other, print));
    }

    /** Of the subjects that can have results. */
    private static Map<String, String> prints(Network network, BiFunction<Inputs, Subject, Optional<String>> print) {
        Findings findings = new Findings(network);
        Map<String, String> byId = new HashMap<>();
        findings.subjects().stream()
                .filter(subject -> subject != network || !network.getDemands().isEmpty())
                .forEach(subject -> byId.put(
                        subject.getId(), print.apply(findings.inputs(), subject).orElseThrow()));
        return byId;
    }

    @Test
    void resultsAreFreshOnlyForTheDemandsThatTheyWereFoundWith() throws IOException {
        Network network = model();
        Result result = ErluxFactory.eINSTANCE.createResult();
        network.getResults().add(result);
        stamp(network, result);
        assertTrue(new Findings(network).isUpToDate(network));

        Demand removed = network.getDemands().remove(0);
        assertTrue(new Findings(network).of(network).get(0).stale());
        network.getDemands().add(0, removed);
        assertFalse(new Findings(network).of(network).get(0).stale());

        network.getDemands().remove(0);
        stamp(network, result);
        assertTrue(new Findings(network).isUpToDate(network));
        network.getDemands().add(0, removed);
        assertFalse(new Findings(network).isUpToDate(network));
    }

    private static void stamp(Network network, Result result) {
        Inputs inputs = new Inputs(network);
        result.setFingerprint(inputs.fingerprint(network).orElseThrow() + inputs.revision(network, result));
    }

    @Test
    void likePortsOrDemandsThatChangePlacesTurnStale() throws IOException {
        Network network = model();
        Network swapped = EcoreUtil.copy(network);
        Demand first = swapped.getDemands().get(0);
        first.setId("d2");
        swapped.getDemands().get(1).setId("d1");
        Map<String, String> before = prints(network, Inputs::fingerprint);
        Map<String, String> after = prints(swapped, Inputs::fingerprint);
        assertEquals(before.get(network.getId()), after.get(network.getId()));
        assertNotEquals(before.get("d1"), after.get("d1"));
        assertNotEquals(before.get("ab"), before.get("ab2"));
    }
}

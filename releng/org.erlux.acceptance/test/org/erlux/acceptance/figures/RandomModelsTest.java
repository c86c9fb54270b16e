package org.erlux.acceptance.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.ErluxPackage;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.settings.Declaration;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.Validation;
import org.junit.jupiter.api.Test;

/**
 * Every figure that is marked exact in a random model agrees with the simulation. For a long run set
 * {@code -Derlux.models=N}, and {@code -Derlux.first=SEED} to start elsewhere. A model that fails is saved.
 */
class RandomModelsTest {
    private static final long FIRST = Long.getLong("erlux.first", 0);
    private static final int MODELS = Integer.getInteger("erlux.models", 100);

    /** A negative seed draws circuits, which are a quarter as many. */
    private static long[] seeds() {
        return LongStream.concat(
                        LongStream.range(FIRST, FIRST + MODELS),
                        LongStream.range(FIRST, FIRST + MODELS / 4).map(seed -> -1 - seed))
                .toArray();
    }

    private static Network draw(long seed) {
        return seed < 0 ? RandomCircuits.draw(seed) : RandomModels.draw(seed);
    }

    @Test
    void everyExactFigureAgreesWithTheSimulation() throws IOException {
        CrossCheck check = new CrossCheck();
        for (long seed : seeds()) {
            Network network = draw(seed);
            assertEquals(
                    List.of(),
                    Validation.check(network).stream()
                            .filter(Problem::isError)
                            .map(Problem::describe)
                            .toList(),
                    "model " + seed);
            int known = check.refuted().size();
            check.check(network, CrossCheck.claimsOf(network), seed);
            if (check.refuted().size() > known) {
                ModelFiles.save(network, Path.of(System.getProperty("java.io.tmpdir"), "refuted-" + seed + ".erlux"));
            }
        }
        System.out.println(seeds().length + " models: " + check);
        assertEquals("", String.join("\n", check.refuted()));
        // A bias too small to refute any one figure shows here. The figures of a model err together, hence the margin.
        assertTrue(check.coverage() > 0.95 - 0.8 / Math.sqrt(MODELS), check.toString());
        for (InstalledSolver solver : CrossCheck.FORMULAS.all()) {
            assertTrue(
                    check.methods().stream().anyMatch(method -> method.startsWith(solver.id() + ":")),
                    "No model has an exact figure of the solver " + solver.id());
        }
    }

    @Test
    void theModelsHaveEveryKindFeatureAndChoiceThatFiguresDependOn() {
        Set<Object> missing = new LinkedHashSet<>();
        collect(ErluxPackage.Literals.NETWORK, missing);
        for (long seed : seeds()) {
            EcoreUtil.<EObject>getAllContents(List.of(draw(seed))).forEachRemaining(object -> {
                missing.remove(object.eClass());
                for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
                    if (object.eIsSet(feature)) {
                        missing.remove(feature);
                    }
                    if (feature.getEType() instanceof EEnum) {
                        missing.remove(object.eGet(feature));
                    }
                }
            });
        }
        assertEquals(
                List.of(),
                missing.stream()
                        .map(each -> each instanceof ENamedElement named ? named.getName() : each)
                        .toList(),
                "Draw these in RandomModels, RandomPorts or RandomCircuits");
    }

    /** Adds the kinds of a type, and all in them that figures depend on. */
    private static void collect(EClass type, Set<Object> found) {
        for (EClassifier each : ErluxPackage.eINSTANCE.getEClassifiers()) {
            if (each instanceof EClass kind
                    && type.isSuperTypeOf(kind)
                    && !kind.isAbstract()
                    && Declaration.isInput(kind)
                    && found.add(kind)) {
                kind.getEAllStructuralFeatures().forEach(feature -> collect(feature, found));
            }
        }
    }

    private static void collect(EStructuralFeature feature, Set<Object> found) {
        if (Declaration.of(feature).affects() != Declaration.Affects.FIGURES
                || feature.getEType() instanceof EClass type && !Declaration.isInput(type)) {
            return;
        }
        found.add(feature);
        if (feature.getEType() instanceof EEnum choices) {
            choices.getELiterals().forEach(choice -> found.add(choice.getInstance()));
        } else if (feature.getEType() instanceof EClass type) {
            collect(type, found);
        }
    }

    @Test
    void anErrorOfATenthIsCaught() {
        CrossCheck check = new CrossCheck();
        int wrong = 0;
        for (long seed = 0; wrong < 3; seed++) {
            Network network = RandomModels.draw(seed);
            List<CrossCheck.Claim> falsified = CrossCheck.claimsOf(network).stream()
                    .filter(claim -> claim.figure().metric().equals(Metrics.LOSS)
                            && claim.figure().rank() == Figure.TOTAL
                            && claim.figure().value().orElseThrow() > 0.1)
                    .limit(1)
                    .map(claim -> new CrossCheck.Claim(
                            claim.subject(),
                            claim.method(),
                            Figure.exact(
                                    Figure.TOTAL,
                                    Metrics.LOSS,
                                    0.9 * claim.figure().value().orElseThrow())))
                    .toList();
            check.check(network, falsified, seed);
            wrong += falsified.size();
        }
        assertEquals(wrong, check.refuted().size());
    }
}

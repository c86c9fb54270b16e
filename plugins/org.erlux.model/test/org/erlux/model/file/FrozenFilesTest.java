package org.erlux.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.ErluxPackage;
import org.erlux.model.Fit;
import org.erlux.model.Network;
import org.erlux.model.Routing;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file in a released format must open whole for ever. If this fails, write a migration; do not touch the file. */
class FrozenFilesTest {
    private static final String FORMAT_1 = "format-1-every-part.erlux";
    private static final String FORMAT_2 = "format-2-later-parts.erlux";
    private static final String CIRCUITS = "format-2-circuits.erlux";

    private static byte[] frozen(String name) throws IOException {
        try (InputStream in = FrozenFilesTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {FORMAT_1, FORMAT_2, CIRCUITS})
    void itOpensValidAndLosesNothing(String name) throws IOException {
        Network network = ModelFiles.read(new ByteArrayInputStream(frozen(name)));
        assertEquals(
                List.of(),
                Validation.check(network).stream().filter(Problem::isError).toList());
        assertEquals(
                new String(frozen(name), StandardCharsets.UTF_8),
                new String(ModelFiles.toBytes(network), StandardCharsets.UTF_8));
    }

    @Test
    void everyFitKeepsItsSpelling() throws IOException {
        String circuits = new String(frozen(CIRCUITS), StandardCharsets.UTF_8);
        List<Fit> read = new ArrayList<>();
        for (String fit : List.of("first", "last", "best", "exact", "random", "most-used")) {
            byte[] file = circuits.replace("most-used", fit).getBytes(StandardCharsets.UTF_8);
            read.add(ModelFiles.read(new ByteArrayInputStream(file)).getFit());
        }
        assertEquals(Fit.VALUES, read);
    }

    @Test
    void theFrozenFilesUseEveryClassFeatureAndLiteral() throws IOException {
        Set<Object> unused = new HashSet<>();
        ErluxPackage.eINSTANCE.eAllContents().forEachRemaining(concept -> {
            if (concept instanceof EStructuralFeature || concept instanceof EClass kind && !kind.isAbstract()) {
                unused.add(concept);
            } else if (concept instanceof EEnumLiteral literal
                    && literal.getInstance() != Routing.HOPS
                    && literal.getEEnum() != ErluxPackage.Literals.FIT) {
                // A file has one routing and one fit. The default routing is in every other test.
                unused.add(literal.getInstance());
            }
        });
        EcoreUtil.<EObject>getAllContents(List.of(
                        ModelFiles.read(new ByteArrayInputStream(frozen(FORMAT_1))),
                        ModelFiles.read(new ByteArrayInputStream(frozen(FORMAT_2))),
                        ModelFiles.read(new ByteArrayInputStream(frozen(CIRCUITS)))))
                .forEachRemaining(object -> {
                    unused.remove(object.eClass());
                    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
                        unused.remove(object.eGet(feature));
                        if (object.eIsSet(feature)) {
                            unused.remove(feature);
                        }
                    }
                });
        assertEquals(Set.of(), unused);
    }
}

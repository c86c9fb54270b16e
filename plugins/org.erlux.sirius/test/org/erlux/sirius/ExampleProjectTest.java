package org.erlux.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Attr;

class ExampleProjectTest {
    private static final String MODEL = "metro-ring.erlux";
    private static final String VIEWPOINT = "platform:/plugin/org.erlux.sirius/description/erlux.odesign";

    @Test
    void theDiagramsReferOnlyToWhatTheModelAndTheViewpointStillHave() {
        Resource model = new ResourceImpl();
        model.getContents().add(Examples.load("sirius-project/metro-ring"));
        Map<String, Set<String>> fragments = Xml.read(
                        Examples.ROOT.resolve("examples/sirius-project/representations.aird"))
                .attributes()
                .filter(attribute -> attribute.getName().equals("href"))
                .map(Attr::getValue)
                .map(reference -> reference.split("#"))
                .collect(Collectors.groupingBy(
                        parts -> parts[0], Collectors.mapping(parts -> parts[1], Collectors.toSet())));
        assertEquals(Set.of(MODEL, VIEWPOINT), fragments.keySet());
        fragments.get(MODEL).forEach(fragment -> assertNotNull(model.getEObject(fragment), fragment));
        fragments.get(VIEWPOINT).forEach(Xml.DESCRIPTION::resolve);
    }
}

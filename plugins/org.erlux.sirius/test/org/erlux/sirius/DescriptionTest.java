package org.erlux.sirius;

import static org.erlux.sirius.Xml.DESCRIPTION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.erlux.diagram.LossScale;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.edit.Tool;
import org.erlux.model.ErluxFactory;
import org.erlux.model.ErluxPackage;
import org.erlux.model.Network;
import org.erlux.model.Switching;
import org.erlux.model.settings.ModelSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** Holds the viewpoint together, and to the built-in editor's tools, icons and colours. */
class DescriptionTest {
    static Stream<Tool> tools() {
        return Stream.concat(Stream.of(CreationTool.values()), Stream.of(ConnectionTool.values()));
    }

    private static Stream<String> valuesStarting(String start) {
        return DESCRIPTION.attributes().map(Attr::getValue).filter(value -> value.startsWith(start));
    }

    /** The quoted words in the expressions of an element and of all in it. */
    private static List<String> wordsIn(Element element) {
        return Stream.concat(
                        Stream.of("precondition", "headerLabelExpression", "labelExpression", "canEdit")
                                .map(element::getAttributeNode)
                                .filter(Objects::nonNull),
                        new Xml(element).attributes())
                .map(Attr::getValue)
                .filter(value -> value.startsWith("aql:"))
                .flatMap(value -> Pattern.compile("'([\\w-]+)'").matcher(value).results())
                .map(word -> word.group(1))
                .distinct()
                .toList();
    }

    private static void assertColour(Colour expected, Element entry) {
        assertEquals(
                List.of(expected.red(), expected.green(), expected.blue()),
                Stream.of("red", "green", "blue")
                        .map(part -> Integer.valueOf(entry.getAttribute(part)))
                        .toList(),
                entry.getAttribute("name"));
    }

    @Test
    void everyReferenceAndIconIsThere() {
        List<String> references = valuesStarting("//@")
                .flatMap(value -> Stream.of(value.split(" ")))
                .toList();
        List<String> icons = valuesStarting("/org.erlux.").toList();
        assertFalse(references.isEmpty() || icons.isEmpty());
        references.forEach(DESCRIPTION::resolve);
        icons.forEach(icon -> assertTrue(Files.exists(Examples.ROOT.resolve("plugins" + icon)), icon));
    }

    @ParameterizedTest
    @MethodSource("tools")
    void eachToolOfTheBuiltInEditorIsInThePalette(Tool tool) {
        Element entry = DESCRIPTION.named("ownedTools", tool.toString());
        assertEquals(tool.label(), entry.getAttribute("label"));
        // In Sirius a connection takes two clicks, not a drag.
        assertEquals(tool instanceof CreationTool, tool.hint().equals(entry.getAttribute("documentation")));
        assertEquals("/org.erlux.edit/icons/" + tool.icon() + ".svg", entry.getAttribute("iconPath"));
        assertEquals(List.of(tool.toString()), wordsIn(entry));
    }

    @ParameterizedTest
    @EnumSource
    void underCircuitsThePaletteIsThatOfTheBuiltInEditor(CreationTool tool) {
        Network circuits = ErluxFactory.eINSTANCE.createNetwork();
        circuits.setSwitching(Switching.CIRCUIT);
        assertEquals(
                tool.appliesTo(circuits) ? List.of(tool.labelIn(circuits)) : List.of(),
                DESCRIPTION
                        .all("ownedTools")
                        .filter(entry -> entry.getAttribute("precondition").contains("'" + tool + "'"))
                        .filter(entry -> new Xml(entry)
                                .all("filters")
                                .noneMatch(hiding -> hiding.getAttribute("precondition")
                                        .equals("aql:self.target.switchesCircuits()")))
                        .map(entry -> entry.getAttribute("label"))
                        .toList());
    }

    @Test
    void theTableOfPortsHasAColumnThatEditsEachSetting() {
        List<Element> columns = new Xml(DESCRIPTION.named("ownedRepresentations", "ports"))
                .all("directEdit")
                .map(tool -> (Element) tool.getParentNode())
                .toList();
        assertEquals(
                ModelSettings.of(ErluxPackage.Literals.OUTPUT_PORT).stream()
                        .map(setting -> List.of(setting.name()))
                        .toList(),
                columns.stream().map(DescriptionTest::wordsIn).toList());
    }

    @Test
    void eachPartOfAPortHasARowThatIsEditedInPlace() {
        assertEquals(
                ErluxPackage.Literals.OUTPUT_PORT.getEReferences().stream()
                        .filter(EReference::isContainment)
                        .map(part -> "feature:" + part.getName())
                        .collect(Collectors.toSet()),
                new Xml(DESCRIPTION.named("subContainerMappings", "outputPort"))
                        .all("subNodeMappings")
                        .filter(row -> row.getAttribute("labelDirectEdit").endsWith("'editValue']"))
                        .map(row -> row.getAttribute("semanticCandidatesExpression"))
                        .collect(Collectors.toSet()));
    }

    @Test
    void anEdgeIsReconnectedByAReferenceThatItHas() {
        DESCRIPTION.all("edgeMappings").forEach(edge -> {
            EClass type = (EClass) ErluxPackage.eINSTANCE.getEClassifier(
                    edge.getAttribute("domainClass").replace("model::", ""));
            for (String tool : edge.getAttribute("reconnections").split(" ")) {
                List<String> ends = wordsIn(DESCRIPTION.resolve(tool));
                assertEquals(1, ends.size(), tool);
                assertNotNull(type.getEStructuralFeature(ends.get(0)), tool);
            }
        });
    }

    @Test
    void nothingIsLeftToTheDeletionOfSiriusWhichKnowsNoneOfOurRules() {
        assertEquals(
                List.of(),
                DESCRIPTION
                        .all("*")
                        .filter(element -> element.getTagName().matches("(?i)(sub)?(node|container|edge)Mappings"))
                        .filter(mapping -> !mapping.hasAttribute("deletionDescription"))
                        .map(mapping -> mapping.getAttribute("name"))
                        .toList());
    }

    @Test
    void theColoursAreThoseOfTheLightTheme() {
        Theme theme = Theme.LIGHT;
        Map.of(
                        "card", theme.card(),
                        "panel", theme.panel(),
                        "outline", theme.outline(),
                        "text", theme.text(),
                        "muted", theme.muted(),
                        "good", theme.good(),
                        "bad", theme.bad(),
                        "doubtful", theme.doubtful())
                .forEach((name, colour) -> assertColour(colour, DESCRIPTION.named("entries", name)));
    }

    @ParameterizedTest
    @EnumSource
    void aLinkHasTheColourOfItsBand(LossScale band) {
        Element rule = DESCRIPTION
                .all("vsmElementCustomizations")
                .filter(candidate ->
                        candidate.getAttribute("predicateExpression").endsWith("= '" + band + "'"))
                .flatMap(candidate -> new Xml(candidate).all("featureCustomizations"))
                .findFirst()
                .orElseThrow();
        assertColour(band.pen().colour(), DESCRIPTION.resolve(rule.getAttribute("value")));
    }
}

package org.erlux.sirius;

import static org.erlux.sirius.Xml.DESCRIPTION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.erlux.model.ErluxPackage;
import org.erlux.model.ErluxPackage.Literals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Checks each type, feature and service that the viewpoint names, following types along a chain of calls. */
class ExpressionsTest {
    private static final Pattern TYPE = Pattern.compile("model::(\\w+)");
    private static final Pattern CHAIN = Pattern.compile("(\\w+)((?:(?:\\.|->)\\w+(?:\\([^()]*\\))?)+)");
    private static final Pattern STEP = Pattern.compile("(?:\\.|->)(\\w+)(?:\\(([^()]*)\\))?");
    private static final Set<String> OF_AQL =
            Set.of("eContainer", "eContainerOrSelf", "oclAsType", "filter", "exists", "notEmpty");
    private static final Set<String> OF_SIRIUS =
            Set.of("edgeView.target", "diagram.activatedLayers", "layer.name", "self.target");

    private final List<Method> services = new ArrayList<>();
    private final Set<String> called = new TreeSet<>();

    ExpressionsTest() throws ReflectiveOperationException {
        for (Element extension : DESCRIPTION.all("ownedJavaExtensions").toList()) {
            Object instance = Class.forName(extension.getAttribute("qualifiedClassName"))
                    .getConstructor()
                    .newInstance();
            Stream.of(instance.getClass().getDeclaredMethods())
                    .filter(method -> method.getModifiers() == Modifier.PUBLIC)
                    .forEach(services::add);
        }
    }

    @Test
    void everyNameExistsAndEveryServiceIsUsed() {
        DESCRIPTION.attributes().forEach(attribute -> check(attribute.getValue(), selfOf(attribute)));
        assertEquals(new TreeSet<>(services.stream().map(Method::getName).toList()), called);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model::Router",
                "feature:links",
                "service:shine",
                "aql:self.outputPorts.buffer.count",
                "aql:self.title('more')",
                "aql:self.sources.badge()",
                "aql:element.colur"
            })
    void aWrongNameIsCaught(String expression) {
        assertThrows(AssertionError.class, () -> check(expression, Literals.SWITCH));
    }

    /** The type of {@code self}; null in a tool or a customisation, which serve several, and in a cell. */
    private static EClass selfOf(Attr attribute) {
        Node node = attribute.getOwnerElement();
        boolean candidates = attribute.getName().equals("semanticCandidatesExpression");
        if (attribute.getName().equals("canEdit")) {
            return null;
        }
        for (node = candidates ? node.getParentNode() : node;
                node instanceof Element owner;
                node = node.getParentNode()) {
            String type = owner.getAttribute("domainClass");
            if (Set.of("ownedTools", "customization").contains(owner.getTagName())) {
                return null;
            } else if (!type.isEmpty()) {
                return typeIn(type);
            }
        }
        return null;
    }

    private static EClass typeIn(String text) {
        EClass found = null;
        for (MatchResult name : TYPE.matcher(text).results().toList()) {
            found = (EClass) ErluxPackage.eINSTANCE.getEClassifier(name.group(1));
            assertNotNull(found, name.group());
        }
        return found;
    }

    private void check(String value, EClass self) {
        typeIn(value);
        String expression = value.replaceFirst("^aql:'(aql:.*)'$", "$1")
                .replaceFirst("^feature:", "aql:self.")
                .replaceFirst("^service:(.*)", "aql:self.$1()");
        if (expression.startsWith("aql:")) {
            checkChains(expression.replaceAll("'[^']*'", "text"), self);
        }
    }

    private void checkChains(String expression, EClass self) {
        // Arguments that hold calls of their own are checked first, and then stand aside.
        String flat = Pattern.compile("\\(([^()]*\\([^()]+\\))\\)")
                .matcher(expression)
                .replaceAll(nested -> {
                    checkChains(nested.group(1), self);
                    return "(argument)";
                });
        for (MatchResult chain : CHAIN.matcher(flat).results().toList()) {
            EClass type = chain.group(1).equals("self") ? self : null;
            for (MatchResult step : STEP.matcher(chain.group(2)).results().toList()) {
                if (step.group(2) != null) {
                    checkChains(step.group(2), self);
                    type = call(type, step.group(1), step.group(2));
                } else if (!OF_SIRIUS.contains(chain.group(1) + step.group())) {
                    type = read(type, step.group(1));
                }
            }
        }
    }

    private static EClass read(EClass type, String name) {
        EStructuralFeature feature = (type == null ? ErluxPackage.eINSTANCE.getEClassifiers() : List.of(type))
                .stream()
                        .filter(EClass.class::isInstance)
                        .flatMap(owner -> ((EClass) owner).getEAllStructuralFeatures().stream())
                        .filter(candidate -> candidate.getName().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No feature " + name + " in " + type));
        return feature.getEType() instanceof EClass next ? next : null;
    }

    private EClass call(EClass type, String name, String arguments) {
        if (OF_AQL.contains(name)) {
            return typeIn(arguments);
        }
        int count = arguments.isEmpty() ? 1 : 1 + arguments.split(",").length;
        assertTrue(
                services.stream()
                        .anyMatch(service -> service.getName().equals(name)
                                && service.getParameterCount() == count
                                && (type == null
                                        || service.getParameterTypes()[0].isAssignableFrom(type.getInstanceClass()))),
                "No service " + name + "(" + arguments + ") for " + type);
        called.add(name);
        return null;
    }
}

package org.erlux.model.file;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage;
import org.erlux.model.internal.Omission;
import org.erlux.model.query.Ids;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** Reads a model, stopping at the first thing that a later save would lose, and never opening another file. */
final class StrictHandler extends SAXXMIHandler {
    /** Attributes that say how to read the file, and hold nothing of the user's. */
    private static final Pattern MARKUP =
            Pattern.compile("xmlns(:.*)?|xmi:(version|type)|xsi:(type|nil|schemaLocation)");

    /**
     * An element whose end tag is still to come.
     *
     * @param object what it stands for, or null if it holds one value as text
     * @param stated the features that it has given so far
     */
    private record Open(String name, EObject object, Set<String> stated) {}

    private final Map<String, Element> byId;
    private final Deque<Open> open = new ArrayDeque<>();
    private boolean writtenByErlux;

    StrictHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options, Map<String, Element> byId) {
        super(resource, helper, options);
        this.byId = byId;
    }

    @Override
    public void startElement(String namespace, String localName, String name, Attributes attributes)
            throws SAXException {
        boolean isValue = false;
        if (open.isEmpty()) {
            writtenByErlux = attributes.getValue("xmi:version") != null;
        } else {
            isValue = featureOf(open.peek(), name, attributes) instanceof EAttribute;
        }
        Set<String> stated = new HashSet<>();
        for (int index = 0; index < attributes.getLength(); index++) {
            String attribute = attributes.getQName(index);
            if (attribute.indexOf(':') < 0 && !attribute.equals("xmlns")
                    || !MARKUP.matcher(attribute).matches()) {
                if (isValue || attribute.startsWith("xmi:") || attribute.startsWith("xsi:")) {
                    throw wouldBeLost("the attribute " + attribute + " of <" + name + ">");
                }
                if (!stated.add(withoutPrefix(attribute))) {
                    throw givenTwice(attribute);
                }
            }
        }
        super.startElement(namespace, localName, name, attributes);
        open.push(new Open(name, isValue ? null : objects.peekEObject(), stated));
    }

    /** The feature that an element gives, or null if EMF will refuse it as unknown. */
    private EStructuralFeature featureOf(Open parent, String name, Attributes attributes) {
        if (parent.object() == null || name.startsWith("xmi:")) {
            throw wouldBeLost("<" + name + "> in <" + parent.name() + ">");
        }
        EStructuralFeature feature = parent.object().eClass().getEStructuralFeature(withoutPrefix(name));
        if (feature != null && !parent.stated().add(feature.getName()) && !feature.isMany()) {
            throw feature instanceof EAttribute
                    ? givenTwice(name)
                    : refusal("there is a second <" + name + ">, where only one is allowed");
        }
        if (feature instanceof EReference reference && attributes.getValue("href") == null) {
            if (!reference.isContainment()) {
                throw refusal("<" + name + "> cannot be an element here. Write " + name + "=\"ID\" in <" + parent.name()
                        + ">");
            }
            EClass kind = reference.getEReferenceType();
            if (kind.isAbstract()
                    && attributes.getValue("xsi:type") == null
                    && attributes.getValue("xmi:type") == null) {
                throw refusal("<" + name + "> has no xsi:type. Give it one of " + kindsOf(kind));
            }
        }
        return feature;
    }

    private static String kindsOf(EClass general) {
        return ErluxPackage.eINSTANCE.getEClassifiers().stream()
                .filter(type -> type instanceof EClass kind && !kind.isAbstract() && general.isSuperTypeOf(kind))
                .map(kind -> "erlux:" + kind.getName())
                .collect(Collectors.joining(", "));
    }

    private static String withoutPrefix(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        // EMF collects text only where it expects a value.
        if (text == null) {
            String stray = new String(characters, start, length).strip();
            if (!stray.isEmpty()) {
                throw wouldBeLost("the text “" + stray.lines().findFirst().orElseThrow() + "” in <"
                        + open.peek().name() + ">");
            }
        }
        super.characters(characters, start, length);
    }

    @Override
    public void processingInstruction(String target, String data) {
        throw wouldBeLost("<?" + target + " …?>");
    }

    @Override
    public void endElement(String namespace, String localName, String name) {
        Open ended = open.pop();
        if (ended.object() != null) {
            boolean lacksId = ended.object() instanceof Element element && element.getId() == null;
            Omission.mark(ended.object(), ended.stated(), !writtenByErlux || lacksId);
        }
        super.endElement(namespace, localName, name);
    }

    /** EMF would fetch the metamodel of an unknown namespace from wherever the file says. */
    @Override
    protected EPackage getPackageForURI(String namespace) {
        if (namespace == null) {
            return null;
        }
        if (!ErluxPackage.eNS_URI.equals(namespace)) {
            throw refusal("“" + namespace + "” is not Erlux's namespace");
        }
        return ErluxPackage.eINSTANCE;
    }

    @Override
    protected void handleProxy(InternalEObject proxy, String location) {
        throw refusal("it refers to another file, “" + location + "”, and a model must be complete in itself");
    }

    @Override
    protected void setValueFromId(EObject owner, EReference reference, String ids) {
        if (ids.contains("#") || ids.contains(":")) {
            handleProxy(null, ids);
        }
        if (reference.isContainment() || !reference.isMany() && ids.strip().contains(" ")) {
            throw refusal(reference.getName() + " cannot be “" + ids + "”");
        }
        if (reference.isMany()) {
            Set<String> seen = new HashSet<>();
            for (String id : ids.strip().split(" +")) {
                if (!seen.add(id)) {
                    throw refusal(reference.getName() + " has “" + id + "” twice. Remove one");
                }
            }
        }
        super.setValueFromId(owner, reference, ids);
    }

    @Override
    protected void setFeatureValue(EObject owner, EStructuralFeature feature, Object value, int position) {
        super.setFeatureValue(owner, feature, value, position);
        if (feature == ErluxPackage.Literals.ELEMENT__ID) {
            String reason = register((Element) owner, byId);
            if (reason != null) {
                throw refusal(reason);
            }
        }
    }

    /** Files an element under its id. Gives the reason why that cannot be done, or null. */
    static String register(Element element, Map<String, Element> byId) {
        if (!Ids.isWellFormed(element.getId())) {
            return "the id “" + element.getId() + "” may hold only letters, digits and _ . -";
        }
        return byId.putIfAbsent(element.getId(), element) == null
                ? null
                : "the id “" + element.getId() + "” is used twice";
    }

    @Override
    public void error(XMIException problem) {
        throw new WrappedException(problem);
    }

    private WrappedException wouldBeLost(String what) {
        return refusal(what + " is no part of a model, and a save would lose it. Remove it");
    }

    private WrappedException givenTwice(String feature) {
        return refusal(feature + " is given twice. Remove one");
    }

    private WrappedException refusal(String reason) {
        return new WrappedException(new XMIException(reason, getLocation(), getLineNumber(), getColumnNumber()) {
            private static final long serialVersionUID = 1L;

            @Override
            public String getMessage() {
                return reason;
            }
        });
    }
}

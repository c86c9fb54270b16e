package org.erlux.model.file;

import java.util.Map;
import org.eclipse.emf.common.util.WrappedException;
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
import org.erlux.model.query.Ids;

/** Reads a model, stopping at the first thing that a later save would lose, and never opening another file. */
final class StrictHandler extends SAXXMIHandler {
    private final Map<String, Element> byId;

    StrictHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options, Map<String, Element> byId) {
        super(resource, helper, options);
        this.byId = byId;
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
        super.setValueFromId(owner, reference, ids);
    }

    @Override
    protected void setFeatureValue(EObject owner, EStructuralFeature feature, Object value, int position) {
        if (feature instanceof EReference part && part.isContainment() && !part.isMany() && owner.eIsSet(part)) {
            throw refusal("there is a second <" + part.getName() + ">, where only one is allowed");
        }
        super.setFeatureValue(owner, feature, value, position);
        if (feature == ErluxPackage.Literals.ELEMENT__ID) {
            register((Element) owner);
        }
    }

    private void register(Element element) {
        if (!Ids.isWellFormed(element.getId())) {
            throw refusal("the id “" + element.getId() + "” may hold only letters, digits and _ . -");
        }
        if (byId.putIfAbsent(element.getId(), element) != null) {
            throw refusal("the id “" + element.getId() + "” is used twice");
        }
    }

    @Override
    public void error(XMIException problem) {
        throw new WrappedException(problem);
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

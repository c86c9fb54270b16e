package org.erlux.model.file;

import java.io.CharConversionException;
import java.io.UnsupportedEncodingException;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.PackageNotFoundException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.xml.sax.SAXParseException;

/** Turns what the XML parser and EMF throw into a line number and a reason. */
final class LoadFailures {
    private LoadFailures() {}

    static String describe(Throwable failure) {
        if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(CharConversionException.class::isInstance)) {
            return "it has bytes that are not UTF-8 text. If an editor has changed its encoding, save it as UTF-8";
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SAXParseException syntax) {
                return SyntaxFaults.describe(syntax);
            }
            if (cause instanceof XMIException content && !(cause.getCause() instanceof SAXParseException)) {
                return "at line " + content.getLine() + ", " + reason(content);
            }
            if (cause instanceof UnsupportedEncodingException) {
                return "its encoding, “" + cause.getMessage() + "”, is unknown";
            }
        }
        return "it is damaged (" + failure.getMessage() + ")";
    }

    private static String reason(XMIException problem) {
        if (problem instanceof FeatureNotFoundException unknown) {
            return "“" + unknown.getName() + "” is not known here";
        }
        if (problem instanceof ClassNotFoundException unknown) {
            return "“" + unknown.getName() + "” is not a kind of element that can be created; check its xsi:type";
        }
        if (problem instanceof PackageNotFoundException) {
            return "the xsi:type is not of the form erlux:Kind";
        }
        if (problem instanceof UnresolvedReferenceException dangling) {
            return "no element has the id “" + dangling.getReference() + "”";
        }
        if (problem instanceof IllegalValueException illegal) {
            Object value = illegal.getValue();
            return illegal.getFeature().getName() + " cannot be "
                    + (value instanceof EObject object
                            ? "of the kind " + object.eClass().getName()
                            : "“" + value + "”")
                    + expectation(illegal.getFeature().getEType());
        }
        return problem.getMessage();
    }

    private static String expectation(EClassifier type) {
        if (type instanceof EEnum choice) {
            return "; it must be one of " + choice.getELiterals();
        }
        Class<?> java = EcoreUtil.wrapperClassFor(type.getInstanceClass());
        if (java == Integer.class) {
            return "; it must be a whole number";
        }
        if (java == Boolean.class) {
            return "; it must be true or false";
        }
        return java == Double.class ? "; it must be a number, with a point for decimals" : "";
    }
}

package org.erlux.model.file;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.query.Circuits;
import org.erlux.model.settings.Declaration;

/** Gives a file the oldest format version that holds its model, so that an older Erlux opens all that it can. */
final class FormatVersions {
    private FormatVersions() {}

    /** A helper that writes that version, without changing the model. */
    static XMLHelper helper(XMLResource resource) {
        return new XMIHelperImpl(resource) {
            @Override
            public Object getValue(EObject object, EStructuralFeature feature) {
                return feature == Literals.NETWORK__FORMAT_VERSION
                        ? (Object) neededBy((Network) object)
                        : super.getValue(object, feature);
            }
        };
    }

    /** Whether writing a default would only keep an older Erlux from opening a model of bursts. */
    static boolean isNeedless(EObject object, EStructuralFeature feature) {
        return object instanceof Network network
                && !Circuits.areSwitchedIn(network)
                && Declaration.of(feature).since() > 1
                && !network.eIsSet(feature);
    }

    private static int neededBy(Network network) {
        Map<EClass, List<EStructuralFeature>> later = new HashMap<>();
        int needed = 1;
        for (Iterator<EObject> parts = EcoreUtil.getAllContents(List.of(network)); parts.hasNext(); ) {
            EObject part = parts.next();
            for (EStructuralFeature feature : later.computeIfAbsent(part.eClass(), FormatVersions::laterFeatures)) {
                if (part.eIsSet(feature)) {
                    needed = Math.max(needed, Declaration.of(feature).since());
                }
            }
        }
        return needed;
    }

    private static List<EStructuralFeature> laterFeatures(EClass kind) {
        return kind.getEAllStructuralFeatures().stream()
                .filter(feature -> Declaration.of(feature).since() > 1)
                .toList();
    }
}

package org.erlux.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.erlux.model.ConverterPool;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.Wavelengths;
import org.erlux.ui.OpenModel;

/** The model as a tree. A long list is folded under a heading, so that a large network opens quickly. */
final class TreeContent implements ITreeContentProvider {
    /** The heading of one of the network's lists. */
    record Folder(Network network, EReference list) {
        List<?> entries() {
            return (List<?>) network.eGet(list);
        }
    }

    /** More demands than this are left to their table. */
    static final int MOST_ENTRIES = 2000;

    private static final Set<EReference> FOLDED = Set.of(
            ErluxPackage.Literals.NETWORK__LINKS,
            ErluxPackage.Literals.NETWORK__DEMANDS,
            ErluxPackage.Literals.NETWORK__STUDIES);

    @Override
    public Object[] getElements(Object input) {
        return new Object[] {((OpenModel) input).network()};
    }

    @Override
    public Object[] getChildren(Object parent) {
        if (parent instanceof Folder folder) {
            return folder.entries().stream().limit(MOST_ENTRIES).toArray();
        }
        EObject object = (EObject) parent;
        List<Object> children = new ArrayList<>();
        for (EReference list : object.eClass().getEAllContainments()) {
            if (object.eIsSet(list) && isShown(list.getEReferenceType())) {
                Object value = FOLDED.contains(list) ? new Folder((Network) object, list) : object.eGet(list);
                children.addAll(value instanceof List<?> many ? many : List.of(value));
            }
        }
        return children.toArray();
    }

    private static boolean isShown(EClass kind) {
        return Stream.of(Element.class, Wavelengths.class, FdlBuffer.class, ConverterPool.class, Recommendation.class)
                .anyMatch(shown -> shown.isAssignableFrom(kind.getInstanceClass()));
    }

    @Override
    public Object getParent(Object child) {
        if (child instanceof EObject object) {
            return object.eContainer() instanceof Network network && FOLDED.contains(object.eContainmentFeature())
                    ? new Folder(network, object.eContainmentFeature())
                    : object.eContainer();
        }
        return child instanceof Folder folder ? folder.network() : null;
    }

    @Override
    public boolean hasChildren(Object parent) {
        return parent instanceof Folder || getChildren(parent).length > 0;
    }
}

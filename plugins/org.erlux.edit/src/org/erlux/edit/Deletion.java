package org.erlux.edit;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.model.Axis;
import org.erlux.model.Demand;
import org.erlux.model.Distribution;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.SlottedSource;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Models;

/** Deletes things together with whatever depends on them, so that no reference dangles. */
public final class Deletion {
    /** References that their owner can do without. Through any other, deleting the target deletes the owner. */
    private static final Set<EReference> DISPENSABLE = Set.of(Literals.SOURCE__INPUT, Literals.DEMAND__ROUTE);

    private final Network network;
    private final Set<EObject> doomed = new LinkedHashSet<>();

    private Deletion(Network network) {
        this.network = network;
    }

    /** Whether a thing can be deleted on its own: a port needs its wavelengths, and a class its burst length. */
    public static boolean isDeletable(EObject object) {
        return Models.networkOf(object) != null
                && !(object instanceof Network || object instanceof Wavelengths || object instanceof Distribution);
    }

    /** Deletes those of the objects that can be deleted. */
    public static void delete(Collection<? extends EObject> objects) {
        List<? extends EObject> deletable =
                objects.stream().filter(Deletion::isDeletable).toList();
        if (!deletable.isEmpty()) {
            Deletion deletion = new Deletion(Models.networkOf(deletable.get(0)));
            deletable.forEach(deletion::doom);
            deletion.carryOut();
        }
    }

    /** Whether no source and no link, other than those that are going, uses a port. */
    static boolean isUnused(Element port, Set<EObject> going) {
        return Stream.concat(
                        ((Switch) port.eContainer()).getSources().stream(), Models.networkOf(port).getLinks().stream())
                .noneMatch(
                        user -> !going.contains(user) && user.eCrossReferences().contains(port));
    }

    private void doom(EObject object) {
        if (doomed.add(object)) {
            object.eContents().forEach(this::doom);
        }
    }

    private void carryOut() {
        int known;
        do {
            known = doomed.size();
            network.eAllContents().forEachRemaining(object -> {
                if (!doomed.contains(object) && dependsOnDoomed(object)) {
                    doom(
                            object.eContainer() instanceof Recommendation || object instanceof Axis
                                    ? object.eContainer()
                                    : object);
                }
            });
            doomPortsOfLinks();
        } while (doomed.size() > known);

        network.eAllContents().forEachRemaining(object -> {
            if (!doomed.contains(object)) {
                letGo(object);
            }
        });
        Map<EObject, Set<EReference>> holders = new LinkedHashMap<>();
        doomed.stream()
                .filter(object -> !doomed.contains(object.eContainer()))
                .forEach(object -> holders.computeIfAbsent(object.eContainer(), holder -> new LinkedHashSet<>())
                        .add(object.eContainmentFeature()));
        holders.forEach((holder, features) -> features.forEach(feature -> removeDoomed(holder, feature)));
        if (doomed.stream().anyMatch(TrafficClass.class::isInstance)) {
            Buffers.of(network).forEach(Buffers::tidy);
        }
    }

    private boolean dependsOnDoomed(EObject object) {
        if (object instanceof SlottedSource slotted && allDoomed(slotted.getShares())) {
            return true;
        }
        for (EReference reference : object.eClass().getEAllReferences()) {
            if (!reference.isContainment() && !DISPENSABLE.contains(reference) && object.eIsSet(reference)) {
                Object value = object.eGet(reference);
                if (value instanceof List<?> targets ? allDoomed(targets) : doomed.contains(value)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean allDoomed(List<?> objects) {
        return !objects.isEmpty() && doomed.containsAll(objects);
    }

    /** Ports that are there only for a link go with it. */
    private void doomPortsOfLinks() {
        for (Link link : network.getLinks()) {
            if (doomed.contains(link)) {
                Stream.of(link.getFrom(), link.getTo())
                        .filter(port -> port != null && !doomed.contains(port) && isUnused(port, doomed))
                        .forEach(this::doom);
            }
        }
    }

    private void letGo(EObject survivor) {
        if (survivor instanceof Demand demand && demand.getRoute().stream().anyMatch(doomed::contains)) {
            demand.getRoute().clear();
        }
        for (EReference reference : survivor.eClass().getEAllReferences()) {
            if (!reference.isContainment() && survivor.eIsSet(reference)) {
                removeDoomed(survivor, reference);
            }
        }
    }

    private void removeDoomed(EObject holder, EReference reference) {
        Object value = holder.eGet(reference);
        if (value instanceof List<?> list) {
            if (list.stream().anyMatch(doomed::contains)) {
                list.removeAll(doomed);
            }
        } else if (doomed.contains(value)) {
            holder.eUnset(reference);
        }
    }
}

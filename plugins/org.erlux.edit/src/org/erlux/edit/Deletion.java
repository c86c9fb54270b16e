package org.erlux.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.erlux.model.Axis;
import org.erlux.model.Demand;
import org.erlux.model.Distribution;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.SlottedSource;
import org.erlux.model.Study;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** Deletes things together with whatever depends on them, so that no reference dangles. */
public final class Deletion {
    /** References that their owner can do without. Through any other, deleting the target deletes the owner. */
    private static final Set<EReference> DISPENSABLE = Set.of(Literals.SOURCE__INPUT, Literals.DEMAND__ROUTE);

    /** More things than this going unasked would surprise, since the diagram cannot have shown them all attached. */
    private static final int FEW = 10;

    private final Network network;
    private final List<? extends EObject> chosen;
    private final List<EObject> everything = new ArrayList<>();
    private final Set<EObject> doomed = new LinkedHashSet<>();

    private Deletion(List<? extends EObject> chosen) {
        this.network = Models.networkOf(chosen.get(0));
        this.chosen = chosen;
        gather(network);
        chosen.forEach(this::doom);
        doomDependants();
    }

    /** Whether a thing can be deleted on its own: a port needs its wavelengths, and a class its burst length. */
    public static boolean isDeletable(EObject object) {
        return Models.networkOf(object) != null
                && !(object instanceof Network || object instanceof Wavelengths || object instanceof Distribution);
    }

    /** Deletes those of the objects that can be deleted. What goes with them is a {@link SideEffects side effect}. */
    public static void delete(Collection<? extends EObject> objects) {
        plan(objects).ifPresent(Deletion::carryOut);
    }

    /** What to ask the user before a deletion that takes a study or many other things with it. */
    public static Optional<String> warning(Collection<? extends EObject> objects) {
        return plan(objects).flatMap(Deletion::warning);
    }

    private static Optional<Deletion> plan(Collection<? extends EObject> objects) {
        List<? extends EObject> deletable =
                objects.stream().filter(Deletion::isDeletable).toList();
        return deletable.isEmpty() ? Optional.empty() : Optional.of(new Deletion(deletable));
    }

    private Optional<String> warning() {
        List<EObject> others = dependants();
        if (others.size() <= FEW && others.stream().noneMatch(Study.class::isInstance)) {
            return Optional.empty();
        }
        return Optional.of("Deleting " + chosenText() + " also deletes " + Tally.of(others) + ".");
    }

    private String chosenText() {
        return chosen.size() == 1 && chosen.get(0) instanceof Element element ? Names.of(element) : Tally.of(chosen);
    }

    /** What the user entered and did not choose to delete. A part that goes inside its whole is not counted. */
    private List<EObject> dependants() {
        Set<EObject> asked = new HashSet<>(chosen);
        return doomed.stream()
                .filter(object -> !asked.contains(object) && !doomed.contains(object.eContainer()))
                .filter(object -> !(object instanceof Result))
                .toList();
    }

    /** Whether no source and no link, other than those that are going, uses a port. */
    static boolean isUnused(Element port, Set<EObject> going) {
        return Stream.concat(
                        ((Switch) port.eContainer()).getSources().stream(), Models.networkOf(port).getLinks().stream())
                .noneMatch(
                        user -> !going.contains(user) && user.eCrossReferences().contains(port));
    }

    /** Lists what an object holds. A demand's parts are named, since reflection over 100,000 of them is slow. */
    private void gather(EObject object) {
        if (object instanceof Demand demand && !demand.eIsSet(Literals.SUBJECT__RECOMMENDATIONS)) {
            if (demand.eIsSet(Literals.SUBJECT__RESULTS)) {
                everything.addAll(demand.getResults());
            }
        } else {
            for (EObject part : object.eContents()) {
                everything.add(part);
                gather(part);
            }
        }
    }

    private void doom(EObject object) {
        if (doomed.add(object)) {
            object.eContents().forEach(this::doom);
        }
    }

    /** Each round looks only at the references that could lead to what the round before has doomed. */
    private void doomDependants() {
        int examined = 0;
        while (examined < doomed.size()) {
            Function<EClass, List<EReference>> references =
                    referencesTo(doomed.stream().skip(examined), reference -> !DISPENSABLE.contains(reference));
            examined = doomed.size();
            for (EObject object : everything) {
                if (dependsOnDoomed(object, references.apply(object.eClass())) && !doomed.contains(object)) {
                    doom(
                            object.eContainer() instanceof Recommendation || object instanceof Axis
                                    ? object.eContainer()
                                    : object);
                }
            }
            doomPortsOfLinks();
        }
    }

    /** For each class, those of its wanted cross-references that can lead to any of some objects. */
    private static Function<EClass, List<EReference>> referencesTo(
            Stream<EObject> targets, Predicate<EReference> wanted) {
        Set<EClass> kinds = targets.map(EObject::eClass).collect(Collectors.toSet());
        Map<EClass, List<EReference>> known = new IdentityHashMap<>();
        Function<EClass, List<EReference>> find = type -> type.getEAllReferences().stream()
                .filter(reference -> !reference.isContainment() && wanted.test(reference))
                .filter(reference -> kinds.stream()
                        .anyMatch(kind -> reference.getEReferenceType() == EcorePackage.Literals.EOBJECT
                                || reference.getEReferenceType().isSuperTypeOf(kind)))
                .toList();
        return type -> known.computeIfAbsent(type, find);
    }

    private void carryOut() {
        List<EObject> others = dependants();
        if (!others.isEmpty()) {
            SideEffects.note(network, "Deleted " + chosenText() + ", and with it " + Tally.of(others) + ".");
        }
        PinnedRoutes.clear(network.getDemands().stream()
                .filter(demand -> demand.eIsSet(Literals.DEMAND__ROUTE)
                        && !doomed.contains(demand)
                        && demand.getRoute().stream().anyMatch(doomed::contains))
                .toList());

        Function<EClass, List<EReference>> references =
                referencesTo(doomed.stream(), reference -> reference.isMany() || DISPENSABLE.contains(reference));
        for (EObject object : everything) {
            for (EReference reference : references.apply(object.eClass())) {
                if (object.eIsSet(reference) && !doomed.contains(object)) {
                    removeDoomed(object, reference);
                }
            }
        }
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

    private boolean dependsOnDoomed(EObject object, List<EReference> references) {
        if (object instanceof SlottedSource slotted && allDoomed(slotted.getShares())) {
            return true;
        }
        for (EReference reference : references) {
            if (object.eIsSet(reference)) {
                Object value = object.eGet(reference);
                if (reference.isMany() ? allDoomed((List<?>) value) : doomed.contains(value)) {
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

    /** Removes by position, since EMF's {@code removeAll} compares every entry with everything that is to go. */
    static void removeFrom(List<?> list, Predicate<Object> unwanted) {
        for (int index = list.size() - 1; index >= 0; index--) {
            if (unwanted.test(list.get(index))) {
                list.remove(index);
            }
        }
    }

    private void removeDoomed(EObject holder, EReference reference) {
        Object value = holder.eGet(reference);
        if (value instanceof List<?> list) {
            removeFrom(list, doomed::contains);
        } else if (doomed.contains(value)) {
            holder.eUnset(reference);
        }
    }
}

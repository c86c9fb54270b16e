package org.erlux.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.erlux.model.Axis;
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

    /** The lists that make a model large. */
    private static final Set<EReference> BULK =
            Set.of(Literals.NETWORK__DEMANDS, Literals.SUBJECT__RESULTS, Literals.SUBJECT__RECOMMENDATIONS);

    /** More things than this going unasked would surprise, since the diagram cannot have shown them all attached. */
    private static final int FEW = 10;

    private final Network network;
    private final List<? extends EObject> chosen;

    /** What may refer to something doomed, by class, so that a class that cannot is passed over whole. */
    private final Map<EClass, List<? extends EObject>> referrers;

    private final Set<EObject> doomed = new LinkedHashSet<>();

    private Deletion(List<? extends EObject> chosen) {
        this.network = Models.networkOf(chosen.get(0));
        this.chosen = chosen;
        this.referrers = referrers(network, chosen.stream().anyMatch(TrafficClass.class::isInstance));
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
        return ((Switch) port.eContainer())
                        .getSources().stream()
                                .filter(source -> source.getInput() == port || source.getOutput() == port)
                                .allMatch(going::contains)
                && Models.networkOf(port).getLinks().stream()
                        .filter(link -> link.getFrom() == port || link.getTo() == port)
                        .allMatch(going::contains);
    }

    /** Results and recommendations refer to traffic classes alone, and a demand holds nothing but those. */
    private static Map<EClass, List<? extends EObject>> referrers(Network network, boolean withFindings) {
        Map<EClass, List<EObject>> parts = new LinkedHashMap<>();
        gather(network, withFindings ? Set.of() : BULK, parts);
        Map<EClass, List<? extends EObject>> referrers = new LinkedHashMap<>(parts);
        referrers.put(Literals.DEMAND, network.getDemands());
        return referrers;
    }

    private static void gather(EObject object, Set<EReference> leftOut, Map<EClass, List<EObject>> parts) {
        for (EReference holder : object.eClass().getEAllContainments()) {
            if (!leftOut.contains(holder) && object.eIsSet(holder)) {
                Object value = object.eGet(holder);
                for (Object each : value instanceof List<?> list ? list : List.of(value)) {
                    EObject part = (EObject) each;
                    parts.computeIfAbsent(part.eClass(), type -> new ArrayList<>())
                            .add(part);
                    gather(part, leftOut, parts);
                }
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
            Set<EClass> kinds = kindsOf(doomed.stream().skip(examined));
            examined = doomed.size();
            referrers.forEach((type, objects) -> {
                List<EReference> references = referencesTo(kinds, type, reference -> !DISPENSABLE.contains(reference));
                if (!references.isEmpty() || type == Literals.SLOTTED_SOURCE) {
                    objects.forEach(object -> doomIfDependent(object, references));
                }
            });
            doomPortsOfLinks();
        }
    }

    private void doomIfDependent(EObject object, List<EReference> references) {
        if (dependsOnDoomed(object, references) && !doomed.contains(object)) {
            doom(
                    object.eContainer() instanceof Recommendation || object instanceof Axis
                            ? object.eContainer()
                            : object);
        }
    }

    private static Set<EClass> kindsOf(Stream<EObject> objects) {
        return objects.map(EObject::eClass).collect(Collectors.toSet());
    }

    /** Those of a class's wanted cross-references that can lead to any of some kinds of object. */
    private static List<EReference> referencesTo(Set<EClass> kinds, EClass type, Predicate<EReference> wanted) {
        return type.getEAllReferences().stream()
                .filter(reference -> !reference.isContainment() && wanted.test(reference))
                .filter(reference -> kinds.stream()
                        .anyMatch(kind -> reference.getEReferenceType() == EcorePackage.Literals.EOBJECT
                                || reference.getEReferenceType().isSuperTypeOf(kind)))
                .toList();
    }

    private void carryOut() {
        List<EObject> others = dependants();
        if (!others.isEmpty()) {
            SideEffects.note(network, "Deleted " + chosenText() + ", and with it " + Tally.of(others) + ".");
        }
        Set<EClass> kinds = kindsOf(doomed.stream());
        if (kinds.contains(Literals.LINK)) {
            PinnedRoutes.clear(network.getDemands().stream()
                    .filter(demand -> demand.eIsSet(Literals.DEMAND__ROUTE)
                            && !doomed.contains(demand)
                            && demand.getRoute().stream().anyMatch(doomed::contains))
                    .toList());
        }
        Predicate<EReference> outlivesTarget = reference ->
                reference != Literals.DEMAND__ROUTE && (reference.isMany() || DISPENSABLE.contains(reference));
        referrers.forEach((type, objects) -> {
            for (EReference reference : referencesTo(kinds, type, outlivesTarget)) {
                objects.stream()
                        .filter(object -> object.eIsSet(reference) && !doomed.contains(object))
                        .forEach(object -> removeDoomed(object, reference));
            }
        });
        Map<EObject, Set<EReference>> holders = new LinkedHashMap<>();
        doomed.stream()
                .filter(object -> !doomed.contains(object.eContainer()))
                .forEach(object -> holders.computeIfAbsent(object.eContainer(), holder -> new LinkedHashSet<>())
                        .add(object.eContainmentFeature()));
        holders.forEach((holder, features) -> features.forEach(feature -> removeDoomed(holder, feature)));
        if (kinds.contains(Literals.TRAFFIC_CLASS)) {
            Buffers.of(network).forEach(Buffers::tidy);
        }
    }

    private boolean dependsOnDoomed(EObject object, List<EReference> references) {
        if (object instanceof SlottedSource slotted && allDoomed(slotted.getShares())) {
            return true;
        }
        for (EReference reference : references) {
            Object value = object.eGet(reference);
            if (reference.isMany() ? allDoomed((List<?>) value) : doomed.contains(value)) {
                return true;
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

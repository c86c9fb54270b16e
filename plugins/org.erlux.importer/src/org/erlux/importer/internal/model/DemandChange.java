package org.erlux.importer.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.erlux.edit.Deletion;
import org.erlux.importer.ImportException;
import org.erlux.importer.LoadRule;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.model.Demand;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;
import org.erlux.model.Study;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Ids;
import org.erlux.model.text.Names;

/**
 * Which demands a model keeps, loses and gains. It goes by indices, so that it can be tried on a copy. A demand whose
 * pair and class come again is kept and given its new load, so that its pinned route and its studies survive.
 */
public final class DemandChange {
    /** A switch or a class by its index in the model, which is -1 where a demand lacks one. */
    private record Ends(int source, int destination, int rank) {}

    /** What becomes of one demand. Its load is the fixed erlangs and the scaled units. */
    private static final class Entry {
        private final Ends ends;
        private String name;
        private double fixed;
        private double units;
        private boolean touched;

        Entry(Ends ends, String name, double fixed) {
            this.ends = ends;
            this.name = name;
            this.fixed = fixed;
        }

        void give(double more) {
            units += more;
            touched = true;
        }
    }

    /** The model's demands, and then the new ones. */
    private final List<Entry> entries = new ArrayList<>();

    private final List<Integer> sizes;
    private final int present;
    private final boolean replacing;
    private final List<TrafficClass> newClasses;

    private DemandChange(Network network, boolean replacing, List<TrafficClass> newClasses) {
        this.replacing = replacing;
        this.newClasses = newClasses;
        sizes = sizes(network);
        present = network.getDemands().size();
        Map<Object, Integer> index = new HashMap<>();
        for (List<?> list : List.of(network.getSwitches(), network.getClasses())) {
            IntStream.range(0, list.size()).forEach(each -> index.put(list.get(each), each));
        }
        for (Demand demand : network.getDemands()) {
            Ends ends = new Ends(
                    index.getOrDefault(demand.getSource(), -1),
                    index.getOrDefault(demand.getDestination(), -1),
                    index.getOrDefault(demand.getTrafficClass(), -1));
            // By the name that an export gives it.
            entries.add(new Entry(ends, Words.tidy(Names.of(demand)), replacing ? 0 : demand.getLoad()));
        }
    }

    private static List<Integer> sizes(Network network) {
        return List.of(
                network.getSwitches().size(),
                network.getClasses().size(),
                network.getDemands().size());
    }

    /** Scales some of a model's demands; a uniform load gives each of them that load. */
    public static DemandChange scaling(Network network, List<Integer> demands, LoadRule loads) {
        if (demands.isEmpty()) {
            throw new ImportException("there are no demands to scale");
        }
        DemandChange change = new DemandChange(network, false, List.of());
        for (int demand : demands) {
            Entry entry = change.entries.get(demand);
            entry.give(loads instanceof LoadRule.Uniform ? 1 : entry.fixed);
            entry.fixed = 0;
        }
        return change;
    }

    /** Brings demands into a model, beside its own or in their place. */
    public static DemandChange bringing(
            Network network, List<Flow> flows, SwitchNames names, Classes classes, boolean add, Notes notes) {
        DemandChange change = new DemandChange(network, !add, classes.added());
        Map<Ends, List<Entry>> byEnds = change.entries.stream().collect(Collectors.groupingBy(entry -> entry.ends));
        Map<Entry, String> unnamed = new LinkedHashMap<>();
        for (Flow flow : flows) {
            Ends ends = new Ends(flow.source(), flow.destination(), classes.rank(flow));
            Optional<Entry> match = byEnds.getOrDefault(ends, List.of()).stream()
                    .filter(entry -> flow.id().isEmpty()
                            ? add || !entry.touched
                            : flow.id().equals(entry.name) && !entry.touched)
                    .findFirst();
            Entry entry = match.orElseGet(() -> new Entry(ends, null, 0));
            entry.give(flow.value());
            if (match.isEmpty()) {
                change.entries.add(entry);
                unnamed.put(
                        entry,
                        flow.id().isEmpty()
                                ? names.get(flow.source()) + " → " + names.get(flow.destination())
                                        + (classes.count() > 1 ? ", " + classes.name(ends.rank()) : "")
                                : flow.id());
            }
        }
        change.name(unnamed, notes);
        change.noteKept(network, notes);
        Limits.checkNetwork(
                names.size(), network.getLinks().size(), change.remaining().size());
        return change;
    }

    private void name(Map<Entry, String> wanted, Notes notes) {
        Map<String, Integer> uses = new HashMap<>();
        remaining().forEach(entry -> uses.put(entry.name, 1));
        wanted.forEach((entry, stem) -> {
            entry.name = stem;
            while (uses.putIfAbsent(entry.name, 1) != null) {
                entry.name = stem + " (" + uses.merge(stem, 1, Integer::sum) + ")";
            }
            if (!entry.name.equals(stem)) {
                notes.add(Note.Kind.RENAMED, "Demands that repeat an id have a number added to it.", entry.name);
            }
        });
    }

    private void noteKept(Network network, Notes notes) {
        for (int index = 0; index < present; index++) {
            Demand demand = network.getDemands().get(index);
            boolean touched = entries.get(index).touched;
            if (replacing && !touched) {
                notes.add(Note.Kind.DROPPED, "The model's demands that the new traffic lacks.", Names.of(demand));
                if (!demand.getRoute().isEmpty() && !demand.isRouteRecommended()) {
                    notes.add(
                            Note.Kind.WARNING, "These demands are removed with their pinned routes.", Names.of(demand));
                }
            } else if (touched && !replacing) {
                notes.add(Note.Kind.MERGED, "The new load is added to these demands' own.", Names.of(demand));
            }
            if (touched && !demand.getRoute().isEmpty()) {
                notes.add(Note.Kind.ASSUMED, "These demands keep their pinned routes.", Names.of(demand));
            }
        }
    }

    private List<Entry> remaining() {
        return entries.stream().filter(entry -> entry.touched || !replacing).toList();
    }

    /** Makes the change, and gives the load of each demand that the model then has. */
    public double[] tryOn(Network network, LoadRule rule, Notes notes) {
        List<Entry> remaining = remaining();
        double[] fixed = remaining.stream().mapToDouble(entry -> entry.fixed).toArray();
        double[] units = remaining.stream().mapToDouble(entry -> entry.units).toArray();
        List<Study> studies = List.copyOf(network.getStudies());
        applyTo(network, Scaling.sum(fixed, units, 1));
        studies.stream()
                .filter(study -> study.eContainer() == null)
                .forEach(study -> notes.add(
                        Note.Kind.WARNING,
                        "These studies are removed with the demands that they need.",
                        Names.of(study)));
        double[] loads = Scaling.loads(network, fixed, units, rule, notes);
        IntStream.range(0, loads.length)
                .forEach(demand -> network.getDemands().get(demand).setLoad(loads[demand]));
        return loads;
    }

    /** Makes the change with the loads that a trial gave, and gives the demands that it touched. */
    public List<Demand> applyTo(Network network, double[] loads) {
        if (!sizes.equals(sizes(network))) {
            throw new IllegalStateException("The model has changed since its traffic was planned.");
        }
        network.getClasses().addAll(EcoreUtil.copyAll(newClasses));
        Deletion.delete(IntStream.range(0, replacing ? present : 0)
                .filter(index -> !entries.get(index).touched)
                .mapToObj(network.getDemands()::get)
                .toList());
        int kept = network.getDemands().size();
        List<Entry> remaining = remaining();
        List<Demand> touched = new ArrayList<>();
        List<Demand> added = new ArrayList<>();
        for (int index = 0; index < remaining.size(); index++) {
            Entry entry = remaining.get(index);
            if (entry.touched) {
                Demand demand = index < kept ? network.getDemands().get(index) : create(entry, network);
                demand.setLoad(loads[index]);
                (index < kept ? touched : added).add(demand);
            }
        }
        // Added at once, as each addition is an event for the views and a step for undo to record.
        ((InternalEList<Demand>) network.getDemands()).addAllUnique(added);
        Ids.assignMissing(network);
        touched.addAll(added);
        return touched;
    }

    private static Demand create(Entry entry, Network network) {
        Demand demand = ErluxFactory.eINSTANCE.createDemand();
        demand.setName(entry.name);
        demand.setSource(network.getSwitches().get(entry.ends.source()));
        demand.setDestination(network.getSwitches().get(entry.ends.destination()));
        demand.setTrafficClass(network.getClasses().get(entry.ends.rank()));
        return demand;
    }

    /** Such as "2 demands added, 1 changed, 3 removed". */
    public String describe() {
        long changed =
                entries.stream().limit(present).filter(entry -> entry.touched).count();
        return Names.count(entries.size() - present, "demand") + " added, " + changed + " changed, "
                + (replacing ? present - changed : 0) + " removed";
    }
}

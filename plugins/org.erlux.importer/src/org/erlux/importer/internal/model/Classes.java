package org.erlux.importer.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.edit.RequestSizes;
import org.erlux.importer.Design;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.model.Contention;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Exponential;
import org.erlux.model.Network;
import org.erlux.model.TrafficClass;
import org.erlux.model.text.Names;

/** The traffic classes that some demands name: those that a model has, and those that it must be given. */
public final class Classes {
    private static final String UNNAMED = "data";
    private static final double MEAN_BURST = 10e-6;

    private final List<TrafficClass> all;
    private final int present;
    private final Map<String, Integer> rankByFoldedName = new HashMap<>();

    private Classes(Network network) {
        all = new ArrayList<>(network.getClasses());
        present = all.size();
        IntStream.range(0, present)
                .forEach(rank -> rankByFoldedName.putIfAbsent(Words.fold(Words.tidy(Names.of(all.get(rank)))), rank));
    }

    /** For a model that has no classes yet. */
    static Classes first(Network network, List<Flow> flows, String unnamed, Design design, Notes notes) {
        Classes classes = new Classes(network);
        classes.addAll(flows, unnamed.isEmpty() ? UNNAMED : unnamed, design.lossTarget(), notes);
        if (classes.all.size() > 1) {
            boolean heeded = design.contention() != Contention.DROP;
            String[] order = classes.all.stream().map(TrafficClass::getName).toArray(String[]::new);
            notes.add(
                    heeded && !Priorities.areKnown(List.of(order)) ? Note.Kind.WARNING : Note.Kind.ASSUMED,
                    "The order of priority, highest first" + (heeded ? "." : ", though ports that drop ignore it."),
                    order);
            if (anyUnnamed(flows)) {
                notes.add(Note.Kind.ASSUMED, "Demands with no class are of the class " + classes.unnamed() + ".");
            }
        }
        return classes;
    }

    /** For a model that exists, with the name of the class of the demands that name none. */
    public static Classes within(Network network, List<Flow> flows, Optional<String> unnamed, Notes notes) {
        if (network.getClasses().isEmpty()) {
            return first(network, flows, unnamed.orElse(""), Design.DEFAULT, notes);
        }
        Classes classes = new Classes(network);
        List<String> names = network.getClasses().stream().map(Names::of).toList();
        String fallback = Words.tidy(unnamed.orElse(names.get(0)));
        if (!classes.rankByFoldedName.containsKey(Words.fold(fallback))) {
            throw new ImportException(
                    "the model has no class " + Words.quote(fallback) + ". Its classes are: " + Words.few(names));
        }
        classes.addAll(flows, fallback, Design.DEFAULT.lossTarget(), notes);
        if (unnamed.isEmpty() && names.size() > 1 && anyUnnamed(flows)) {
            notes.add(
                    Note.Kind.WARNING,
                    "Demands with no class are of the highest class, " + classes.unnamed()
                            + ". Another can be chosen (--class).");
        }
        classes.added()
                .forEach(added -> notes.add(
                        Note.Kind.WARNING,
                        "The model had no such classes. They are added with the lowest priority.",
                        added.getName()));
        return classes;
    }

    private static boolean anyUnnamed(List<Flow> flows) {
        return flows.stream().anyMatch(flow -> flow.trafficClass().isEmpty());
    }

    private void addAll(List<Flow> flows, String unnamed, double lossTarget, Notes notes) {
        List<String> spellings = new ArrayList<>(Priorities.inOrder(flows.stream()
                .map(Flow::trafficClass)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList()));
        if (flows.isEmpty() || anyUnnamed(flows)) {
            spellings.add(unnamed);
        }
        for (String spelling : spellings) {
            String name = Names.of(
                    all.get(rankByFoldedName.computeIfAbsent(Words.fold(spelling), key -> add(spelling, lossTarget))));
            if (!name.equals(spelling)) {
                notes.add(Note.Kind.MERGED, "Classes that differ in letter case alone.", spelling + " is " + name);
            }
        }
        rankByFoldedName.put("", rankByFoldedName.get(Words.fold(unnamed)));
    }

    private int add(String name, double lossTarget) {
        if (all.size() - present == Limits.CLASSES) {
            throw new ImportException("its demands have more than " + Limits.CLASSES + " classes, which is the limit");
        }
        TrafficClass created = ErluxFactory.eINSTANCE.createTrafficClass();
        created.setName(name);
        created.setLossTarget(lossTarget);
        if (present > 0) {
            // The formulas ask for bursts of one mean length, so a new class follows the model's lowest.
            created.setBurstLength(EcoreUtil.copy(all.get(present - 1).getBurstLength()));
            RequestSizes.copy(all.get(present - 1), created);
        } else {
            Exponential length = ErluxFactory.eINSTANCE.createExponential();
            length.setMean(MEAN_BURST);
            created.setBurstLength(length);
        }
        all.add(created);
        return all.size() - 1;
    }

    private String unnamed() {
        return Words.quote(name(rankByFoldedName.get("")));
    }

    /** The classes that the model lacks, in no model yet. */
    List<TrafficClass> added() {
        return List.copyOf(all.subList(present, all.size()));
    }

    int count() {
        return all.size();
    }

    int rank(Flow flow) {
        return rankByFoldedName.get(Words.fold(flow.trafficClass()));
    }

    String name(int rank) {
        return Names.of(all.get(rank));
    }
}

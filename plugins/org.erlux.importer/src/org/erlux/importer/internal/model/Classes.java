package org.erlux.importer.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/** The traffic classes that a file's demands name. */
final class Classes {
    private static final String UNNAMED = "data";
    private static final double MEAN_BURST = 10e-6;

    private final Map<String, TrafficClass> byFoldedName = new LinkedHashMap<>();

    /** Adds the classes to a network: by number if they are all numbers, and otherwise as they first appear. */
    Classes(Network network, List<Flow> flows, Design design, Notes notes) {
        List<String> spellings = new ArrayList<>(
                flows.stream().map(Flow::trafficClass).distinct().toList());
        boolean anyUnnamed = spellings.remove("") || spellings.isEmpty();
        if (spellings.stream().allMatch(Words::isDecimal)) {
            spellings.sort(Comparator.comparingDouble(Double::parseDouble));
        }
        if (anyUnnamed) {
            spellings.add(UNNAMED);
        }
        for (String spelling : spellings) {
            TrafficClass found = byFoldedName.computeIfAbsent(Words.fold(spelling), key -> create(spelling, design));
            if (!found.getName().equals(spelling)) {
                notes.add(
                        Note.Kind.MERGED,
                        "Classes that differ in letter case alone.",
                        spelling + " is " + found.getName());
            }
        }
        network.getClasses().addAll(byFoldedName.values());
        if (byFoldedName.size() > 1) {
            notes.add(
                    Note.Kind.ASSUMED,
                    "The order of priority, highest first"
                            + (design.contention() == Contention.DROP
                                    ? ", though ports that drop take no heed of it."
                                    : "."),
                    byFoldedName.values().stream().map(TrafficClass::getName).toArray(String[]::new));
            if (anyUnnamed) {
                notes.add(Note.Kind.ASSUMED, "Demands with no class are of the class “" + UNNAMED + "”.");
            }
        }
    }

    private TrafficClass create(String name, Design design) {
        if (byFoldedName.size() == Limits.CLASSES) {
            throw new ImportException("its demands have more than " + Limits.CLASSES + " classes, which is the limit");
        }
        Exponential length = ErluxFactory.eINSTANCE.createExponential();
        length.setMean(MEAN_BURST);
        TrafficClass created = ErluxFactory.eINSTANCE.createTrafficClass();
        created.setName(name);

        created.setLossTarget(design.lossTarget());
        created.setBurstLength(length);
        return created;
    }

    TrafficClass of(Flow flow) {
        return byFoldedName.get(flow.trafficClass().isEmpty() ? UNNAMED : Words.fold(flow.trafficClass()));
    }
}

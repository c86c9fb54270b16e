package org.erlux.importer.internal.model;

import java.util.List;
import org.erlux.importer.CircuitDesign;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.model.Modulation;
import org.erlux.model.Network;
import org.erlux.model.SimpleDistribution;
import org.erlux.model.Switching;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Numbers;

/** Makes a new model one of circuits. */
final class CircuitSetup {
    /** In seconds. Loads are in erlangs, so no figure depends on it. */
    private static final double HOLDING_TIME = 1;

    private CircuitSetup() {}

    /** The demands as those of one class. */
    static List<Flow> inOneClass(List<Flow> flows, Notes notes) {
        List<String> named = flows.stream().map(Flow::trafficClass).distinct().toList();
        if (named.size() < 2) {
            return flows;
        }
        notes.add(
                Note.Kind.MERGED,
                "Circuits are imported as one class. To keep these, give the model its traffic afterwards.",
                named.stream().filter(name -> !name.isEmpty()).toArray(String[]::new));
        return flows.stream()
                .map(flow -> new Flow(flow.id(), flow.source(), flow.destination(), flow.value(), "", flow.line()))
                .toList();
    }

    static void apply(CircuitDesign design, List<Modulation> modulations, Network network) {
        network.setSwitching(Switching.CIRCUIT);
        network.setPaths(design.paths());
        network.setFit(design.fit());
        network.setSearch(design.search());
        network.setSharedSpectrum(design.sharedSpectrum());
        network.setGuardSlots(design.guardSlots());
        network.setSlotWidth(design.slotWidth());
        network.getModulations().addAll(modulations);
    }

    static void apply(CircuitDesign design, TrafficClass trafficClass) {
        ((SimpleDistribution) trafficClass.getBurstLength()).setMean(HOLDING_TIME);
        trafficClass.setWidths(stated(design.widths()));
        trafficClass.setRates(stated(design.rates()));
        trafficClass.setWeights(stated(design.weights()));
    }

    private static String stated(String list) {
        return list.isBlank() ? null : list.strip();
    }

    /** Whoever brings a simulator's own file expects its figures, and they hang on the slots. */
    static void compareSlots(List<Double> stated, int slots, Notes notes) {
        if (stated.stream().anyMatch(count -> count != slots)) {
            notes.add(
                    Note.Kind.WARNING,
                    "The file gives its links " + Numbers.exact(stated.get(0))
                            + (stated.size() > 1 ? " to " + Numbers.exact(stated.get(stated.size() - 1)) : "")
                            + " slots, and the model gives each " + slots + ". Set the slots to change that.");
        }
    }

    static void warn(CircuitDesign design, Network network, Notes notes) {
        if (design.rates().isBlank()) {
            return;
        }
        if (design.modulations().isEmpty()) {
            notes.add(
                    Note.Kind.ASSUMED,
                    "Bit rates are sent in the default modulations.",
                    Circuits.defaultModulations().stream()
                            .map(Modulation::getName)
                            .toArray(String[]::new));
        }
        if (network.getLinks().stream().allMatch(link -> link.getLength() == 0)) {
            notes.add(Note.Kind.WARNING, "No link has a length, so every path gets the most efficient modulation.");
        }
    }
}
